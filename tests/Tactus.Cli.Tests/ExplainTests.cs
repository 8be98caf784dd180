using Tactus.Cli.Output;

namespace Tactus.Cli.Tests;

public class ExplainTests
{
    private const string OneTap = """
        {"t":0,"phase":"down","id":1,"x":10,"y":20}
        {"t":50,"phase":"up","id":1,"x":10,"y":20}

        """;

    [Theory]
    [InlineData("single-waits", "single waited 300 ms for double")]
    [InlineData("single-waits", "double failed at 350 ms: no next tap came within 300 ms\n")]
    [InlineData("double-wins", "single lost to double, which it waits for (at 250 ms)")]
    [InlineData("pan-blocks-pinch", "pinch lost to pan; make them simultaneous to allow both")]
    [InlineData("list-scrolls", "slide failed at 10 ms: went down, off course by 82.4 degrees, limit 45")]
    [InlineData("long-press-without-samples", "tap lost to longPress (at 500 ms)")]
    [InlineData("no-wait-for-disabled", "double took no part at 0 ms: it is disabled")]
    [InlineData("mixed-buttons", "single took no part at 0 ms: the button was secondary, and it takes primary")]
    [InlineData("three-fingers-no-tap", "it had too many pointers, and sits out until all have lifted")]
    public void It_says_each_thing_once(string name, string sentence) =>
        Assert.Equal(1, ToolRun.Of("replay", Repository.PathOf($"tests/Tactus.Cli.Tests/Cases/{name}.jsonl"), "--explain").Output.AsSpan()
            .Count(sentence));

    [Theory]
    [InlineData(
        """[0,0,99,99],"recognizers":[{"id":"r","type":"tap","kinds":["mouse","pen"]}]""",
        "the pointer was touch, and it takes mouse or pen")]
    [InlineData("""[40,60,99,99],"recognizers":[{"id":"r","type":"tap"}]""", "it was not under the pointer, which landed 50 px from a")]
    [InlineData(
        """[0,0,99,99],"recognizers":[{"id":"r","type":"tap"}]},{"id":"b","bounds":[0,0,99,99]""",
        "landed on another element than a")]
    public void It_says_why_a_recognizer_never_took_part(string element, string cause)
    {
        var trace = Header(element) + OneTap;
        Assert.Contains(cause, ToolRun.WithInput(trace, "replay", "-", "--explain").Output);
        Assert.Equal("absent", (string?)Assert.Single(ToolRun.WithInput(trace, "replay", "-", "--explain", "--json").JsonLines())["state"]);
    }

    [Theory]
    [InlineData("""{"id":"r","type":"longpres"}""", 1, "but is \"longpres\"", "longPress")]
    [InlineData("""{"id":"r","type":"tap","waitsFor":["dobule"]},{"id":"double","type":"tap"}""", 1, "'waitsFor' names 'dobule'", "double")]
    [InlineData("""{"id":"r","type":"swipe","directions":["lfet"]}""", 1, "\"lfet\"", "left")]
    [InlineData("""{"id":"r","type":"tap","tapz":2}""", 0, "recognizer 'r' has no option 'tapz'", "taps")]
    [InlineData("""{"id":"r","type":"tap","TapCount":2}""", 0, "'TapCount'", "taps")]
    [InlineData("""{"id":"r","type":"tap","waitFor":["r"]}""", 0, "'waitFor'", "waitsFor")]
    [InlineData("""{"id":"r","type":"pan","simultaneous":["r"]}""", 0, "'simultaneous'", "simultaneousWith")]
    [InlineData("""{"id":"r","type":"pan","pointers":2}""", 0, "'pointers'", "minPointers")]
    public void A_misspelling_is_named_with_the_nearest_valid_word(string recognizers, int status, string named, string nearest)
    {
        var run = ToolRun.WithInput(Header($"""[0,0,99,99],"recognizers":[{recognizers}]""") + OneTap, "replay", "-");
        Assert.Equal(status, run.Status);
        Assert.Contains(named, run.Error);
        Assert.EndsWith($"Did you mean '{nearest}'?", run.Error);
    }

    [Fact]
    public void A_field_that_is_simply_unknown_is_ignored_in_silence() => Assert.Empty(ToolRun.WithInput(
        Header("""[0,0,9,9],"note":1,"recognizers":[{"id":"r","type":"tap","comment":"x"}]""") + OneTap, "replay", "-").Error);

    [Theory]
    [InlineData(true, null, true)]
    [InlineData(true, "", true)]
    [InlineData(true, "1", false)]
    [InlineData(false, null, false)]
    public void Colour_is_for_terminals_without_NO_COLOR_and_never_for_JSON(bool isTerminal, string? noColor, bool expected)
    {
        var colour = Terminal.WantsColour(isTerminal, name => name == "NO_COLOR" ? noColor : null);
        Assert.Equal(expected, ToolRun.Run("{\"tactus\":1}\n" + OneTap, colour, "replay", "-").Output.Contains('\e'));
        Assert.DoesNotContain('\e', ToolRun.Run("{\"tactus\":1}\n" + OneTap, colour, "replay", "-", "--json").Output);
    }

    [Fact]
    public void A_long_file_shows_progress_on_standard_error()
    {
        var moves = string.Concat(Enumerable.Repeat("""{"t":0,"phase":"move","id":1,"x":1,"y":1}""" + "\n", 250_000));
        var run = ToolRun.WithInput("{\"tactus\":1}\n" + moves, "replay", "-", "--json");
        Assert.Equal(("", "tactus: read 250,000 samples"), (run.Output, run.Error));
    }

    [Theory]
    [InlineData("--help")]
    [InlineData("plot --help")]
    public void Help_has_examples(string command) =>
        Assert.Contains("  tactus plot bug.jsonl -o bug.svg", ToolRun.Of(command.Split(' ')).Output);

    private static string Header(string element) => $$"""{"tactus":1,"scene":[{"id":"a","bounds":{{element}}}]}""" + "\n";
}
