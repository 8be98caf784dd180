using System.ComponentModel;

namespace Tactus;

/// <summary>
/// Keeps an engine's time for a host that is driven by events: it dates samples, and fires deadlines when no input comes.
/// A game loop does not need it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class HostClock : IDisposable
{
    // An event that seems older than this is from a clock that has wrapped, stopped or drifted.
    private static readonly TimeSpan OldestWhenIdle = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Oldest = TimeSpan.FromSeconds(30);

    private readonly GestureEngine _engine;
    private readonly Action<Action> _dispatch;
    private readonly Action _wake;
    private readonly ITimer _timer;
    private readonly long _startedAt;
    private readonly TimeSpan _start;
    private TimeSpan? _offset;
    private TimeSpan? _armedFor;

    // How long the latest event had waited when it was handled. Whatever came after it is that late too.
    private TimeSpan _lateness;
    private bool _isDisposed;

    /// <summary>Creates a clock that runs on from the engine's time.</summary>
    /// <param name="engine">The engine.</param>
    /// <param name="provider">The source of time. With any but the system's, the platform's timestamps are ignored.</param>
    /// <param name="dispatch">Called from any thread, to run an action on the engine's. It then calls <see cref="Arm"/>.</param>
    public HostClock(GestureEngine engine, TimeProvider provider, Action<Action> dispatch)
    {
        ArgumentNullException.ThrowIfNull(engine);
        ArgumentNullException.ThrowIfNull(provider);
        ArgumentNullException.ThrowIfNull(dispatch);
        (_engine, Provider, _dispatch, _wake) = (engine, provider, dispatch, Wake);
        (_startedAt, _start) = (provider.GetTimestamp(), engine.Now);
        _timer = provider.CreateTimer(_ => dispatch(_wake), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>The source of time.</summary>
    public TimeProvider Provider { get; }

    /// <summary>The time, on the engine's scale.</summary>
    public TimeSpan Now => _start + Provider.GetElapsedTime(_startedAt);

    /// <summary>Whether time is the system's own, and not a test's.</summary>
    public bool IsReal => Provider == TimeProvider.System;

    /// <summary>
    /// The time of an event, from the platform's timestamp of any origin. Events keep their spacing however late they are
    /// handled, and none lies in the future. A timestamp of zero means now.
    /// </summary>
    public TimeSpan TimeOf(TimeSpan timestamp) => IsReal && timestamp != TimeSpan.Zero ? TimeOf(timestamp, Now) : Now;

    /// <summary>Sets the timer for the engine's next deadline. Call it after whatever enters the engine.</summary>
    public void Arm()
    {
        var deadline = _engine.NextDeadline;
        if (deadline == _armedFor || _isDisposed)
        {
            return;
        }

        _armedFor = deadline;
        var delay = deadline is { } due ? TimeSpan.FromTicks(Math.Max(0, (DueAt(due) - Now).Ticks)) : Timeout.InfiniteTimeSpan;
        if (IsReal && delay == TimeSpan.Zero)
        {
            _dispatch(_wake);
        }
        else
        {
            // The system's timers count whole milliseconds, rounded down, and at most 49 days of them.
            var realDelay = TimeSpan.FromMilliseconds(Math.Min(Math.Ceiling(delay.TotalMilliseconds), int.MaxValue));
            _timer.Change(IsReal ? realDelay : delay, Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>Stops the timer.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _timer.Dispose();
    }

    internal TimeSpan TimeOf(TimeSpan timestamp, TimeSpan now)
    {
        // The event that arrived soonest is the best guide to how the two clocks lie.
        var offset = now - timestamp;
        if (_offset is not { } known || offset < known || offset - known > (_engine.IsBetweenGestures ? OldestWhenIdle : Oldest))
        {
            _offset = offset;
        }

        _lateness = offset - _offset.Value;
        return timestamp + _offset.Value;
    }

    /// <summary>When a deadline is acted on: once the input from before it, if that is as late as the latest, has had its turn.</summary>
    internal TimeSpan DueAt(TimeSpan deadline) => deadline > _engine.Now ? deadline + _lateness : deadline;

    private void Wake()
    {
        // Only to the deadline: input from after it may still be on its way.
        _armedFor = null;
        if (!_isDisposed && _engine.NextDeadline is { } deadline && DueAt(deadline) <= Now)
        {
            _engine.Advance(deadline);
        }
    }
}
