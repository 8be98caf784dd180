namespace Tactus;

/// <summary>How a thrown thing slows down: it keeps a fixed share of its speed each millisecond. Immutable.</summary>
public sealed record Decay
{
    /// <summary>The share that is kept each millisecond, between 0 and 1. 0.998 by default.</summary>
    public double Rate
    {
        get;
        init => field = value is > 0 and < 1 ? value : throw Check.Refuse(nameof(Rate), value, "between 0 and 1");
    } = 0.998;

    // The speed falls by a factor of e in this time.
    private double Seconds => -1 / (Math.Log(Rate) * TimeSpan.MillisecondsPerSecond);

    /// <summary>How far a throw goes in all, from its velocity in units a second.</summary>
    public double Reach(double velocity) => velocity * Seconds;

    /// <inheritdoc cref="Reach(double)"/>
    public Vec2 Reach(Vec2 velocity) => velocity * Seconds;

    /// <summary>How far a throw has gone after some time, and its velocity then.</summary>
    public (double Distance, double Velocity) At(double velocity, TimeSpan time)
    {
        var left = Math.Exp(-time.TotalSeconds / Seconds);
        return (Reach(velocity) * (1 - left), velocity * left);
    }

    /// <summary>When a throw has gone a distance that is short of its reach.</summary>
    internal TimeSpan TimeTo(double distance, double velocity) =>
        TimeSpan.FromSeconds(-Seconds * Math.Log(1 - (distance / Reach(velocity))));
}
