using System.Text.Json.Nodes;
using Tactus.Traces;

namespace Tactus.Cli.Tests;

/// <summary>The files in Releases/ were written by releases, and are never edited: every later release must open them.</summary>
public class ReleasedTraceTests
{
    private static readonly string Trace = PathOf("version-1.jsonl");

    [Fact]
    public void A_version_1_trace_gives_the_events_that_it_gave_with_every_field_that_they_had()
    {
        Assert.Equal(EventsOf(Trace), ToolRun.Of("replay", Trace, "--json").BalancedEvents(), HasEveryField);
    }

    [Fact]
    public void A_trace_with_hand_overs_gives_the_events_explanations_and_hand_overs_that_it_gave()
    {
        var trace = PathOf("hand-overs-1.jsonl");
        var now = Lines(ToolRun.Of("replay", trace, "--json", "--explain").Output.TrimEnd().Split('\n'));

        // The wording of an explanation may improve.
        var then = EventsOf(trace);
        then.ForEach(line => line.AsObject().Remove("text"));
        Assert.Equal(then, now, HasEveryField);
        Assert.Equal(9, now.Count(line => (string?)line["state"] == "handedOver"));
    }

    [Fact]
    public void A_file_of_shapes_opens_with_every_point_and_option_and_tells_its_shapes_apart()
    {
        var path = PathOf("shapes-1.json");
        using var file = File.OpenRead(path);
        using var copy = new MemoryStream();
        var set = ShapeSet.Load(file, path);
        set.Save(copy);

        Assert.Equal(
            JsonNode.Parse(File.ReadAllText(path))!["shapes"]!.AsArray().ToList(),
            JsonNode.Parse(copy.ToArray())!["shapes"]!.AsArray().ToList(),
            (then, now) => HasEveryField(then!, now!));
        Assert.Equal(["check", "check", "cross", "clockwise", "éclair"], set.Examples.Select(example =>
        {
            var likest = new ShapeScore[1];
            set.Rank(example.Strokes, likest);
            return likest[0].Name;
        }));
    }

    [Fact]
    public void Every_field_of_its_samples_is_read()
    {
        using var file = File.OpenRead(Trace);
        using var copy = new MemoryStream();
        using (var writer = new TraceWriter(copy))
        {
            new TraceReader(file, Trace).ReadSamples().ToList().ForEach(writer.Write);
        }

        var written = System.Text.Encoding.UTF8.GetString(copy.ToArray()).TrimEnd().Split('\n');
        Assert.Equal(File.ReadLines(Trace).Skip(1).Select(line => JsonNode.Parse(line)),
            written.Skip(1).Select(line => JsonNode.Parse(line)), JsonNode.DeepEquals);
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/Tactus.Cli.Tests/Releases/{name}");

    private static List<JsonNode> Lines(IEnumerable<string> lines) => [.. lines.Select(line => JsonNode.Parse(line)!)];

    private static List<JsonNode> EventsOf(string trace) => Lines(File.ReadLines(Path.ChangeExtension(trace, ".events.jsonl")));

    private static bool HasEveryField(JsonNode then, JsonNode now) =>
        then.AsObject().All(field => JsonNode.DeepEquals(field.Value, now[field.Key]));
}
