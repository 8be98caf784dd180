using System.Globalization;
using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// Hands cleaned lines to a YAML parser, each with its indentation and on its own line number. It reads the comments itself,
/// since only they have the values that the axes start with.
/// </summary>
internal sealed partial class YamlText(LineReader lines, Func<string, DeviceAxes> axesOf) : TextReader
{
    private readonly EventListing _listing = new();
    private readonly int _margin = lines.Indent;
    private string _text = "";
    private int _next;
    private long _linesGiven;
    private int _devices;

    public override int Read()
    {
        while (_next == _text.Length)
        {
            // Web pages keep columns aligned with no-break spaces.
            if (lines.ReadLine()?.Replace('\u00A0', ' ') is not { } line)
            {
                return -1;
            }

            if (Keeps(line))
            {
                var gap = new string('\n', (int)Math.Min(lines.LineNumber - _linesGiven - 1, LineReader.LongestLineChars));
                (_text, _next, _linesGiven) = ($"{gap}{new string(' ', lines.Indent)}{line}\n", 0, lines.LineNumber);
            }
        }

        return _text[_next++];
    }

    private bool Keeps(string line)
    {
        var number = lines.LineNumber;
        _devices = line.StartsWith("ndevices:", StringComparison.Ordinal) ? 0
            : _devices + (line.StartsWith("- node:", StringComparison.Ordinal) ? 1 : 0);
        if (line[0] == '#' && _devices > 0)
        {
            _listing.ReadComment(line, axesOf(_devices.ToString(CultureInfo.InvariantCulture)));
        }

        if (Unused().IsMatch(line))
        {
            return false;
        }

        if (lines.LineIsUnterminated ? Whole().IsMatch(line) : lines.Indent > _margin || Entry().IsMatch(line))
        {
            return true;
        }

        return lines.TrySkip(line) ? false : throw lines.Error(Fields.Fault(line, "a YAML key or list item").Message, number);
    }

    // libinput does not escape the quotes in a name such as 'Panel 24"', which would spoil the whole document.
    [GeneratedRegex("""^(#|(name|dmi): ".*"$)""")]
    private static partial Regex Unused();

    [GeneratedRegex("""^(["']?[\w-]+["']?:(\s|$)|-(\s|$)|---|\.\.\.|%YAML)""")]
    private static partial Regex Entry();

    [GeneratedRegex(@"^((- )?\w+:( [\w/]+)?$|- -?[0-9]+$|(- |\w+: )\[[^\]]*\]\s*(#|$)|\.\.\.$)")]
    private static partial Regex Whole();
}
