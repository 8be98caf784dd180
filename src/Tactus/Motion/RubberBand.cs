namespace Tactus;

/// <summary>How a thing resists being pulled past a limit: ever more, and never beyond a reach. Immutable.</summary>
public sealed record RubberBand
{
    /// <summary>The share of a pull that shows just past the limit. 0.55 by default.</summary>
    public double Coefficient { get; init => field = Check.Positive(value); } = 0.55;

    /// <summary>Where a thing shows when it is pulled to a value.</summary>
    /// <param name="value">Where it would be with no limits.</param>
    /// <param name="min">The lower limit.</param>
    /// <param name="max">The upper limit.</param>
    /// <param name="reach">How far past a limit it can never get, such as the size of its view.</param>
    public double Stretch(double value, double min, double max, double reach)
    {
        var limit = Math.Clamp(value, min, max);
        var pull = (value - limit) * Coefficient;
        return pull == 0 ? value : limit + (pull * reach / (Math.Abs(pull) + reach));
    }

    /// <summary>The reverse of <see cref="Stretch"/>, to take hold of a thing that is past a limit without a jump.</summary>
    public double Unstretch(double shown, double min, double max, double reach)
    {
        var limit = Math.Clamp(shown, min, max);
        var past = Math.Clamp(shown - limit, -0.999 * reach, 0.999 * reach);
        return past == 0 ? limit : limit + (past * reach / (reach - Math.Abs(past)) / Coefficient);
    }
}
