namespace Tactus.Cli.Recordings;

/// <summary>Divides a move or a scroll into even steps, at a rate that the standard leaves to the driver.</summary>
internal static class Glide
{
    private const long StepTicks = 10 * TimeSpan.TicksPerMillisecond;

    // A longer move takes longer steps, so that its cost does not grow with its duration.
    private const long MostSteps = 1000;

    /// <summary>The points after the start, as far as they differ. Moves that start together keep step, and so share frames.</summary>
    public static IEnumerable<(TimeSpan Time, Vec2 Position)> Along(Vec2 from, Vec2 to, TimeSpan start, TimeSpan duration)
    {
        var step = StepTicks * (1 + ((duration.Ticks - 1) / (StepTicks * MostSteps)));
        var (elapsed, last) = (0L, from);
        do
        {
            elapsed = Math.Min(elapsed + step, duration.Ticks);
            var position = Round(elapsed == duration.Ticks ? to : from + ((to - from) * ((double)elapsed / duration.Ticks)));
            if (position != last)
            {
                yield return (start + new TimeSpan(elapsed), last = position);
            }
        }
        while (elapsed < duration.Ticks);
    }

    // Adding zero turns -0 into 0.
    public static Vec2 Round(Vec2 point) => new Vec2(Math.Round(point.X, 3), Math.Round(point.Y, 3)) + Vec2.Zero;
}
