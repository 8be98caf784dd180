namespace Tactus.Blazor.Tests;

public class TouchActionTests
{
    private static readonly Dictionary<string, (Action<GestureElement> Add, string Expected)> Cases = new()
    {
        ["tap"] = (e => e.Tap(), ""),
        ["double tap"] = (e => e.Tap(taps: 2), "manipulation"),
        ["sideways pan"] = (e => e.Pan(Axis.X), "pan-y pinch-zoom"),
        ["upward swipe and pinch"] = (e => e.Swipe(Directions.Up).SimultaneousWith(e.Pinch()), "pan-x"),
        ["two-finger pan"] = (e => e.Pan(minPointers: 2), "pan-x pan-y"),
        ["transform"] = (e => e.Transform(), "none"),
        ["hold, then drag"] = (e => e.Pan().After(e.LongPress()), ""),
        ["hold, then drag, by name"] = (e => e.Pan().RelateByName(after: "hold"), ""),
        ["disabled pan"] = (e => e.Pan().IsEnabled = false, ""),
        ["mouse pan"] = (e => e.Pan().Kinds = PointerKinds.Mouse, ""),
        ["press"] = (e => e.Press(), ""),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_browser_keeps_what_no_recognizer_wants(string name)
    {
        var element = new SceneElement(default);
        Cases[name].Add(element);
        Assert.Equal(Cases[name].Expected, AreaOptions.TouchAction(element.Recognizers));
    }

    [Fact]
    public async Task A_new_row_keeps_sideways_strokes_from_the_browser_until_it_is_known_to_have_no_actions()
    {
        await using var circuit = new Circuit(new());
        await circuit.Add<SwipeRow>([]);
        await circuit.Receive("[]");
        Assert.Equal("pan-y pinch-zoom", Latest());
        await circuit.Receive(
            "[{'type':'place','id':1,'size':[99,99],'scroll':[0,0],'matrix':[1,0,0,1,0,0],'rest':[1,0,0,1,0,0],'scrollers':[]}]");
        Assert.Equal(string.Empty, Latest());

        string? Latest() => (string?)circuit.Commands.Last(command => (string?)command[0] == "configure")[2]!["touchAction"];
    }
}
