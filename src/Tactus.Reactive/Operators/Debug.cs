using System.Runtime.CompilerServices;
using Tactus.Signals;

namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Logs each subscription, event and disposal, by default to standard error and under the caller's file and line.
    /// </summary>
    /// <remarks>A running <see cref="LeakTracker"/> lists its subscriptions under that label until they end.</remarks>
    public static IObservable<T> Debug<T>(
        this IObservable<T> source,
        string? label = null,
        Action<string>? log = null,
        [CallerFilePath] string file = "",
        [CallerLineNumber] int line = 0)
    {
        ArgumentNullException.ThrowIfNull(source);
        var where = label ?? $"{Path.GetFileName(file)}:{line}";
        return Observable.Create<T>(observer =>
        {
            Log("subscribed");
            var logged = source.Do(value => Log($"next {value}"), error => Log($"error {error.Message}"), () => Log("completed"));
            return LeakTracker.Track(logged.Finally(() => Log("disposed")).Subscribe(observer), where);
        });

        void Log(string what) => (log ?? Console.Error.WriteLine)($"{where}: {what}");
    }
}
