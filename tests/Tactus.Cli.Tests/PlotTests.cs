using System.Xml.Linq;

namespace Tactus.Cli.Tests;

public sealed class PlotTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Fact]
    public void A_conflict_shows_its_element_its_path_and_each_state_with_its_length_and_reason()
    {
        var run = ToolRun.Of("plot", Repository.PathOf("tests/Tactus.Cli.Tests/Cases/slow-drag-is-pan.jsonl"), "-o", _file);
        var svg = XDocument.Load(_file);

        Assert.Equal((0, ""), (run.Status, run.Output + run.Error));
        Assert.Single(Styled(svg, "element"));
        Assert.Single(Styled(svg, "path"));
        Assert.Contains("pan waiting for 200 ms", Styled(svg, "waiting").Select(bar => bar.Value));
        Assert.Contains("swipe undecided for 270 ms", Styled(svg, "undecided").Select(bar => bar.Value));
        Assert.StartsWith("too slow", Assert.Single(Styled(svg, "failed")).Value);
    }

    [Theory]
    [MemberData(nameof(GestureCaseTests.Names), MemberType = typeof(GestureCaseTests))]
    public void Every_case_gives_a_self_contained_picture_with_all_inside_it(string name)
    {
        var svg = XDocument.Parse(ToolRun.Of("plot", Repository.PathOf($"tests/Tactus.Cli.Tests/Cases/{name}.jsonl")).Output);
        var values = svg.Descendants().Attributes().ToLookup(attribute => attribute.Name.LocalName);
        Assert.All(values["x"].Concat(values["cx"]), x => Assert.InRange((double)x, 0, (double)svg.Root!.Attribute("width")!));
        Assert.All(values["y"].Concat(values["cy"]), y => Assert.InRange((double)y, 0, (double)svg.Root!.Attribute("height")!));
        Assert.Empty(values["href"]);
    }

    [Fact]
    public void Names_from_a_file_stay_text()
    {
        var svg = XDocument.Parse(ToolRun.WithInput(
            """{"tactus":1,"scene":[{"id":"\u0000\uffff]]>","bounds":[0,0,9,9],"recognizers":[{"id":"<script>\u001b&","type":"tap"}]}]}""",
            "plot",
            "-").Output);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.StartsWith("<script>?&", Assert.Single(Styled(svg, "name")).Value);
    }

    [Fact]
    public void A_gap_of_a_year_is_a_sliver()
    {
        var svg = XDocument.Parse(ToolRun.WithInput(
            """
            {"tactus":1}
            {"t":0,"phase":"down","id":1,"x":10,"y":20}
            {"t":31536000000,"phase":"up","id":1,"x":10,"y":20}
            """,
            "plot",
            "-").Output);
        Assert.Single(Styled(svg, "pause"));
        Assert.InRange(svg.Descendants().Count(), 1, 300);
    }

    [Fact]
    public void Neither_bad_input_nor_a_slip_of_the_hand_destroys_a_file()
    {
        File.WriteAllText(_file, """{"tactus":1}""");
        Assert.Equal(1, ToolRun.WithInput("{\"tactus\":1}\n{}\n", "plot", "-", "-o", _file).Status);
        Assert.Contains("-o must name a file other than", ToolRun.Of("plot", _file, "-o", _file).Error);
        Assert.Equal("""{"tactus":1}""", File.ReadAllText(_file));
    }

    [Fact]
    public void A_plot_of_many_taps_is_bounded_and_says_where_it_stops()
    {
        var run = ToolRun.WithInput(Taps(20_000), "plot", "-");

        Assert.InRange(run.Output.Length, 1, 2_000_000);
        Assert.Matches("the plot is full, so it stops at [0-9]+ ms; --from and --to", run.Error);
        Assert.Contains("the plot is full", run.Output);
    }

    [Fact]
    public void A_plot_of_one_endless_scribble_is_bounded_and_whole()
    {
        var moves = Enumerable.Range(1, 200_000).Select(i => Line(i, "move", x: i % 701 * (i % 3)));
        var svg = XDocument.Parse(ToolRun.WithInput($"{{\"tactus\":1}}\n{Line(0, "down")}{string.Concat(moves)}", "plot", "-").Output);

        Assert.InRange(Assert.Single(Styled(svg, "path")).Attribute("points")!.Value.Count(c => c == ','), 10_000, 40_002);
        Assert.Equal("press 1: 200 s, cancelled", Styled(svg, "press").First().Value);
    }

    [Theory]
    [InlineData("--from 1998s", "press 1: 50 ms")]
    [InlineData("--to 2020", "press 1: 50 ms|press 2: 20 ms")]
    [InlineData("--from 1990.02s --to 1992040ms", "press 1: 30 ms|press 2: 40 ms")]
    [InlineData("--from 2010 --to 2020", "press 1: 10 ms")]
    [InlineData("--from 9999s", "")]
    public void A_range_shows_the_presses_in_it_cut_at_its_ends(string range, string presses)
    {
        var run = ToolRun.WithInput(Taps(1000), ["plot", "-", .. range.Split(' ')]);
        var svg = XDocument.Parse(run.Output);

        Assert.Equal(presses, string.Join('|', Styled(svg, "press").Select(bar => bar.Value)));
        Assert.Equal(presses == "" ? "tactus: warning: nothing happens in the range of --from and --to" : "", run.Error);
        Assert.DoesNotContain("cancelled", run.Output);
    }

    private static string Line(int ms, string phase, int x = 10) =>
        $$"""{"t":{{ms}},"phase":"{{phase}}","id":1,"x":{{x}},"y":20}""" + "\n";

    private static string Taps(int count) =>
        "{\"tactus\":1}\n" + string.Concat(Enumerable.Range(0, count).Select(i => Line(i * 2000, "down") + Line((i * 2000) + 50, "up")));

    private static IEnumerable<XElement> Styled(XDocument svg, string style) =>
        svg.Descendants().Where(element => (string?)element.Attribute("class") == style);
}
