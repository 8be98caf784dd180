using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What <c>evtest</c> prints: a description of the device, which people often leave out, and then its events.</summary>
internal sealed partial class EvtestFormat : IRecordingFormat
{
    public string Name => "evtest";

    public bool StartsWith(string line) => EventStart().IsMatch(line) || HeaderStart().IsMatch(line);

    public bool IsProvenBy(string line) => EventLine().IsMatch(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var decoder = new EvdevDecoder(lines, options);
        var (device, isInHeader, listing) = ("", false, new EventListing());
        return decoder.Decode(Fields.ReadEvents(lines, Parse));

        InputEvent? Parse(string line)
        {
            if (EventLine().Match(line) is { Success: true, Groups: var fields })
            {
                isInHeader = false;
                return ToEvent(fields) with { Device = device };
            }

            isInHeader = (isInHeader && !line.StartsWith("Event:", StringComparison.Ordinal)) || HeaderStart().IsMatch(line);
            if (isInHeader)
            {
                device = line.StartsWith("Input device name:", StringComparison.Ordinal) ? line : device;
                listing.Read(line, decoder.AxesOf(device));
            }
            else if (!Notice().IsMatch(line))
            {
                throw Fields.Fault(line, "'Event: time T, type N (name), code N (name), value N'");
            }

            return null;
        }
    }

    private static InputEvent ToEvent(GroupCollection fields)
    {
        var seconds = Fields.Seconds(fields["time"].Value);
        if (fields["sync"] is { Success: true, Value: var name })
        {
            // Old versions call every report but the frame's "Config Sync", and the only one that devices send is the contact's.
            // Up to 1.32 some name a report as the event type of its number, and some have no name for a drop.
            return new InputEvent(seconds, Value: 0, Code: (fields["rule"].Value[0], name) switch
            {
                ('+', _) or (_, "Config Sync" or "EV_REL") => EventCode.ContactReport,
                ('>', _) or (_, "EV_ABS" or "?" or "(null)") => EventCode.Dropped,
                (_, "Report Sync" or "EV_SYN") => EventCode.Report,
                _ => EventNames.CodeOf(name),
            });
        }

        // Scan codes are in hexadecimal, so only the values that matter are read.
        var code = Fields.Code(Fields.Decimal(fields["type"].Value), Fields.Decimal(fields["code"].Value));
        return new InputEvent(seconds, code, Enum.IsDefined(code) ? Fields.Decimal(fields["value"].Value) : 0);
    }

    [GeneratedRegex(
        """
        ^Event:\s+time\s+(?<time>[^\s,]+),\s+
        ( type\s+(?<type>\S+)\s+\([^)]*\),\s+code\s+(?<code>\S+)\s+\([^)]*\),\s+value\s+(?<value>\S+)
        | (?<rule>[-+>]+)\s+(?<sync>[\w?()]+(\sSync)?)\s+[-+<]{12,} )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex EventLine();

    [GeneratedRegex(@"^Event: time\s+[0-9]")]
    private static partial Regex EventStart();

    [GeneratedRegex(@"^(Input driver version|Input device (ID|name):|Supported events:|Event type [0-9]|Testing \.\.\. )")]
    private static partial Regex HeaderStart();

    // The last words of evtest when its device is unplugged.
    [GeneratedRegex("^(expected [0-9]+ bytes|evtest: )")]
    private static partial Regex Notice();
}
