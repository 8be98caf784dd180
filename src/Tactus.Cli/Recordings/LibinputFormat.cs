using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What <c>libinput record</c> writes: YAML with a description of each device, followed by all of its events.</summary>
internal sealed partial class LibinputFormat : IRecordingFormat
{
    public string Name => "libinput record";

    public bool StartsWith(string line) => FirstLine().IsMatch(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var decoder = new EvdevDecoder(lines, options);
        return decoder.Decode(new LibinputDocument(lines, decoder.AxesOf).ReadEvents());
    }

    [GeneratedRegex(@"^(# libinput record$|(version|ndevices):\s+\S?[0-9]+\S?\s*(#|$)|(devices|- evdev):\s*(#|$)|- node: )")]
    private static partial Regex FirstLine();
}
