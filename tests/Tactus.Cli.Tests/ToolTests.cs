namespace Tactus.Cli.Tests;

public sealed class ToolTests : IDisposable
{
    private const string OneTap = """
        {"tactus":1,"author":"kept"}
        {"t":0,"phase":"down","id":1,"x":10,"y":20,"tilt":3}
        {"t":50,"phase":"up","id":1,"x":10,"y":20}

        """;

    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Fact]
    public void The_readme_shows_what_its_command_prints()
    {
        var run = ToolRun.Of("replay", Repository.PathOf("samples/traces/photo.jsonl"));

        Assert.Contains("pinch", run.Output);
        Assert.Contains(run.Output, File.ReadAllText(Repository.PathOf("README.md")));
    }

    [Fact]
    public void Explaining_adds_failures_and_waits_as_sentences()
    {
        var (plain, explained) = (ToolRun.WithInput(OneTap, "replay", "-"), ToolRun.WithInput(OneTap, "replay", "-", "--explain"));

        Assert.DoesNotContain("failed", plain.Output);
        Assert.Contains("longPress failed at 50 ms: lifted after 50 ms, needs 500", explained.Output);
        Assert.Contains("tap waited 300 ms for doubleTap", explained.Output);
    }

    [Fact]
    public void Explaining_adds_the_hand_overs_that_were_recorded()
    {
        var trace = OneTap.Replace(
            "\"phase\":\"up\"",
            """ "phase":"up","handOvers":[{"t":9,"recognizer":"pan","from":"list","to":"sheet","direction":"down","reason":"atLimit"}]""",
            StringComparison.Ordinal);

        Assert.Contains("list handed over to sheet at 9 ms", ToolRun.WithInput(trace, "replay", "-", "--explain").Output);
        Assert.Contains("\"state\":\"handedOver\"", ToolRun.WithInput(trace, "replay", "-", "--explain", "--json").Output);
    }

    [Fact]
    public void A_shape_is_printed_with_its_name_and_score()
    {
        const string Shape = """{"id":"draw","type":"shape","shapes":[{"name":"vee","strokes":[[[0,0],[1,2],[2,0]]]}]}""";
        const string Trace = $$"""
            {"tactus":1,"scene":[{"bounds":[0,0,99,99],"recognizers":[{{Shape}}]}]}
            {"t":0,"phase":"down","id":1,"x":10,"y":10}
            {"t":50,"phase":"move","id":1,"x":30,"y":50}
            {"t":99,"phase":"up","id":1,"x":50,"y":10}
            """;

        Assert.Contains("vee, score 1.00", ToolRun.WithInput(Trace, "replay", "-").Output);
        Assert.Contains("\"shape\":\"vee\",\"score\":1,", ToolRun.WithInput(Trace, "replay", "-", "--json").Output);
    }

    [Fact]
    public void A_scene_file_replaces_the_scene_and_its_names_cannot_steer_the_terminal()
    {
        File.WriteAllText(_file, """[{"id":"a","bounds":[0,0,99,99],"recognizers":[{"id":"\u001b[2Jmine","type":"tap"}]}]""");

        Assert.Contains("?[2Jmine", ToolRun.WithInput(OneTap, "replay", "-", "--scene", _file).Output);
    }

    [Fact]
    public void A_scene_file_may_have_comments_and_trailing_commas()
    {
        File.WriteAllText(_file, """
            // The whole screen.
            [{"id": "a", "bounds": [0, 0, 99, 99,], /* one */ "recognizers": [{"id": "mine", "type": "tap",},],},] // no more
            """);

        Assert.Contains("mine", ToolRun.WithInput(OneTap, "replay", "-", "--scene", _file).Output);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF \r\n")]
    [InlineData("// To do.\n/* Soon. */")]
    public void A_scene_file_that_is_empty_says_so(string text)
    {
        File.WriteAllText(_file, text);

        Assert.EndsWith(":1: the file is empty, and should hold a scene", ToolRun.WithInput(OneTap, "replay", "-", "--scene", _file).Error);
    }

    [Fact]
    public void Converting_a_trace_keeps_the_fields_that_are_unknown() =>
        Assert.Equal(OneTap, ToolRun.WithInput(OneTap, "convert", "-").Output);

    [Fact]
    public void A_recording_without_a_resolution_says_that_scale_sets_it()
    {
        const string recording = """
            $ adb shell getevent -lt
            [ 1.000000] EV_ABS ABS_X 00000064
            [ 1.000000] EV_ABS ABS_Y 000000c8
            [ 1.000000] EV_KEY BTN_TOUCH DOWN
            [ 1.000000] EV_SYN SYN_REPORT 00000000

            """;

        var plain = ToolRun.WithInput(recording, "convert", "-");
        var scaled = ToolRun.WithInput(recording, "convert", "-", "--scale", "2.5");

        Assert.Contains("--scale", plain.Error);
        Assert.Equal((100, 40, ""), ((double)plain.JsonLines()[1]["x"]!, (double)scaled.JsonLines()[1]["x"]!, scaled.Error));
    }

    [Theory]
    [InlineData("", "replay -", "stdin:1: the file is empty")]
    [InlineData("\nhello\n", "replay -", "stdin:2: the format is unknown; the known ones are Tactus trace, evemu")]
    [InlineData(OneTap + "{}\n", "convert -", "stdin:4: 't' is missing")]
    [InlineData("", "replay absent.jsonl", "absent.jsonl: no such file")]
    [InlineData("", "replay .", ".: this is a folder")]
    [InlineData(OneTap, "replay - --scene absent.json", "absent.json: no such file")]
    [InlineData(OneTap, "replay - --scale 0", "--scale must be a number")]
    [InlineData(OneTap, "replay - --scale 2,5", "--scale must be a number")]
    [InlineData(OneTap, "plot - --from 1,5s", "--from must be a time such as")]
    [InlineData(OneTap, "plot - --to 1e30", "--to must be a time such as")]
    [InlineData(OneTap, "plot - --from 2s --to 1999", "--from must not be later than --to")]
    public void Bad_input_gets_one_line_with_its_cause(string input, string command, string message)
    {
        var run = ToolRun.WithInput(input, command.Split(' '));

        Assert.NotEqual(0, run.Status);
        Assert.StartsWith($"tactus: {message}", run.Error);
        Assert.DoesNotContain('\n', run.Error);
    }

    [Fact]
    public void What_came_before_a_bad_line_is_still_printed() =>
        Assert.Contains("\"recognized\"", ToolRun.WithInput(OneTap + "oops\n", "replay", "-", "--json").Output);
}
