using Avalonia.VisualTree;
using Tactus.Traces;

namespace Tactus.Avalonia.Tests;

public class InspectorTests : Desk
{
    private readonly ControlElement _tile;

    public InspectorTests()
    {
        _tile = Put(Tile(), width: 1000, height: 1000).Gestures();
        Touch.SetShowInspector(Window, true);
        Settle();
    }

    private Inspector? Overlay => Window.FindDescendantOfType<Inspector>();

    private List<string?> Texts => [.. Overlay!.GetVisualDescendants().OfType<TextBlock>().Select(block => block.Text)];

    [AvaloniaFact]
    public void It_shows_each_state_and_why_each_one_failed_and_lets_touches_through()
    {
        _tile.Tap(name: "tap");
        _tile.Pan(name: "pan").WaitsFor(_tile.Swipe(name: "swipe"));
        _tile.Pinch("pinch").IsEnabled = false;

        Hand.Down((700, 950)).MoveTo((714, 950));
        Settle();
        Assert.Equal(
            ["tap", "failed: moved 14 px, limit 10", "swipe", "undecided", "pan", "waiting for swipe", "pinch",
                "took no part: it is disabled"],
            Texts[1..9].Chunk(2).OrderBy(row => Array.IndexOf(["tap", "swipe", "pan", "pinch"], row[0])).SelectMany(row => row));
    }

    [AvaloniaFact]
    public void It_names_a_gesture_that_the_press_just_missed()
    {
        Put(Tile(), 100, 100, 20, 20).Gestures().Tap(name: "close");
        Put(Tile(), 500, 500).Gestures().Tap(name: "far");
        Hand.Tap((127, 110));
        Assert.Equal(["close", "took no part: it was not under the pointer, which landed 7 px from Border"], Texts[1..3]);
        Assert.DoesNotContain("far", Texts);
    }

    [AvaloniaFact]
    public void Alt_and_a_mouse_drag_pinch_and_turn_only_while_it_shows()
    {
        _tile.Pinch("pinch").SimultaneousWith(_tile.Rotate("rotate"));
        (Hand.Kind, Hand.Modifiers) = (PointerKind.Mouse, ModifierKeys.Alt);

        Hand.Drag((600, 500), (550, 600), Ms(200));
        Assert.Equal(2, Events.Last(e => e.Recognizer.Name == "pinch").Scale, precision: 6);
        Assert.Equal(90, Events.Last(e => e.Recognizer.Name == "rotate").Degrees, precision: 6);
        Assert.True(Host.Engine.IsIdle);

        Events.Clear();
        Touch.SetShowInspector(Window, false);
        Hand.Drag((600, 500), (550, 600), Ms(200));
        Assert.Empty(Events);
        Assert.Null(Overlay);
    }

    [AvaloniaFact]
    public async Task It_saves_the_last_interactions_as_a_trace_that_replays()
    {
        _tile.Pan(name: "pan");
        Hand.Drag((100, 100), (200, 100), Ms(50));
        var file = new MemoryStream();
        await Overlay!.Save("mine.jsonl", () => Task.FromResult<Stream>(file));

        var trace = new TraceReader(new MemoryStream(file.ToArray()), "mine.jsonl");
        var player = new TracePlayer(trace.Scene);
        var replayed = new List<GestureEvent>();
        player.Engine.Events.Subscribe(replayed.Add);
        player.PlayToEnd(trace.ReadSamples());
        Assert.Equal(Events.Select(e => (e.State, e.Translation)), replayed.Select(e => (e.State, e.Translation)));
        Assert.Contains("Saved mine.jsonl", Texts);
    }

    [AvaloniaFact]
    public async Task A_file_that_cannot_be_written_is_reported()
    {
        await Overlay!.Save("mine.jsonl", () => throw new IOException("The disk is full."));
        Assert.Contains("Not saved: The disk is full.", Texts);
    }
}
