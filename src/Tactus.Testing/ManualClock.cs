using Tactus.Signals;

namespace Tactus.Testing;

/// <summary>A clock that moves only when it is told to.</summary>
public sealed class ManualClock
{
    private readonly Relay<TimeSpan> _advanced = new();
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

    /// <summary>Lets time pass. Advancing by zero ends the current frame.</summary>
    public void Advance(TimeSpan by)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(by, TimeSpan.Zero);
        Now += by;
        _advanced.Emit(Now);
    }

    // Ids come from here so that the hands which share a clock never share an id.
    internal long NewPointerId() => ++_lastPointerId;
}
