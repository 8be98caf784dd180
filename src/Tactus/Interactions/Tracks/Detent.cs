using System.Globalization;

namespace Tactus;

/// <summary>How far open a sheet can rest: by a share of the room, by pixels, or by its content's size, which is the default.</summary>
public readonly record struct Detent
{
    private double Share { get; init; }

    private double Length { get; init; }

    /// <summary>As far as its content needs.</summary>
    public static Detent Content => default;

    /// <summary>A share of the room, above 0 and up to 1.</summary>
    public static Detent Fraction(double share) =>
        new() { Share = share is > 0 and <= 1 ? share : throw Check.Refuse(nameof(share), share, "above 0 and at most 1") };

    /// <summary>So many pixels, above 0.</summary>
    public static Detent Pixels(double length) => new() { Length = Check.Positive(length, nameof(length)) };

    /// <summary>Reads a list such as <c>120, 50%, content</c>, the same in every culture.</summary>
    /// <exception cref="FormatException">An entry is none of those three, or out of range.</exception>
    public static IReadOnlyList<Detent> ParseList(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return [.. text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(Parse)];
    }

    /// <summary>As <see cref="ParseList"/> reads it.</summary>
    public override string ToString() =>
        Share > 0 ? FormattableString.Invariant($"{Share * 100:0.####}%") : Length > 0
            ? FormattableString.Invariant($"{Length}")
            : "content";

    internal double Resolve(double room, double content) => Math.Min(room, Share > 0 ? Share * room : Length > 0 ? Length : content);

    private static Detent Parse(string word) =>
        (double.TryParse(word.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number), word[^1]) switch
        {
            (true, '%') when number is > 0 and <= 100 => Fraction(number / 100),
            (true, not '%') when number > 0 && double.IsFinite(number) => Pixels(number),
            _ when word.Equals("content", StringComparison.OrdinalIgnoreCase) => Content,
            _ => throw new FormatException($"'{word}' is no detent. Give pixels above 0, a share up to 100%, or 'content'."),
        };
}
