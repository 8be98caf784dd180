namespace Tactus.Cli.Output;

/// <summary>The codes by which a terminal knows them.</summary>
internal enum Colour
{
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

internal static class Terminal
{
    /// <summary>Whether to use colour: only on a terminal, and never with <c>NO_COLOR</c>.</summary>
    public static bool WantsColour(bool isTerminal, Func<string, string?> environment) =>
        isTerminal && string.IsNullOrEmpty(environment("NO_COLOR")) && environment("TERM") != "dumb";

    /// <summary>Replaces the characters with which text from a file could steer the terminal, or reorder a line.</summary>
    public static string Printable(string text) => text.Any(Steers) ? string.Concat(text.Select(c => Steers(c) ? '?' : c)) : text;

    public static string Paint(string text, Colour? colour) => colour is null ? text : $"\e[{(int)colour}m{text}\e[0m";

    private static bool Steers(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
