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

    private static string Pointer(string type, params string[] actions) =>
        $"{{'type':'pointer','id':'{type}','parameters':{{'pointerType':'{type}'}},'actions':[{string.Join(',', actions)}]}}";

    private static string Request(params string[] sources) => $"{{'actions':[{string.Join(',', sources)}]}}".Replace('\'', '"');
}
