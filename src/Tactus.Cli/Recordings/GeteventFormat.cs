using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What Android's <c>getevent</c> prints: with labels or numbers, with times or without, for one device or for all.</summary>
internal sealed partial class GeteventFormat : IRecordingFormat
{
    // Up to Android 4.0 a time is "seconds-microseconds:", and the microseconds are not padded.
    private const string Prefix = @"(\[\s*(?<time>[^\s\]]+)\]\s*|(?<s>[0-9]+)-(?<us>[0-9]{1,6}):\s+)?((?<device>/\S+):\s+)?";

    public string Name => "getevent";

    public bool StartsWith(string line) => EventStart().IsMatch(line) || NewDevice().IsMatch(line);

    public bool IsProvenBy(string line) => EventStart().IsMatch(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        // Events from a single device do not name it, but "getevent -p" above them may list just one that they can be from.
        HashSet<DeviceAxes> listed = [];
        var decoder = new EvdevDecoder(lines, options, () =>
            listed.Where(axes => axes.IsMultiTouch || listed.Count == 1).ToList() is [var only] ? only : null);
        DeviceAxes? describing = null;
        return decoder.Decode(Fields.ReadEvents(lines, Parse, Unjoin));

        InputEvent? Parse(string line)
        {
            if (EventLine().Match(line) is { Success: true, Groups: var fields })
            {
                describing = null;
                return ToEvent(fields);
            }

            if (NewDevice().Match(line) is { Success: true } added)
            {
                listed.Add(describing = decoder.AxesOf(added.Groups["device"].Value));
            }
            else if (describing is not null && !EventStart().IsMatch(line))
            {
                Describe(describing, line);
            }
            else if (!Notice().IsMatch(line))
            {
                throw Fields.Fault(line, "'[time] device: type code value', where time and device may be missing");
            }

            return null;
        }
    }

    // With -n it prints no newlines.
    private static IEnumerable<string> Unjoin(string line)
    {
        var at = 0;
        for (var match = JoinedEvent().Match(line); match.Success; match = match.NextMatch())
        {
            at += match.Length;
            yield return match.Value.TrimEnd();
        }

        if (TerminalText.WithoutInterrupts(line[at..]) is { Length: > 0 } rest)
        {
            yield return rest;
        }
    }

    private static InputEvent ToEvent(GroupCollection fields)
    {
        decimal? seconds = fields["time"].Success ? Fields.Seconds(fields["time"].Value)
            : fields["s"].Success ? Fields.Seconds($"{fields["s"].Value}.{fields["us"].Value.PadLeft(6, '0')}")
            : null;
        var (type, name) = (fields["type"].Value, fields["code"].Value);
        var code = type is ['E', 'V', ..] ? Labelled(type, name) : Fields.Code(Fields.Hex(type), Fields.Hex(name));
        return new InputEvent(seconds, code, ValueOf(fields["value"].Value), fields["device"].Value);
    }

    // A code that is newer than the phone's getevent is printed as a number even among labels.
    private static EventCode Labelled(string type, string code) => (type, code) switch
    {
        ("EV_SYN", ['0', _, _, _]) => Fields.Code(0, Fields.Hex(code)),
        ("EV_KEY", ['0', _, _, _]) => Fields.Code(1, Fields.Hex(code)),
        ("EV_ABS", ['0', _, _, _]) => Fields.Axis(Fields.Hex(code)),
        _ => EventNames.CodeOf(code),
    };

    private static int ValueOf(string text) => text switch
    {
        "DOWN" or "REPEAT" => 1,
        "MT_TOOL_PEN" => (int)ToolType.Pen,
        "MT_TOOL_PALM" => (int)ToolType.Palm,
        "MT_TOOL_DIAL" => (int)ToolType.Dial,
        "UP" or ['M', 'T', '_', ..] => 0,
        { Length: 8 } => Fields.Hex(text),
        _ => throw Fields.Fault(text, "eight hexadecimal digits, DOWN or UP"),
    };

    private static void Describe(DeviceAxes axes, string line)
    {
        if (AxisLine().Match(line) is { Success: true, Groups: var fields })
        {
            var resolution = fields["resolution"].Success ? Fields.Decimal(fields["resolution"].Value) : 0;
            axes[Labelled("EV_ABS", fields["code"].Value)] = new(
                Fields.Decimal(fields["min"].Value), Fields.Decimal(fields["max"].Value), resolution, Fields.Decimal(fields["now"].Value));
        }

        axes.HasTouchButton |= Fields.Split(line).Any(word => word is "BTN_TOUCH" or "014a");
    }

    [GeneratedRegex("^" + Prefix + @"(EV_[A-Z]+\s+\S+\s+\S|[0-9a-f]{4}\s+[0-9a-f]{4}\s+[0-9a-f]{8})", RegexOptions.ExplicitCapture)]
    private static partial Regex EventStart();

    // The long value tells a numeric event from a row of key codes in a description.
    [GeneratedRegex(
        "^" + Prefix + @"(?<type>EV_\w+|[0-9a-fA-F]{4}(?=\s+\S+\s+\S{8}))\s+(?<code>\w+)\s+(?<value>\w+)(\s+rate\s+-?[0-9]+)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex EventLine();

    // Nothing parts a rate from a number that follows it, so that is refused unless the number is an event's type.
    [GeneratedRegex(
        @"\G" + Prefix + @"(EV_\w+|[0-9a-f]{4})\s+\w+\s+([0-9a-f]{8}|DOWN|UP|REPEAT|MT_TOOL_[A-Z]+)"
        + @"(\s+rate\s+-?[0-9]+?(?=[^-0-9]|[0-9][0-9a-f]{3}\s+\w+\s|$))?\s*",
        RegexOptions.ExplicitCapture)]
    private static partial Regex JoinedEvent();

    [GeneratedRegex(@"^add device [0-9]+:\s+(?<device>\S+)")]
    private static partial Regex NewDevice();

    [GeneratedRegex(
        @"^(ABS \(0003\):\s+)?(?<code>\w+)\s*: value (?<now>\S+), min (?<min>\S+), max (?<max>\S+),(.* resolution (?<resolution>\S+))?")]
    private static partial Regex AxisLine();

    [GeneratedRegex("^(remove device|remote device|could not) ")]
    private static partial Regex Notice();
}
