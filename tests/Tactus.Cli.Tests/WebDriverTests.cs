namespace Tactus.Cli.Tests;

public class WebDriverTests
{
    // One tap, which is logged three times and shortened once, and then the same tap again.
    internal const string AppiumLog = """
        2024-05-01 10:00:00:100 [HTTP] --> POST /session/4f2a/element {"using":"id","value":"it's [here"}
        2024-05-01 10:00:00:200 [HTTP] {"actions":[{"type":"pointer","id":"f","actions":[{"type":"pointerMove","x":5,"y":6},{"ty...
        2024-05-01 10:00:00:201 [debug] [Driver@1a] Received the following W3C actions: [
        2024-05-01 10:00:00:201 [debug] [Driver@1a]   {"type": "pointer", "id": "f", "parameters": {"pointerType": "touch"},
        2024-05-01 10:00:00:201 [debug] [Driver@1a]    "actions": [{"type": "pointerMove", "x": 5, "y": 6},
        2024-05-01 10:00:00:201 [debug] [Driver@1a]      {"type": "pointerDown"}, {"type": "pointerUp"}]}
        2024-05-01 10:00:00:201 [debug] [Driver@1a] ]
        [Proxy] body: {"actions":[{"id":"f","actions":[{"y":6,"x":5,"type":"pointerMove"},{"type":"pointerDown"},{"type":"pointerUp"}]}]}
        2024-05-01 10:00:02:200 [HTTP] {"actions":[{"id":"f","actions":[{"type":"pointerMove","x":5,"y":6},
        2024-05-01 10:00:02:200 [HTTP] {"type":"pointerDown"},{"type":"pointerUp"}]}]}
        2024-05-01 10:00:02:300 [HTTP] <-- POST /session/4f2a/actions 200
        """;

    private const string Down = "{'type':'pointerDown'}";
    private const string Up = "{'type':'pointerUp'}";

    [Fact]
    public void A_tick_lasts_as_long_as_its_longest_action_and_a_move_without_a_duration_fills_it()
    {
        var request = Request(
            Pointer("touch", Down, "{'type':'pointerMove','x':30,'y':0}", Up),
            "{'type':'none','actions':[{'type':'pause','duration':100},{'type':'pause','duration':30}]}",
            Pointer("pen", Down, "{'type':'pointerMove','duration':15,'x':0,'y':3}", "{'type':'pointerCancel'}"));

        Assert.Equal(
            "down 1 0,0; down 2 0,0 pen; move 1 10,0; move 2 0,2 pen; move 2 0,3 pen; "
            + "move 1 20,0; move 1 30,0; up 1 30,0; cancel 2 0,3 pen",
            Samples.Of(request));
        Assert.Equal([0, 0, 110, 110, 115, 120, 130, 130, 130], Samples.TimesOf(request));
    }

    [Fact]
    public void A_mouse_hovers_and_is_down_from_its_first_button_to_its_last() => Assert.Equal(
        "hover 1 1,2 mouse; down 1 1,2 mouse secondary 0.5; up 1 1,2 mouse secondary; down 1 1,2 mouse middle",
        Samples.Of(Request("""
            {'type':'pointer','actions':[{'type':'pointerMove','x':1,'y':2,'pressure':0}, {'type':'pointerDown','button':2,'pressure':0.5},
            {'type':'pointerDown','button':0}, {'type':'pointerUp','button':2}, {'type':'pointerUp','button':0},
            {'type':'pointerUp','button':0}, {'type':'pointerDown','button':4}, {'type':'pointerDown','button':1}]}
            """)));

    [Fact]
    public void A_wheel_moves_the_content_the_other_way_and_carries_the_keys_that_are_held() => Assert.Equal(
        "scroll 0 7,8 mouse [control] 0 -50; scroll 0 7,8 mouse [control] 0 -50; scroll 0 0,0 mouse 4 0",
        Samples.Of(Request(
            "{'type':'wheel','actions':[{'type':'scroll','x':7,'y':8,'deltaY':100,'duration':20},{'type':'pause'},"
            + "{'type':'scroll','deltaX':-4}]}",
            @"{'type':'key','actions':[{'type':'keyDown','value':'\uE009'},{'type':'keyUp','value':'\uE009'}]}")));

    [Fact]
    public void Each_element_is_given_a_place_of_its_own_with_a_warning()
    {
        static string MoveTo(string key, string id) => $"{{'type':'pointerMove','x':1,'y':0,'origin':{{'{key}':'{id}'}}}}";

        var run = Samples.Convert(Request(Pointer(
            "touch", MoveTo("element-6066-11e4-a52e-4f735466cecf", "a"), Down, MoveTo("ELEMENT", "b"), MoveTo("ELEMENT", "a"))));

        Assert.Equal("down 1 201,200; move 1 201,400; move 1 201,200", Samples.Of(run));
        Assert.Contains("where their elements are", run.Error);
    }

    [Theory]
    [InlineData("@")]
    [InlineData("[@]")]
    [InlineData("""{"method":"input.performActions","params":{"context":"c","actions":[@]}}""")]
    [InlineData("""[W3C (4f2a)] Calling AppiumDriver.performActions() with args: [[@],"4f2a"]""")]
    [InlineData("[1.5][INFO]: [4f2a] COMMAND PerformActions {\n\"actions\": [ @ ]\n}\n[1.6][INFO]: [4f2a] RESPONSE PerformActions")]
    [InlineData("""$ curl -d '{"actions":[@]}' $DRIVER/actions""")]
    public void The_sources_are_found_in_whatever_wraps_them(string wrapper) =>
        Assert.Equal("down 1 0,0; up 1 0,0", Samples.Of(wrapper.Replace("@", Pointer("touch", Down, Up).Replace('\'', '"'))));

    [Theory]
    [InlineData("DEBUG POST /actions {'actions': [{'type': 'pointer', 'actions': [{'type': 'pointerDown', 'width': None}]}]}")]
    [InlineData("""{"level":"info","text":"body {\"actions\":[{\"type\":\"pointer\",\"actions\":[{\"type\":\"pointerDown\"}]}]}"}""")]
    public void A_request_may_be_a_Python_dictionary_or_lie_in_a_string(string log) => Assert.Equal("down 1 0,0 mouse", Samples.Of(log));

    [Fact]
    public void A_request_counts_once_however_often_it_is_logged()
    {
        Assert.Equal("down 1 5,6; up 1 5,6; down 1 5,6; up 1 5,6", Samples.Of(AppiumLog));
        Assert.Equal([0, 0, 1000, 1000], Samples.TimesOf(AppiumLog));
        Assert.DoesNotContain("cut short", Samples.Convert(AppiumLog).Error);
    }

    [Theory]
    [InlineData("'duration':50", "'duration':900")]
    [InlineData("'x':1,'y':2", "'x':2,'y':1")]
    [InlineData("'x':1,", "'x':1.5,")]
    [InlineData("'button':0", "'button':2")]
    [InlineData("'viewport'", "'pointer'")]
    public void Requests_that_differ_in_anything_are_no_copies(string one, string other)
    {
        var first = Pointer(
            "pen",
            "{'type':'pointerMove','origin':'viewport','x':1,'y':2}",
            "{'type':'pointerDown','button':0},{'type':'pause','duration':50},{'type':'pointerUp','button':0}");

        Assert.Equal(2, Downs($"[HTTP] {Request(first)}\n[Proxy] body: {Request(first.Replace(one, other))}"));
        Assert.Equal(1, Downs($"[HTTP] {Request(first)}\n[Proxy] body: {Request(first.Replace(":[", ":[{'type':'pause'},"))}"));
    }

    [Theory]
    [InlineData("first tap:", "second tap:")]
    [InlineData("test_open DEBUG POST /session/abcd/actions", "test_shut DEBUG POST /session/beef/actions")]
    public void The_same_request_at_no_new_stage_is_another_request(string first, string second) =>
        Assert.Equal(2, Downs($"{first} {Request(Pointer("touch", Down, Up))}\n{second} {Request(Pointer("touch", Down, Up))}"));

    [Fact]
    public void A_shortened_request_is_a_copy_only_of_one_that_starts_as_it_does()
    {
        var run = Samples.Convert(
            $"[HTTP] {Request(Pointer("touch", Down, Up))}\n[Proxy] body: {Request(Pointer("touch", To(5), Down))[..^4]}...\n");

        Assert.Equal("down 1 0,0; up 1 0,0; down 1 5,5", Samples.Of(run));
        Assert.Contains("stdin:2: the request is cut short", run.Error);
    }

    [Theory]
    [InlineData("[HTTP] --> DELETE /session/4f2a/actions\n[HTTP] {}\n[HTTP] <-- DELETE /session/4f2a/actions 200")]
    [InlineData("[1.5][INFO]: [4f2a] COMMAND ReleaseActions {\n}")]
    [InlineData("[W3C] Calling AppiumDriver.releaseActions() with args: [\"4f2a\"]")]
    [InlineData("""{"id":7,"method":"input.releaseActions","params":{"context":"c"}}""")]
    [InlineData("{\n\"url\": \"/session/4f2a/actions\",\n\"method\": \"DELETE\"\n}")]
    [InlineData("$ curl -XDELETE $DRIVER/actions")]
    public void Release_Actions_lifts_the_pointers_and_the_keys(string release) => Assert.Equal(
        "down 1 5,5 [shift]; up 1 5,5 [shift]; down 1 9,9",
        Samples.Of(Request(@"{'type':'key','actions':[{'type':'keyDown','value':'\uE008'}]}", Pointer("touch", To(5), Down))
            + $"\n{release}\n{Request(Pointer("touch", To(9), Down))}"));

    [Fact]
    public void Release_Actions_may_be_one_of_a_list_of_commands() => Assert.Equal(
        "down 1 5,5; up 1 5,5", Samples.Of($$"""[{{Request(Pointer("touch", To(5), Down))}},{"method":"input.releaseActions"}]"""));

    [Fact]
    public void A_list_that_ChromeDriver_has_shortened_stops_every_source_there_and_no_pointer_goes_on()
    {
        var run = Samples.Convert(Request(Pointer("touch", To(5), Down, "'...'"), Pointer("pen", To(1), Down, Up), "'...'")
            + $"\n{Request(Pointer("touch", To(9), Down))}");

        Assert.Equal("hover 2 1,1 pen; down 1 5,5; down 2 1,1 pen; cancel 2 1,1 pen; cancel 1 5,5; down 1 9,9", Samples.Of(run));
        Assert.Contains("stdin:1: the request is cut short", run.Error);
    }

    [Theory]
    [InlineData("{'type':'pointerMove','x':4}", "'y' is missing from a position")]
    [InlineData("{'type':'pointerMove','X':4,'Y':4}", "'x' is missing from a position")]
    [InlineData(Down, "before any move has given it a position")]
    public void A_position_that_is_missing_gives_a_warning(string action, string warning) =>
        Assert.Contains(warning, Samples.Convert(Request(Pointer("touch", action))).Error);

    [Fact]
    public void A_recording_below_the_actions_is_not_left_out_in_silence() => Assert.Contains(
        "stdin:5: the evemu data from here on is left out",
        Samples.Convert($"{Request(Pointer("touch", Down))}\n{OneDrag.Files["evemu"]}").Error);

    [Fact]
    public void A_pointer_stays_down_from_one_request_to_the_next() =>
        Assert.Equal([0, 0], Samples.TimesOf($"{Request(Pointer("touch", Down))}\n{Request(Pointer("touch", Up))}"));

    [Fact]
    public void A_move_of_a_year_takes_a_thousand_steps()
    {
        var times = Samples.TimesOf(Request(Pointer("touch", Down, "{'type':'pointerMove','duration':31536000000,'x':5000}"))).ToList();

        Assert.Equal((1001, 31_536_000_000), (times.Count, times[^1]));
    }

    [Theory]
    [InlineData("{'type':'tap'}", "'type' must be one of pause, pointerMove")]
    [InlineData("{'type':'pause','duration':-1}", "'duration' must be at least 0")]
    [InlineData("{'type':'pause','duration':1e30}", "'duration' must be a number of milliseconds within 10,000 years")]
    [InlineData("{'type':'pause','duration':3e14},{'type':'pause','duration':3e14}", "the actions last longer than the limit")]
    [InlineData("{'type':'pointerMove','x':'1'}", "'x' must be a finite number")]
    [InlineData("{'type':'pointerMove','x':1,'y':null}", "'y' must be a finite number, but is null")]
    [InlineData("{'type':'scroll','x':1,'y':1,'deltaY':null}", "'deltaY' must be a finite number, but is null")]
    [InlineData("{'type':'pointerMove','x':1e300}", "the position of pointer 1 is")]
    [InlineData("{'type':'pause',}", "not valid JSON")]
    public void A_bad_action_is_refused_at_its_line(string action, string cause) =>
        Assert.StartsWith($"tactus: stdin:2: {cause}", Samples.Convert(Request(Pointer("touch", Down, $"\n{action}"))).Error);

    [Fact]
    public void No_more_than_256_pointers_may_be_down()
    {
        static ToolRun Press(int count) => Samples.Convert(Request([.. Enumerable.Repeat($"{{'actions':[{Down}]}}", count)]));

        Assert.Equal(0, Press(256).Status);
        Assert.Contains("more pointers are down at once than the limit of 256", Press(257).Error);
    }

    private static int Downs(string log) => Samples.Convert(log).JsonLines().Count(line => (string?)line["phase"] == "down");

    private static string To(int both) => $"{{'type':'pointerMove','x':{both},'y':{both}}}";

    private static string Pointer(string type, params string[] actions) =>
        $"{{'type':'pointer','id':'{type}','parameters':{{'pointerType':'{type}'}},'actions':[{string.Join(',', actions)}]}}";

    private static string Request(params string[] sources) => $"{{'actions':[{string.Join(',', sources)}]}}".Replace('\'', '"');
}
