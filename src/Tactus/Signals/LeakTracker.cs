using System.Collections.Concurrent;
using System.Diagnostics;

namespace Tactus.Signals;

/// <summary>Lists the subscriptions made since it started that are still alive, so that a test can assert there are none.</summary>
/// <remarks>It sees only the async flow that started it, so tests that run in parallel do not see each other. Thread-safe.</remarks>
public sealed class LeakTracker : IDisposable
{
    private static readonly AsyncLocal<LeakTracker?> Current = new();

    private readonly ConcurrentDictionary<long, string> _live = new();
    private readonly LeakTracker? _outer = Current.Value;
    private long _lastNumber;

    private LeakTracker()
    {
    }

    /// <summary>Where each live subscription was made, oldest first: file and line, or the method where there are no symbols.</summary>
    public IReadOnlyList<string> Live => [.. _live.ToArray().OrderBy(entry => entry.Key).Select(entry => entry.Value)];

    /// <summary>Starts to track, in place of any tracker that is running, until the result is disposed.</summary>
    public static LeakTracker Start() => Current.Value = new LeakTracker();

    /// <summary>Counts a subscription of another kind until the result is disposed. With no tracker, returns it as it is.</summary>
    public static IDisposable Track(IDisposable subscription, string where)
    {
        ArgumentNullException.ThrowIfNull(subscription);
        ArgumentNullException.ThrowIfNull(where);
        if (Current.Value is not { } tracker)
        {
            return subscription;
        }

        var number = Interlocked.Increment(ref tracker._lastNumber);
        tracker._live[number] = where;
        return new Disconnect(() =>
        {
            tracker._live.TryRemove(number, out _);
            subscription.Dispose();
        });
    }

    /// <summary>Stops counting new subscriptions.</summary>
    public void Dispose()
    {
        if (Current.Value == this)
        {
            Current.Value = _outer;
        }
    }

    internal static IDisposable TrackCaller(IDisposable subscription) =>
        Current.Value is null ? subscription : Track(subscription, FindCaller());

    private static string FindCaller()
    {
        foreach (var frame in new StackTrace(fNeedFileInfo: true).GetFrames())
        {
            if (DiagnosticMethodInfo.Create(frame) is { DeclaringAssemblyName: { } assembly } method
                && assembly.Split(',')[0] is not ("Tactus" or "Tactus.Reactive" or "System.Reactive" or "System.Private.CoreLib"))
            {
                return frame.GetFileName() is { } file
                    ? $"{Path.GetFileName(file)}:{frame.GetFileLineNumber()}"
                    : $"{method.DeclaringTypeName}.{method.Name}";
            }
        }

        return "an unknown place";
    }
}
