using System.Text;
using System.Text.Json.Nodes;

namespace Tactus.Cli.Tests;

/// <summary>One run of the whole tool, in this process.</summary>
internal sealed record ToolRun(int Status, string Output, string Error)
{
    public static ToolRun Of(params string[] args) => WithInput("", args);

    public static ToolRun WithInput(string input, params string[] args) => Run(input, useColour: false, args);

    public static ToolRun Run(string input, bool useColour, params string[] args) =>
        Run(new MemoryStream(Encoding.UTF8.GetBytes(input)), useColour, args);

    public static ToolRun Reading(Stream input, params string[] args) => Run(input, useColour: false, args);

    private static ToolRun Run(Stream input, bool useColour, string[] args)
    {
        var (output, error) = (new MemoryStream(), new StringWriter());
        var status = new Tool(input, output, error, useColour).Run(args);
        return new(status, Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n"), error.ToString().TrimEnd());
    }

    /// <summary>Asserts that the run succeeded with nothing but JSON lines on standard output, and returns them.</summary>
    public List<JsonNode> JsonLines()
    {
        Assert.True(Status == 0, Error);
        return [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];
    }

    /// <summary>The JSON events of a replay, having asserted that every began has exactly one ending.</summary>
    public List<JsonNode> BalancedEvents()
    {
        var (lines, active) = (JsonLines(), new HashSet<string>());
        foreach (var line in lines)
        {
            var name = (string)line["recognizer"]!;
            var inOrder = (string?)line["state"] switch
            {
                "began" => active.Add(name),
                "changed" => active.Contains(name),
                "ended" or "cancelled" => active.Remove(name),
                "absent" => true,
                _ => !active.Contains(name),
            };
            Assert.True(inOrder, $"Out of order: {line.ToJsonString()}");
        }

        Assert.Empty(active);
        return lines;
    }
}
