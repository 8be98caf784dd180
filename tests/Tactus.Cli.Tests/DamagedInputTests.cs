namespace Tactus.Cli.Tests;

/// <summary>Seeded damage to a small file in each format.</summary>
public class DamagedInputTests
{
    private const int Runs = 400;

    private const string Trace = """
        {"tactus":1,"settings":{"touch":{"slop":9}},"scene":[{"id":"a","bounds":[0,0,99,99],"recognizers":[
        """ + """
        {"id":"h","type":"longPress","durationMs":10},{"id":"p","type":"pan","after":["h"],"kinds":["touch"]}]}]}
        {"t":0,"phase":"down","id":1,"x":1,"y":2,"target":"b","elements":[{"id":"b","parent":"a","bounds":[0,0,9,9]}]}
        {"t":20,"phase":"up","id":1,"x":50,"y":2,"modifiers":["shift"],"pressure":0.5}
        {"t":30,"phase":"magnify","id":1,"x":50,"y":2,"scale":2}
        """;

    private const string ProtocolA = """
        A: 35 0 4000 0 0 20
        A: 36 0 4000 0 0 20
        E: 0.10 0003 0039 1
        E: 0.10 0003 0035 10
        E: 0.10 0003 0036 20
        E: 0.10 0000 0002 0
        E: 0.10 0000 0000 0
        E: 0.20 0000 0000 0
        """;

    private static readonly string[] Splinters =
    [
        "", "-", "0", "9999999999", "e308", "e-320", "\n", "\"", "\\ud800", "null", "[", "]", "{", "}", ",", " ", "\0", "a", "h", ".",
        ":", ": ", "- ", "'", "\\", "#", "&a ", "*a", "!", "? ", "|", "\t", "\e[", "^C", "\n$ ", "\n---\n", "\u2028", "\u0663", "\ufffd",
    ];

    private static readonly Dictionary<string, string> Files = new(OneDrag.Files)
    {
        ["trace with a scene"] = Trace,
        ["protocol A"] = ProtocolA,
        ["several libinput devices"] = LibinputTests.TwoDevices,
        ["Appium log"] = WebDriverTests.AppiumLog,
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_ends_in_balanced_events_or_in_one_line_that_says_where(string name) => Assert.All(Enumerable.Range(0, Runs), seed =>
    {
        var (random, text) = (new Random(seed), Files[name]);
        for (var cuts = random.Next(1, 4); cuts > 0; cuts--)
        {
            text = Damage(text, random);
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

    private static string Damage(string text, Random random)
    {
        var at = random.Next(text.Length);
        var end = Math.Min(at + random.Next(80), text.Length);
        return random.Next(8) switch
        {
            0 => text[..(at + 1)],
            1 => text[..at] + " " + text[end..],
            2 => text[..end] + text[at..],
            _ => text[..at] + Splinters[random.Next(Splinters.Length)] + text[Math.Min(at + random.Next(3), text.Length)..] + "\n",
        };
    }
}
