using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What <c>libinput record</c> writes: YAML with a description of each device, followed by all of its events.</summary>
internal sealed partial class LibinputFormat : IRecordingFormat
{
    private const string Title = "# libinput record";

    public string Name => "libinput record";

    // The YAML parser reads a block at a time.
    public bool KeepsUp => false;

    public bool StartsWith(string line) => FirstLine().IsMatch(line);

    public bool IsProvenBy(string line) => Events().IsMatch(line);

    // Many things have a version or devices, so without the title a key counts only if the next line is of the header too.
    public int FindStart(List<KeptLine> lines)
    {
        var start = lines.FindLastIndex(line => line.Text == Title);
        for (var i = 0; start < 0 && i < lines.Count - 1; i++)
        {
            start = StartsWith(lines[i].Text) && SecondLine().IsMatch(lines[i + 1].Text) ? i : -1;
        }

        return start < 0 ? lines.Count - 1 : start;
    }

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var decoder = new EvdevDecoder(lines, options);
        return decoder.Decode(new LibinputDocument(lines, decoder.AxesOf).ReadEvents());
    }

    [GeneratedRegex("^(" + Title + @"$|(version|ndevices):\s+\S?[0-9]+\S?\s*(#|$)|(devices|- evdev):\s*(#|$)|- node: )")]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^(ndevices|libinput|system|devices|- node|evdev|events|- evdev):")]
    private static partial Regex SecondLine();

    [GeneratedRegex(@"^- evdev:\s*(#|\[|$)")]
    private static partial Regex Events();
}
