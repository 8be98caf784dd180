namespace Tactus;

/// <summary>
/// The whole path of one value, as a closed form of time, so that no frame rate changes it: a throw, a spring, or a throw
/// that runs into a limit and springs back to it.
/// </summary>
internal readonly record struct Trajectory
{
    // In units of precision, which is a quarter of a pixel: under half a pixel a frame, and within two pixels of home.
    private const double VisibleSpeed = 120;
    private const double VisibleDistance = 8;

    public double End { get; private init; }

    private double Start { get; init; }

    private double Velocity { get; init; }

    private Decay? Decay { get; init; }

    private Spring? Spring { get; init; }

    /// <summary>When the throw gives way to the spring, or with none, stops dead.</summary>
    private TimeSpan Handover { get; init; }

    public static Trajectory Rest(double at) => new() { Start = at, End = at };

    public static Trajectory Pull(double from, double velocity, double to, Spring spring) =>
        new() { Start = from, Velocity = velocity, End = to, Spring = spring };

    /// <summary>A throw between limits, off which it bounces with a spring. One that starts outside them is pulled in.</summary>
    public static Trajectory Throw(double from, double velocity, Decay decay, double min, double max, Spring spring, bool bounces)
    {
        var (inside, landing) = (Math.Clamp(from, min, max), from + decay.Reach(velocity));
        var end = Math.Clamp(landing, min, max);
        if (from != inside && end == inside)
        {
            return Pull(from, velocity, inside, spring);
        }

        var handover = end == landing ? TimeSpan.MaxValue : decay.TimeTo(end - from, velocity);
        return new() { Start = from, Velocity = velocity, End = end, Decay = decay, Handover = handover, Spring = bounces ? spring : null };
    }

    /// <summary>Once within the precision of its end for good, it is there.</summary>
    public Moment At(TimeSpan time, double precision)
    {
        var (value, velocity) = (Start, Velocity);
        if (Decay is { } decay)
        {
            (var distance, velocity) = decay.At(Velocity, time < Handover ? time : Handover);
            value += distance;
            if (time < Handover)
            {
                var isMoving = Math.Abs(decay.Reach(velocity)) >= precision;
                return isMoving ? new(value, velocity, true, Math.Abs(velocity) > VisibleSpeed * precision) : new(End);
            }
        }

        if (Spring is not { } spring)
        {
            return new(End);
        }

        // This measure of its energy only ever falls.
        (var offset, velocity) = spring.At(value - End, velocity, time - Handover);
        var swing = double.Hypot(offset, velocity / spring.Frequency);
        return swing >= precision ? new(End + offset, velocity, true, swing > VisibleDistance * precision) : new(End);
    }
}

/// <summary>A point on a <see cref="Trajectory"/>.</summary>
internal readonly record struct Moment(double Value, double Velocity = 0, bool IsMoving = false, bool IsVisiblyMoving = false);
