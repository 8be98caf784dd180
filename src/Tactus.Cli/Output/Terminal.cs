namespace Tactus.Cli.Output;

internal static class Terminal
{
    /// <summary>Replaces control characters, with which text from a file could steer the terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? '?' : c)) : text;
}
