using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What <c>evtest</c> prints: a description of the device, which people often leave out, and then its events.</summary>
internal sealed partial class EvtestFormat : IRecordingFormat
{
    public string Name => "evtest";

    public bool StartsWith(string line) => line.StartsWith("Event: time", StringComparison.Ordinal) || HeaderStart().IsMatch(line);

    public IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options)
    {
        var decoder = new EvdevDecoder(lines, options);
        var (device, isInHeader, type, code) = ("", false, 0, EventCode.Other);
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
                Describe(line);
            }
            else if (!Notice().IsMatch(line))
            {
                throw Fields.Fault(line, "'Event: time T, type N (name), code N (name), value N'");
            }

            return null;
        }

        void Describe(string line)
        {
            var axes = decoder.AxesOf(device);
            switch (Fields.Split(line))
            {
                case ["Input", "device", "name:", ..]: device = line; break;
                case ["Event", "type", var number, ..]: type = Fields.Decimal(number); break;
                case ["Event", "code", var number, ..]: code = Fields.Code(type, Fields.Decimal(number)); break;
                case ["Min", var number]: axes[code] = axes[code] with { Min = Fields.Decimal(number) }; break;
                case ["Max", var number]: axes[code] = axes[code] with { Max = Fields.Decimal(number) }; break;
                case ["Resolution", var number]: axes[code] = axes[code] with { UnitsPerMm = Fields.Decimal(number) }; break;
            }
        }
    }

    private static InputEvent ToEvent(GroupCollection fields)
    {
        var seconds = Fields.Seconds(fields["time"].Value);
        if (fields["sync"] is { Success: true, Value: var name })
        {
            // Old versions call every report but the frame's "Config Sync", and the only one that devices send is the contact's.
            return new InputEvent(seconds, Value: 0, Code: name switch
            {
                "Report Sync" or "EV_SYN" => EventCode.Report,
                "Config Sync" => EventCode.ContactReport,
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
        | [-+>]+\s+(?<sync>[\w?]+(\sSync)?)\s+[-+<]{12,} )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex EventLine();

    [GeneratedRegex(@"^(Input driver version|Input device (ID|name):|Supported events:|Event type [0-9]|Testing \.\.\. )")]
    private static partial Regex HeaderStart();

    // The last words of evtest when its device is unplugged.
    [GeneratedRegex("^(expected [0-9]+ bytes|evtest: )")]
    private static partial Regex Notice();
}
