using System.Globalization;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Reads the fields of event lines. A field that is wrong throws a <see cref="FormatException"/> that names it.</summary>
internal static class Fields
{
    private const decimal LatestSeconds = 1e11m;

    /// <summary>Parses every line, and gives a fault its place. The parser returns null for a line that is no event.</summary>
    public static IEnumerable<InputEvent> ReadEvents(LineReader lines, Func<string, InputEvent?> parse)
    {
        while (lines.ReadLine() is { } line)
        {
            InputEvent? parsed = null;
            try
            {
                parsed = parse(line);
            }
            catch (FormatException fault) when (fault is not TraceFormatException)
            {
                lines.RefuseUnlessCutShort(fault.Message);
            }

            if (parsed is { } e)
            {
                yield return e;
            }
        }
    }

    public static string[] Split(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static decimal Seconds(string text) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds) && seconds < LatestSeconds
            ? seconds
            : throw Fault(text, "a time in seconds");

    public static int Hex(string text) =>
        int.TryParse(text, NumberStyles.AllowHexSpecifier, null, out var value) ? value : throw Fault(text, "a hexadecimal number");

    public static int Decimal(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw Fault(text, "a whole number");

    public static EventCode Code(string type, string code) => (EventCode)((Half(type) << 16) | Half(code));

    public static FormatException Fault(string text, string expected) =>
        new($"expected {expected}, but found '{(text.Length > 60 ? text[..60] + "..." : text)}'");

    private static int Half(string text) => Hex(text) is >= 0 and <= 0xffff and var value ? value : throw Fault(text, "a type or code");
}
