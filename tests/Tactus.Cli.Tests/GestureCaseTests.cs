using System.Text.Json.Nodes;

namespace Tactus.Cli.Tests;

/// <summary>The traces in Cases/, each with its expected events and the reason for them in expected.json.</summary>
public class GestureCaseTests
{
    private static readonly string Folder = Repository.PathOf("tests/Tactus.Cli.Tests/Cases");
    private static readonly JsonObject Expected = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "expected.json")))!.AsObject();

    public static TheoryData<string> Names => [.. Expected.Select(entry => entry.Key)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_trace_gives_its_expected_events(string name)
    {
        var lines = ToolRun.Of("replay", Path.Combine(Folder, name + ".jsonl"), "--json", "--explain").BalancedEvents();

        foreach (var (recognizer, steps) in Expected[name]!["events"]!.AsObject())
        {
            var own = lines.FindAll(line => (string?)line["recognizer"] == recognizer);
            var events = own.FindAll(line => (string?)line["state"] is not ("failed" or "waited" or "absent"));
            Assert.Equal(steps!.AsArray().Select(step => step!), events.Where(e => (string?)e["state"] != "changed"), Matches);
            if ((string?)Expected[name]!["failed"]?[recognizer] is { } reason)
            {
                Assert.Contains(reason, own.Select(line => (string?)line["reason"]));
            }

            foreach (var (key, most) in Expected[name]!["maxStep"]?[recognizer]?.AsObject() ?? [])
            {
                var jumps = events.Zip(events.Skip(1), (before, after) => Math.Abs((double)after[key]! - (double)before[key]!));
                Assert.InRange(jumps.Max(), 0, (double)most!);
            }
        }
    }

    private static bool Matches(JsonNode expected, JsonNode actual) => expected.AsObject().All(field =>
        field.Value!.AsValue().TryGetValue<double>(out var number)
            ? Math.Abs((double)actual[field.Key]! - number) <= Tolerance(field.Key, number)
            : JsonNode.DeepEquals(field.Value, actual[field.Key]));

    private static double Tolerance(string key, double expected) => key switch
    {
        "vx" or "vy" => Math.Max(5, Math.Abs(expected) / 10),
        "scale" => 0.02,
        _ => 1,
    };
}
