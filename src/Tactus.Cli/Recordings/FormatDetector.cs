using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Finds a file's format by its first line of data, since any text may stand above that and look like a header.</summary>
internal static partial class FormatDetector
{
    // No header is nearly this long.
    private const int MostKeptChars = 4 * 1024 * 1024;
    private const int MostKeptLines = 50_000;

    private static readonly IRecordingFormat[] Formats =
        [new EvemuFormat(), new GeteventFormat(), new EvtestFormat(), new LibinputFormat(), new WebDriverFormat()];

    public static string KnownFormats => string.Join(", ", Formats.Select(format => format.Name).Prepend("Tactus trace"));

    /// <summary>Returns the format, or null for a trace, and leaves the reader at the line where the recording starts.</summary>
    public static IRecordingFormat? Detect(LineReader lines)
    {
        var (kept, chars, firstLine) = (new List<KeptLine>(), 0L, (long?)null);
        while (lines.ReadLine() is { } line)
        {
            firstLine ??= lines.LineNumber;
            if (chars > MostKeptChars || kept.Count > MostKeptLines)
            {
                kept.RemoveRange(0, (kept.Count + 1) / 2);
                chars = kept.Sum(each => each.Text.Length);
            }

            kept.Add(lines.Keep(line));
            chars += line.Length;
            if (TraceHeader().IsMatch(line))
            {
                return StartAt(kept.Count - 1, null);
            }

            // A trace whose header is damaged or missing is told so.
            if (TraceSample().IsMatch(line))
            {
                return StartAt(kept is [.., var before, _] && TraceLine().IsMatch(before.Text) ? kept.Count - 2 : kept.Count - 1, null);
            }

            if (Array.Find(Formats, format => format.IsProvenBy(line)) is { } proven && proven.FindStart(kept) is >= 0 and var start)
            {
                return StartAt(start, proven);
            }
        }

        // With no data to go by, the first line that could start a recording gets its reader's verdict.
        foreach (var (i, line) in kept.Index())
        {
            var format = Array.Find(Formats, format => format.StartsWith(line.Text));
            if (TraceLine().IsMatch(line.Text) || format is not null)
            {
                return StartAt(i, TraceLine().IsMatch(line.Text) ? null : format);
            }
        }

        var cause = firstLine is null ? "the file is empty" : $"the format is unknown; the known ones are {KnownFormats}";
        throw lines.Error(cause, firstLine ?? 1);

        IRecordingFormat? StartAt(int index, IRecordingFormat? format)
        {
            lines.PutBack(kept[index..]);
            return format;
        }
    }

    /// <summary>The name of the format, other than WebDriver Actions, of which a line is data.</summary>
    public static string? OtherThanActions(string line) => TraceSample().IsMatch(line)
        ? "Tactus trace"
        : Array.Find(Formats, format => format is not WebDriverFormat && format.IsProvenBy(line))?.Name;

    [GeneratedRegex("""^\{.*"tactus"\s*:\s*[0-9]+\s*[,}]""")]
    private static partial Regex TraceHeader();

    [GeneratedRegex("""^\{.*"phase"\s*:\s*"(down|move|up|cancel|hover|scroll|magnify|rotate)\b""")]
    private static partial Regex TraceSample();

    [GeneratedRegex("""^\{.*"(tactus|phase)"\s*:""")]
    private static partial Regex TraceLine();
}
