using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What Android's <c>getevent -lt</c> prints, for one device or for all. It never says the resolution.</summary>
internal sealed partial class GeteventFormat : IRecordingFormat
{
    private static readonly Dictionary<string, EventCode> Codes = new()
    {
        ["SYN_REPORT"] = EventCode.Report,
        ["SYN_MT_REPORT"] = EventCode.ContactReport,
        ["SYN_DROPPED"] = EventCode.Dropped,
        ["BTN_LEFT"] = EventCode.LeftButton,
        ["BTN_MOUSE"] = EventCode.LeftButton,
        ["BTN_TOOL_PEN"] = EventCode.PenTool,
        ["BTN_DIGI"] = EventCode.PenTool,
        ["BTN_TOUCH"] = EventCode.Touch,
        ["ABS_X"] = EventCode.X,
        ["ABS_Y"] = EventCode.Y,
        ["ABS_MT_SLOT"] = EventCode.Slot,
        ["ABS_MT_TOUCH_MAJOR"] = EventCode.ContactMajor,
        ["ABS_MT_POSITION_X"] = EventCode.ContactX,
        ["ABS_MT_POSITION_Y"] = EventCode.ContactY,
        ["ABS_MT_TRACKING_ID"] = EventCode.TrackingId,
        ["ABS_MT_PRESSURE"] = EventCode.ContactPressure,
    };

    public string Name => "getevent -lt";

    public bool StartsWith(string line) => FirstLine().IsMatch(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options) =>
        new EvdevDecoder(lines, () => options.GivenScale).Decode(Fields.ReadEvents(lines, Parse));

    private static InputEvent? Parse(string line)
    {
        if (Notice().IsMatch(line))
        {
            return null;
        }

        if (EventLine().Match(line) is not { Success: true, Groups: var fields })
        {
            throw Fields.Fault(line, "'[time] type code value', as getevent -lt prints it");
        }

        var seconds = Fields.Seconds(fields["time"].Value);
        return Codes.TryGetValue(fields["code"].Value, out var code)
            ? new InputEvent(seconds, code, ValueOf(fields["value"].Value), fields["device"].Value)
            : null;
    }

    private static int ValueOf(string text) => text switch
    {
        "UP" => 0,
        "DOWN" or "REPEAT" => 1,
        { Length: 8 } => Fields.Hex(text),
        _ => throw Fields.Fault(text, "eight hexadecimal digits, DOWN or UP"),
    };

    // The other forms of getevent start here too, so that they are refused with advice and not as an unknown format.
    [GeneratedRegex(@"^(\[\s*[0-9.]+\]\s+)?(/dev/\S+:\s+)?(EV_[A-Z]+\s+\S+\s+\S|[0-9a-f]{4} [0-9a-f]{4} [0-9a-f]{8})")]
    private static partial Regex FirstLine();

    [GeneratedRegex(@"^\[\s*(?<time>[^\s\]]+)\]\s+((?<device>/\S+):\s+)?EV_\w+\s+(?<code>\S+)\s+(?<value>\S+)(\s+rate [0-9]+)?$")]
    private static partial Regex EventLine();

    // What getevent prints as devices come and go, and what the terminal adds when it is stopped.
    [GeneratedRegex(@"^(add device |remove device |name: |could not |\^C)")]
    private static partial Regex Notice();
}
