using System.Text.Json.Nodes;

namespace Tactus.Cli.Tests;

/// <summary>Other people's recordings of real touchscreens, through the whole tool.</summary>
public class RealRecordingTests
{
    [Theory]
    [InlineData("evemu/")]
    [InlineData("evemu-multitouch/")]
    [InlineData("getevent/")]
    [InlineData("getevent-other/")]
    [InlineData("evtest/")]
    [InlineData("libinput/")]
    [InlineData("webdriver/")]
    public void Each_recording_gives_its_contacts_and_the_gestures_that_its_author_named(string source)
    {
        var folder = Repository.SharedPathOrSkip("data/recordings");
        var recordings = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")))!.AsObject()
            .Where(entry => entry.Key.StartsWith(source, StringComparison.Ordinal))
            .ToList();

        Assert.NotEmpty(recordings);
        Assert.All(recordings, entry => Check(Path.Combine(folder, entry.Key), entry.Value!));
    }

    private static void Check(string path, JsonNode expected)
    {
        var trace = ToolRun.Of("convert", path);
        var replay = ToolRun.Of("replay", path, "--json");
        var finished = replay.BalancedEvents().FindAll(e => (string?)e["state"] is "recognized" or "ended");
        var counts = finished.CountBy(e => (string)e["recognizer"]!).ToDictionary();

        Assert.Equal(replay.Output, ToolRun.WithInput(trace.Output, "replay", "-", "--json").Output);
        if (expected["contacts"] is { } contacts)
        {
            Assert.Equal((int)contacts, trace.JsonLines().Count(line => (string?)line["phase"] == "down"));
        }

        if (expected["exactly"] is { } exactly)
        {
            Assert.Equal(exactly.AsObject().ToDictionary(entry => entry.Key, entry => (int)entry.Value!), counts);
        }

        if (expected["pinch"] is { } range)
        {
            var pinch = Assert.Single(finished, e => (string?)e["recognizer"] == "pinch");
            Assert.InRange((double)pinch["scale"]!, (double)range[0]!, (double)range[1]!);
        }

        if ((string?)expected["pan"] is { } heading)
        {
            var pan = Assert.Single(finished, e => (string?)e["recognizer"] == "pan");
            var (dx, dy) = ((double)pan["dx"]!, (double)pan["dy"]!);
            Assert.Contains(heading, new[] { "any", Math.Abs(dx) > Math.Abs(dy) ? (dx > 0 ? "right" : "left") : (dy > 0 ? "down" : "up") });
            Assert.Empty(counts.Keys.Intersect(["tap", "doubleTap", "twoFingerTap", "longPress"]));
        }
    }
}
