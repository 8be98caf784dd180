using System.Text;
using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>A JSON object or list that was found among other text.</summary>
/// <param name="Json">Its text, line for line. If it is cut short, it has been closed after its last whole list item.</param>
/// <param name="Line">Where it starts.</param>
/// <param name="Label">What stands before it on that line.</param>
/// <param name="IsCutShort">Whether its end is missing.</param>
internal sealed record FoundJson(string Json, long Line, string Label, bool IsCutShort)
{
    /// <summary>Stands for a mention of Release Actions, which has no body.</summary>
    public static FoundJson Release { get; } = new("", 0, "", IsCutShort: false);
}

/// <summary>Finds the JSON that mentions actions in a file or a log, by its brackets. It holds one value at a time.</summary>
internal sealed partial class JsonFinder(LineReader lines)
{
    private const int DeepestLevel = 64;

    private readonly StringBuilder _json = new();
    private string _closers = "";
    private (int Length, string Closers) _lastItem;
    private bool _hasMetOtherFormat;

    public static bool MayStartActions(string line) =>
        Opening().IsMatch(Unquote(line)) && (line[^1] is '{' or '[' or ',' || ActionsKey().IsMatch(line));

    public static bool HasAction(string line) => ActionType().IsMatch(line);

    /// <summary>Whether text names Release Actions, as a request or as any driver's or client's command.</summary>
    public static bool MentionsRelease(string text) =>
        ReleaseCommand().IsMatch(text) || (Delete().IsMatch(text) && ActionsPath().IsMatch(text));

    public IEnumerable<FoundJson> Find()
    {
        while (lines.ReadLine() is { } read)
        {
            if (!_hasMetOtherFormat && FormatDetector.OtherThanActions(read) is { } other)
            {
                _hasMetOtherFormat = true;
                lines.Warn($"the {other} data from here on is left out, since WebDriver Actions stand above it");
            }

            var (line, at) = (Unquote(read), 0);
            while (Opening().Match(line, at) is { Success: true } opening)
            {
                var (number, label) = (lines.LineNumber, line[at..opening.Index]);
                at = opening.Index;
                var isCutShort = Collect(ref line, ref at, isLogged: label != "");
                var json = _json.ToString();
                if (ActionsKey().IsMatch(json))
                {
                    var whole = !isCutShort ? json : _lastItem.Length > 0 ? json[.._lastItem.Length] + _lastItem.Closers : "[]";
                    yield return new(whole, number, label, isCutShort);
                }
                else if (MentionsRelease(label + json))
                {
                    yield return FoundJson.Release;
                }
            }

            if (at == 0 && MentionsRelease(line))
            {
                yield return FoundJson.Release;
            }
        }
    }

    // Logs that are JSON themselves, and curl on Windows, hold the request in a string.
    private static string Unquote(string line) =>
        line.Contains("\\\"actions\\\"", StringComparison.Ordinal) && QuotedOpening().Match(line) is { Success: true, Index: var start }
            ? line[..start].Replace('{', '(') + QuotedCharacter().Replace(line[start..], "$1")
            : line;

    /// <summary>Gathers one value over as many lines as it takes, and says whether it is cut short. Other damage is the parser's.</summary>
    private bool Collect(ref string line, ref int at, bool isLogged)
    {
        (_closers, _lastItem, _json.Length) = ("", default, 0);
        for (var last = lines.LineNumber; ; last = lines.LineNumber)
        {
            var endsInString = !TakeTokens(line, ref at);
            if (_closers == "")
            {
                return false;
            }

            if (lines.ReadLine() is not { } next)
            {
                return true;
            }

            var rest = isLogged ? next[LogPrefix().Match(next).Length..] : next;
            var isShortened = line.EndsWith("...", StringComparison.Ordinal) || (isLogged && (endsInString || !GoesOn().IsMatch(rest)));
            if (isShortened || (!GoesOn().IsMatch(next) && TerminalText.IsPrompt(next)))
            {
                lines.PutBack(lines.Keep(next));
                return true;
            }

            _json.Append('\n', (int)Math.Min(lines.LineNumber - last, LineReader.LongestLineChars));
            (line, at) = (rest, 0);
        }
    }

    /// <summary>Copies a line up to the end of the value. False if it ends inside a string.</summary>
    private bool TakeTokens(string line, ref int at)
    {
        var isInString = false;
        foreach (var match in Token().EnumerateMatches(line, at))
        {
            var token = line.AsSpan(match.Index, match.Length);
            (at, isInString) = (match.Index + match.Length, token[0] is '"' or '\'' && (token.Length == 1 || token[^1] != token[0]));
            _json.Append(token switch
            {
                // Selenium's Python client logs a dictionary and not its JSON.
                ['\'', .. var text, '\''] => $"\"{text.ToString().Replace("\"", "\\\"").Replace("\\'", "'")}\"",
                "None" => "null",
                "True" => "true",
                "False" => "false",
                _ when token.Contains('\u00A0') => token.ToString().Replace('\u00A0', ' '),
                _ => token,
            });
            _closers = token switch { "{" => "}" + _closers, "[" => "]" + _closers, "}" or "]" => _closers[1..], _ => _closers };
            _lastItem = token is "}" && _closers.StartsWith(']') ? (_json.Length, _closers) : _lastItem;
            if (_closers.Length > DeepestLevel || _json.Length > LineReader.LongestLineChars)
            {
                throw lines.Error($"one JSON value is over the limit of 16 MiB or of {DeepestLevel} levels");
            }

            if (_closers == "")
            {
                break;
            }
        }

        return !isInString;
    }

    [GeneratedRegex("""(\[\s{0,4}){0,3}\{\s*(["']|$)|\[$""")]
    private static partial Regex Opening();

    [GeneratedRegex("""\[{0,3}\{\\" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex QuotedOpening();

    [GeneratedRegex("""\\(["\\])""")]
    private static partial Regex QuotedCharacter();

    [GeneratedRegex("""["']actions\\?["']\s*:""")]
    private static partial Regex ActionsKey();

    [GeneratedRegex("""["']type\\?["']\s*:\s*\\?["'](pointer(Down|Up|Move|Cancel)|key(Down|Up)|scroll|pause)\\?["']""")]
    private static partial Regex ActionType();

    [GeneratedRegex(@"\b(release_?|clear_?)action(s|State)\b", RegexOptions.IgnoreCase)]
    private static partial Regex ReleaseCommand();

    [GeneratedRegex(@"(\b|-X)DELETE\b")]
    private static partial Regex Delete();

    [GeneratedRegex(@"/actions\b")]
    private static partial Regex ActionsPath();

    [GeneratedRegex("""(?>"([^"\\]+|\\.?)*"?|'([^'\\]+|\\.?)*'?)|[A-Za-z]+|[\[\]{}]|[^"'A-Za-z\[\]{}]+""", RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    // Appium repeats its time and its tags on every line of a value.
    [GeneratedRegex(@"^([0-9]{4}-[0-9: .TZ-]{1,40})?(\[\w[^\]""]{0,80}\]\s*){0,9}")]
    private static partial Regex LogPrefix();

    [GeneratedRegex("""^([\]{}"',]|\[(?![A-Za-z])|[-0-9.]+,?$|$)""")]
    private static partial Regex GoesOn();
}
