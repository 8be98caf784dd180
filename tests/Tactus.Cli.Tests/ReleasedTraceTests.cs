using System.Text.Json.Nodes;
using Tactus.Traces;

namespace Tactus.Cli.Tests;

/// <summary>The files in Releases/ use all of their format version, and are never edited: every later release must open them.</summary>
public class ReleasedTraceTests
{
    private static readonly string Trace = Repository.PathOf("tests/Tactus.Cli.Tests/Releases/version-1.jsonl");

    [Fact]
    public void A_version_1_trace_gives_the_events_that_it_gave_with_every_field_that_they_had()
    {
        var then = File.ReadLines(Path.ChangeExtension(Trace, ".events.jsonl")).Select(line => JsonNode.Parse(line)!);
        Assert.Equal(then, ToolRun.Of("replay", Trace, "--json").BalancedEvents(), (old, now) =>
            old.AsObject().All(field => JsonNode.DeepEquals(field.Value, now[field.Key])));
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
}
