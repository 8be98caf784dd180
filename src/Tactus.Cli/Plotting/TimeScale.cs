namespace Tactus.Cli.Plotting;

/// <summary>Lays time out along a line, in milliseconds, with each long pause cut down to a sliver.</summary>
internal sealed class TimeScale
{
    private const double PauseMs = 300;

    private readonly List<TimeSpan> _starts = [];

    public TimeScale(List<(TimeSpan Start, TimeSpan End)> runs)
    {
        foreach (var (start, end) in runs.DefaultIfEmpty())
        {
            Runs.Add((start, end, Runs.Count == 0 ? 0 : Length + PauseMs));
            _starts.Add(start);
        }
    }

    /// <summary>The stretches between pauses, each with its place on the line.</summary>
    public List<(TimeSpan Start, TimeSpan End, double At)> Runs { get; } = [];

    public double Length => Runs[^1].At + (Runs[^1].End - Runs[^1].Start).TotalMilliseconds;

    /// <summary>The least of 1, 2 and 5 times a power of ten that is no smaller.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    public static string Format(TimeSpan time) => time.Duration() < TimeSpan.FromSeconds(1)
        ? FormattableString.Invariant($"{time.TotalMilliseconds:0.#} ms")
        : FormattableString.Invariant($"{time.TotalSeconds:0.##} s");

    public double PlaceOf(TimeSpan time)
    {
        var found = _starts.BinarySearch(time);
        var run = Runs[found >= 0 ? found : Math.Max(0, ~found - 1)];
        return run.At + Math.Max(0, (time - run.Start).TotalMilliseconds);
    }
}
