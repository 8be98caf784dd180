using System.Globalization;

namespace Tactus.Cli.Plotting;

/// <summary>The part of a recording to draw, in its own times, ends included. Null is no end.</summary>
internal readonly record struct TimeRange(TimeSpan? From, TimeSpan? To)
{
    /// <summary>Reads milliseconds, as the table prints them, or a number with <c>ms</c> or <c>s</c>. Null if it is neither.</summary>
    public static TimeSpan? ParseTime(string text)
    {
        var (digits, unit) = text switch
        {
            [.. var number, 'm', 's'] => (number, TimeSpan.TicksPerMillisecond),
            [.. var number, 's'] => (number, TimeSpan.TicksPerSecond),
            _ => (text, TimeSpan.TicksPerMillisecond),
        };
        return decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var count)
            && Math.Abs(count) <= PointerSample.LargestTimeTicks / unit
            ? new TimeSpan((long)(count * unit))
            : null;
    }

    /// <summary>As <see cref="ParseTime"/> reads it, with nothing lost.</summary>
    public static string Spell(TimeSpan time) =>
        FormattableString.Invariant($"{(decimal)time.Ticks / TimeSpan.TicksPerMillisecond:0.####}");
}
