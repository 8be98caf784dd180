using System.Text.RegularExpressions;

namespace Tactus.Traces;

/// <summary>What a terminal adds to the text that is copied from it.</summary>
internal static partial class TerminalText
{
    /// <summary>The echo of Ctrl+C, which lands wherever the output has got to.</summary>
    public const string Interrupt = "^C";

    private const int LongestPromptChars = 300;

    public static string WithoutCodes(string line) => line.Contains('\e') ? Codes().Replace(line, "") : line;

    public static string WithoutInterrupts(string line) =>
        line.Contains(Interrupt, StringComparison.Ordinal) ? OuterInterrupts().Replace(line, "") : line;

    /// <summary>Whether a line looks like a shell's prompt, with or without a command. Ask only about lines that are not data.</summary>
    public static bool IsPrompt(ReadOnlySpan<char> line) => Prompt().IsMatch(line[..Math.Min(line.Length, LongestPromptChars)]);

    // Colours and cursor movements, window titles, and the short escapes.
    [GeneratedRegex(@"\e(\[[0-?]*[ -/]*[@-~]|\][^\a\e]*(\a|\e\\)|[ -/]*[0-~])")]
    private static partial Regex Codes();

    [GeneratedRegex(@"^(\^C)+|(\^C){1,9}$")]
    private static partial Regex OuterInterrupts();

    [GeneratedRegex(
        """
        ^(\(\S+\)\s)?                               # a virtual environment
        ( [\w./~-]*\s?[$\#%>](\s|$)                 # a bare sign, or one after a word
        | \[?[\w.|-]+@[\w.-]+                       # user@host
        | [\w.|-]*:(/\S*\s?|\S+\s\w+)[$\#](\s|$)    # Android and macOS
        | (PS\s|[A-Za-z]:\\).*>                     # Windows
        | [❯➜λ┌└╭╰]                                 # themes
        | Script\s(started|done)\s                  # script(1)
        | [^{\#]*[$\#%>❯]$ )                        # any other that waits for a command
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Prompt();
}
