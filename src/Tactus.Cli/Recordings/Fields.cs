using System.Globalization;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Reads the fields of event lines. A field that is wrong throws a <see cref="FormatException"/> that names it.</summary>
internal static class Fields
{
    private const decimal LatestSeconds = 1e11m;

    /// <summary>Parses every line, and gives a fault its place.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="parse">Returns null for a line that is no event.</param>
    /// <param name="unjoin">Takes apart a line that the parser refuses, if it may be several.</param>
    public static IEnumerable<InputEvent> ReadEvents(
        LineReader lines, Func<string, InputEvent?> parse, Func<string, IEnumerable<string>>? unjoin = null)
    {
        var parts = new Queue<string>();
        while ((parts.TryDequeue(out var part) ? part : lines.ReadLine()) is { } line)
        {
            var number = lines.LineNumber;
            InputEvent? parsed = null;
            try
            {
                parsed = parse(line);
            }
            catch (FormatException fault) when (fault is not TraceFormatException)
            {
                if (part is null && unjoin?.Invoke(line).ToList() is { Count: > 1 } several)
                {
                    parts = new(several);
                }
                else if (parts.Count > 0 || !lines.TrySkip(line))
                {
                    throw lines.Error(fault.Message, number);
                }
            }

            if (parsed is { } e)
            {
                yield return e with { Line = number };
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

    public static EventCode Code(int type, int code) =>
        (type | code) is >= 0 and <= 0xffff ? (EventCode)((type << 16) | code) : throw Fault($"{type} {code}", "a type and a code");

    public static EventCode Axis(int code) => Code(3, code);

    public static FormatException Fault(string text, string expected) =>
        new($"expected {expected}, but found '{(text.Length > 60 ? text[..60] + "..." : text)}'");
}
