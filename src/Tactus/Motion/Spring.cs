namespace Tactus;

/// <summary>How a thing is pulled to its target. Immutable.</summary>
public sealed record Spring
{
    /// <summary>The time of one swing if nothing damped it: the shorter, the stiffer. 400 ms by default.</summary>
    public TimeSpan Response { get; init => field = Check.Delay(value); } = TimeSpan.FromMilliseconds(400);

    /// <summary>Below 1 it bounces, and above 1 it creeps. 1 by default.</summary>
    public double DampingRatio { get; init => field = Check.Positive(value); } = 1;

    /// <summary>Radians a second.</summary>
    internal double Frequency => Math.Tau / Response.TotalSeconds;

    /// <summary>How far from its target a thing is after some time, and its velocity then, from those at the start.</summary>
    public (double Displacement, double Velocity) At(double displacement, double velocity, TimeSpan time)
    {
        var (t, omega) = (time.TotalSeconds, Frequency);
        var damping = DampingRatio * omega;
        var swing = omega * Math.Sqrt(Math.Abs(1 - (DampingRatio * DampingRatio)));

        // All three regimes have one form, in an even and an odd function of time that include the envelope.
        double even, odd;
        if (swing < omega * 1e-6)
        {
            even = Math.Exp(-damping * t);
            odd = even * t;
        }
        else if (DampingRatio < 1)
        {
            var (envelope, (sine, cosine)) = (Math.Exp(-damping * t), Math.SinCos(swing * t));
            (even, odd) = (envelope * cosine, envelope * sine / swing);
        }
        else
        {
            var (slow, fast) = (Math.Exp((swing - damping) * t), Math.Exp(-(swing + damping) * t));
            (even, odd) = ((slow + fast) / 2, (slow - fast) / (2 * swing));
        }

        return (
            (displacement * even) + ((velocity + (damping * displacement)) * odd),
            (velocity * even) - (((damping * velocity) + (omega * omega * displacement)) * odd));
    }
}
