using System.Text.RegularExpressions;
using Tactus.Cli.Input;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What <c>evemu-record</c> writes: a description of the device, or none in old files, and then its events.</summary>
internal sealed partial class EvemuFormat : IRecordingFormat
{
    public string Name => "evemu";

    public bool StartsWith(string line) => FirstLine().IsMatch(line);

    public bool IsProvenBy(string line) => EventStart().IsMatch(line);

    public int FindStart(List<KeptLine> lines) =>
        lines.FindLastIndex(line => line.Text.StartsWith("# EVEMU", StringComparison.Ordinal)) is >= 0 and var title
            ? title
            : lines.FindIndex(line => StartsWith(line.Text));

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var decoder = new EvdevDecoder(lines, options, () => DescriptionBeside(options.Path));
        var (axes, listing) = (decoder.AxesOf(""), new EventListing());
        return decoder.Decode(Fields.ReadEvents(lines, line =>
        {
            if (line[0] == '#')
            {
                listing.ReadComment(line, axes);
            }

            return Parse(line, axes);
        }));
    }

    private static InputEvent? Parse(string line, DeviceAxes axes)
    {
        switch (Fields.Split(line.Split('#', 2)[0]))
        {
            // Values are decimal, although they are padded with zeros like the hexadecimal fields before them.
            case ["E:", var time, var type, var code, var value]:
                return new InputEvent(Fields.Seconds(time), Fields.Code(Fields.Hex(type), Fields.Hex(code)), Fields.Decimal(value));
            case ["A:", var axis, var min, var max, _, _, .. { Length: <= 1 } resolution]:
                axes.SetRange(Fields.Axis(Fields.Hex(axis)), Fields.Decimal(min), Fields.Decimal(max), resolution.Sum(Fields.Decimal));
                return null;
            case [] or ["N:" or "I:" or "P:" or "B:" or "L:" or "S:", ..]:
                return null;
            case ["A:", ..]:
                throw Fields.Fault(line, "'A: axis min max fuzz flat'");
            default:
                throw Fields.Fault(line, "'E: time type code value'");
        }
    }

    // "Device 2.0.two-fingers.events" is described by "Device 2.0.desc". Names have dots of their own, so the longest match wins.
    // Its comments are not read, since their values are from another time.
    private static DeviceAxes? DescriptionBeside(string? path)
    {
        for (var stem = path; stem is not null; stem = Path.HasExtension(stem) ? Path.ChangeExtension(stem, null) : null)
        {
            if (File.Exists(stem + ".desc"))
            {
                using var file = InputFile.Open(stem + ".desc");
                var axes = new DeviceAxes();
                _ = Fields.ReadEvents(new LineReader(file, stem + ".desc"), line => Parse(line, axes)).Any();
                return axes;
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(# EVEMU|[AI]:\s+[0-9a-fA-F]+(\s+-?[0-9a-fA-F]+){3}|E:\s+[0-9]+\.[0-9]|E:\s+[0-9]+\s+[0-9]{4}\s)")]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^E:\s+[0-9.]+\s+[0-9a-fA-F]{4}\s+[0-9a-fA-F]{4}\s")]
    private static partial Regex EventStart();
}
