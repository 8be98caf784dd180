namespace Tactus.Reactive;

/// <summary>How long to wait between attempts. Safe to share between subscriptions and threads.</summary>
public sealed class Backoff
{
    private readonly Func<int, TimeSpan> _delayAfter;

    private Backoff(Func<int, TimeSpan> delayAfter) => _delayAfter = delayAfter;

    /// <summary>No wait at all.</summary>
    public static Backoff Immediate { get; } = Fixed(TimeSpan.Zero);

    /// <summary>The same wait each time.</summary>
    public static Backoff Fixed(TimeSpan delay)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        return new(_ => delay);
    }

    /// <summary>A wait that grows by a factor of at least 1, up to a cap that is one day by default.</summary>
    /// <remarks>Jitter, from 0 to 1, is the greatest share that is taken off each wait at random, after the cap.</remarks>
    public static Backoff Exponential(TimeSpan initial, double factor = 2, TimeSpan? cap = null, double jitter = 0, Random? random = null)
    {
        var longest = cap ?? TimeSpan.FromDays(1);
        ArgumentOutOfRangeException.ThrowIfLessThan(initial, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(longest, TimeSpan.Zero, nameof(cap));
        if (!(double.IsFinite(factor) && factor >= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(factor), factor, "The factor must be finite and at least 1.");
        }

        if (jitter is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(jitter), jitter, "The jitter must be from 0 to 1.");
        }

        var (dice, gate) = (random ?? Random.Shared, new Lock());
        return new(attempt =>
        {
            // Zero times an infinite power would be NaN.
            var ticks = initial == TimeSpan.Zero ? 0 : Math.Min(initial.Ticks * Math.Pow(factor, attempt - 1), longest.Ticks);
            lock (gate)
            {
                return new TimeSpan(double.ConvertToInteger<long>(ticks * (1 - (jitter * dice.NextDouble()))));
            }
        });
    }

    /// <summary>
    /// A wait looked up by the number of the attempt that has just ended, counted from 1. A negative one counts as none.
    /// </summary>
    public static Backoff Custom(Func<int, TimeSpan> delayAfter)
    {
        ArgumentNullException.ThrowIfNull(delayAfter);
        return new(delayAfter);
    }

    /// <summary>The wait after an attempt, counted from 1.</summary>
    public TimeSpan DelayAfter(int attempt)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(attempt, 1);
        return new TimeSpan(Math.Max(0, _delayAfter(attempt).Ticks));
    }
}
