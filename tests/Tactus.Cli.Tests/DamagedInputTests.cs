namespace Tactus.Cli.Tests;

/// <summary>Seeded damage to a small file in each format.</summary>
public class DamagedInputTests
{
    private const int Runs = 400;

    private const string Trace = """
        {"tactus":1,"settings":{"touch":{"slop":9}},"scene":[{"id":"a","bounds":[0,0,99,99],"recognizers":[{"id":"h","type":"longPress","durationMs":10},{"id":"p","type":"pan","after":["h"],"kinds":["touch"]}]}]}
        {"t":0,"phase":"down","id":1,"x":1,"y":2,"target":"b","elements":[{"id":"b","parent":"a","bounds":[0,0,9,9]}]}
        {"t":20,"phase":"up","id":1,"x":50,"y":2,"modifiers":["shift"],"pressure":0.5}
        {"t":30,"phase":"magnify","id":1,"x":50,"y":2,"scale":2}
        """;

    private const string Evemu = """
        A: 35 0 4000 0 0 20
        A: 36 0 4000 0 0 20
        E: 0.10 0003 0039 1
        E: 0.10 0003 0035 10
        E: 0.10 0003 0036 20
        E: 0.10 0000 0002 0
        E: 0.10 0000 0000 0
        E: 0.20 0000 0000 0
        """;

    private const string Getevent = """
        [ 1.00] EV_ABS ABS_MT_SLOT 00000001
        [ 1.00] EV_ABS ABS_MT_TRACKING_ID 00000001
        [ 1.00] EV_ABS ABS_MT_POSITION_X 00000010
        [ 1.00] EV_SYN SYN_REPORT 00000000
        [ 1.10] EV_ABS ABS_MT_TRACKING_ID ffffffff
        [ 1.10] EV_SYN SYN_REPORT 00000000
        """;

    private static readonly string[] Splinters =
        ["", "-", "0", "9999999999", "e308", "e-320", "\n", "\"", "\\ud800", "null", "[", "}", ",", " ", "\0", "a", "h", "."];

    [Theory]
    [InlineData(Trace)]
    [InlineData(Evemu)]
    [InlineData(Getevent)]
    public void It_ends_in_balanced_events_or_in_one_line_that_says_where(string sound) => Assert.All(Enumerable.Range(0, Runs), seed =>
    {
        var (random, text) = (new Random(seed), sound);
        for (var cuts = random.Next(1, 3); cuts > 0; cuts--)
        {
            var at = random.Next(text.Length - 2);
            text = text[..at] + Splinters[random.Next(Splinters.Length)] + text[(at + random.Next(3))..];
        }

        var run = ToolRun.WithInput(text, "replay", "-", "--json", "--explain");

        if (run.Status == 0)
        {
            run.BalancedEvents();
        }
        else
        {
            Assert.Matches(@"\Atactus: stdin:[0-9]+: .+\z", run.Error);
        }
    });
}
