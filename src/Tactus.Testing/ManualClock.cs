using Tactus.Signals;

namespace Tactus.Testing;

/// <summary>A clock that moves only when it is told to, and fires its timers as it does, on the same thread.</summary>
public sealed class ManualClock : TimeProvider, IFrameClock
{
    private readonly Relay<TimeSpan> _advanced = new();
    private readonly List<ManualTimer> _timers = [];
    private long _lastPointerId;

    /// <summary>Creates a clock at zero, for a host that follows <see cref="Advanced"/> itself.</summary>
    public ManualClock()
    {
    }

    /// <summary>Creates a clock at an engine's time, which advances that engine.</summary>
    public ManualClock(GestureEngine engine)
    {
        ArgumentNullException.ThrowIfNull(engine);
        Now = engine.Now;
        _advanced.Subscribe(engine.Advance);
    }

    /// <summary>The time.</summary>
    public TimeSpan Now { get; private set; }

    /// <summary>The new time, after each <see cref="Advance"/>.</summary>
    public Signal<TimeSpan> Advanced => _advanced;

    /// <inheritdoc/>
    public bool ReducedMotion { get; set; }

    /// <summary>How long after its request a frame comes. A sixtieth of a second by default.</summary>
    public TimeSpan FrameInterval
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero);
            field = value;
        }
    } = TimeSpan.FromSeconds(1.0 / 60);

    /// <summary>Whether no frame and no timer is due, so that letting time pass would fire nothing.</summary>
    public bool IsQuiet => _timers.Count == 0;

    /// <inheritdoc/>
    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    /// <summary>Lets time pass, firing each timer at its own time. Advancing by zero ends the current frame.</summary>
    public void Advance(TimeSpan by)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(by, TimeSpan.Zero);
        var end = Now + by;
        while (_timers.MinBy(timer => timer.Due) is { } next && next.Due <= end)
        {
            Now = next.Due;
            next.Fire();
        }

        Now = end > Now ? end : Now;
        _advanced.Emit(Now);
    }

    /// <inheritdoc/>
    public void RequestFrame(Action onFrame) => CreateTimer(_ => onFrame(), null, FrameInterval, Timeout.InfiniteTimeSpan);

    /// <inheritdoc/>
    public override long GetTimestamp() => Now.Ticks;

    /// <summary>The Unix epoch plus <see cref="Now"/>.</summary>
    public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch + Now;

    /// <inheritdoc/>
    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        ArgumentNullException.ThrowIfNull(callback);
        var timer = new ManualTimer(this, _timers, () => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    // Ids come from here so that the hands which share a clock never share an id.
    internal long NewPointerId() => ++_lastPointerId;
}
