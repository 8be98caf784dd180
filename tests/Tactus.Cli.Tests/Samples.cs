using System.Text.Json.Nodes;

namespace Tactus.Cli.Tests;

/// <summary>Spells what <c>convert</c> makes of a recording, as in <c>down 1 10,20 pen; up 1 10,20 pen</c>.</summary>
internal static class Samples
{
    private static readonly string[] Extras = ["kind", "button", "modifiers", "pressure", "dx", "dy"];

    public static ToolRun Convert(string recording) => ToolRun.WithInput(recording, "convert", "-");

    public static string Of(string recording) => Of(Convert(recording));

    public static string Of(ToolRun run) => string.Join("; ", run.JsonLines().Skip(1).Select(Spell));

    public static IEnumerable<double> TimesOf(string recording) =>
        Convert(recording).JsonLines().Skip(1).Select(line => (double)line["t"]!);

    private static string Spell(JsonNode line) =>
        $"{line["phase"]} {line["id"]} {line["x"]},{line["y"]}"
        + string.Concat(Extras.Select(name => line[name]).OfType<JsonNode>().Select(value => $" {value.ToJsonString().Replace("\"", "")}"));
}
