using Tactus.Signals;

namespace Tactus;

/// <summary>A number that can be thrown or sprung, and sent elsewhere in mid-flight without a jolt.</summary>
public sealed class MovingValue : IDisposable
{
    private readonly Variable<double> _value;
    private readonly Flight _flight;
    private readonly IFrameClock _clock;

    /// <summary>Creates a value at rest.</summary>
    /// <param name="clock">Supplies time and frames.</param>
    /// <param name="value">Where it starts.</param>
    /// <param name="precision">It stops once it stays this near its target. For pixels, 0.25 is enough.</param>
    public MovingValue(IFrameClock clock, double value = 0, double precision = 0.001)
    {
        (_clock, _value) = (clock, new(value, EqualityComparer<double>.Default) { IsSheltered = true });
        _flight = new Flight(clock, () => _value.Value = _flight![0].Value, Check.Positive(precision, nameof(precision)));
        JumpTo(value);
    }

    /// <summary>The value, which changes once a frame while it moves.</summary>
    public ReadOnlyVariable<double> Current => _value;

    /// <summary>Units a second, now.</summary>
    public double Velocity => _flight.Now(0).Velocity;

    /// <summary>Where it will come to rest.</summary>
    public double Target => _flight.EndOf(0);

    /// <summary>Whether it is on its way.</summary>
    public bool IsMoving => _flight.IsMoving;

    /// <summary>The spring that pulls it.</summary>
    public Spring Spring { get; set; } = new();

    /// <summary>How it slows when thrown.</summary>
    public Decay Decay { get; set; } = new();

    /// <summary>Is there at once.</summary>
    public void JumpTo(double value) => _flight.Start(Trajectory.Rest(Check.Finite(value)));

    /// <summary>Springs to a target, with the velocity that it has unless one is given.</summary>
    public void SpringTo(double target, double? velocity = null)
    {
        var now = _flight.Now(0);
        _flight.Start(Trajectory.Pull(now.Value, Check.Finite(velocity ?? now.Velocity, nameof(velocity)), Check.Finite(target), Spring));
    }

    /// <summary>Glides from a velocity in units a second, and bounces off the limits.</summary>
    public void Throw(double velocity, double min = double.NegativeInfinity, double max = double.PositiveInfinity)
    {
        Check.Finite(velocity);
        _flight.Start(min <= max
            ? Trajectory.Throw(_flight.Now(0).Value, _clock.ReducedMotion ? 0 : velocity, Decay, min, max, Spring, bounces: true)
            : throw Check.Refuse(nameof(min), min, "at most max"));
    }

    /// <summary>Stays where it was last seen.</summary>
    public void Stop() => JumpTo(_value.Value);

    /// <summary>Stops, so that no more frames are requested.</summary>
    public void Dispose() => Stop();

    internal FlightPlan<double>? PlanFlight() => _flight.Plan(at => at[0]);
}
