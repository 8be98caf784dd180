using Tactus.Traces;

namespace Tactus.Tests.Traces;

public class RecordingTests : Stage
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void A_layout_that_changes_between_touches_is_replayed_as_it_was()
    {
        var (card, tap) = (Child(), Tap());
        card.Add(tap);

        var replayed = RecordAndReplay(() =>
        {
            Hand.Tap((10, 10));
            card.SetBounds(new Box(500, 500, 100, 100));
            Hand.Tap((10, 10));
            tap.WaitsFor(Child(800, 0).Add(Tap("late", 2)));
            Hand.Tap((810, 10));
            Hand.Tap((510, 510));
            Wait(1000);
            tap.IsEnabled = false;
            Hand.Tap((510, 510));
            Engine.Settings = new GestureSettings { Touch = new Thresholds { MultiTapInterval = Ms(50) } };
            Hand.Tap((810, 10), taps: 2);
        });

        Expect("tap Recognized", "tap Recognized");
        Assert.Equal(Events.Select(e => (e.Time, e.Position)), replayed.Select(e => (e.Time, e.Position)));
    }

    [Fact]
    public void Recognizers_that_share_a_name_or_have_none_get_ids_of_their_own()
    {
        Child().Add(new TapRecognizer());
        Child(500).Add(Tap());

        var replayed = RecordAndReplay(() =>
        {
            Hand.Tap((10, 10));
            Hand.Tap((510, 10));
        });

        Assert.Equal(["tap", "tap-3"], replayed.Select(e => e.Recognizer.Name));
    }

    [Fact]
    public void What_is_code_is_marked_and_the_trace_still_opens()
    {
        Root.Add(Tap()).WaitsFor(Root.Add(new Custom { Name = "circle" })).ShouldBegin = _ => true;

        Assert.Single(RecordAndReplay(() => Hand.Tap((1, 1))));

        Assert.Collection(_warnings, first => Assert.Contains("'tap' had hooks", first), second => Assert.Contains("'circle'", second));
    }

    [Fact]
    public void The_recorder_flushes_at_each_lift_and_stops_when_disposed()
    {
        var file = new MemoryStream();
        var recorder = new TraceRecorder(Engine, new BufferedStream(file));

        Hand.Tap((1, 1));
        var atLift = file.ToArray();
        recorder.Dispose();
        Hand.Tap((1, 1));

        Assert.Equal(3, atLift.Count(character => character == '\n'));
        Assert.Equal(atLift, file.ToArray());
    }

    [Fact]
    public void Every_field_of_a_sample_survives_writing_and_reading()
    {
        var now = new TimeSpan(17_000_000_001_234_567);
        TraceSample[] samples =
        [
            new(new(now, PointerPhase.Down, -4, (0.1, -1e-7))
            {
                Kind = PointerKind.Pen,
                Button = PointerButton.Middle,
                Modifiers = ModifierKeys.Shift | ModifierKeys.Meta,
                Pressure = 0.25,
            }),
            new(new(now, PointerPhase.Scroll, 1, default) { Scroll = (1, 2) }) { StartsFrame = true },
            new(new(now, PointerPhase.Magnify, 1, default) { Scale = 1.1 }),
            new(new(now, PointerPhase.Rotate, 1, default) { Degrees = -3 }),
        ];
        var file = new MemoryStream();

        using (var writer = new TraceWriter(file))
        {
            Array.ForEach(samples, writer.Write);
        }

        Assert.Equal(samples, new TraceReader(new MemoryStream(file.ToArray()), "a").ReadSamples());
    }

    [Fact]
    public void A_trace_plays_against_other_recognizers_by_the_names_of_elements()
    {
        var moved = Root.AddChild(new SceneElement(new Box(900, 900, 10, 10)) { Name = "button" });
        moved.Add(new PressRecognizer { Name = "named" });
        Child().Add(new PressRecognizer { Name = "hit" });
        var player = new TracePlayer(Engine);

        player.Play(new(new(default, PointerPhase.Down, 1, (1, 1))) { Target = "button" });
        player.Play(new(new(default, PointerPhase.Down, 2, (1, 1))) { Target = "gone" });
        player.Finish();

        Expect("named Began", "hit Began", "named Cancelled", "hit Cancelled");
    }

    private List<GestureEvent> RecordAndReplay(Action touch)
    {
        var file = new MemoryStream();
        using (new TraceRecorder(Engine, file))
        {
            touch();
        }

        var trace = new TraceReader(new MemoryStream(file.ToArray()), "a.jsonl", _warnings.Add);
        var player = new TracePlayer(trace.Scene);
        var replayed = new List<GestureEvent>();
        player.Engine.Events.Subscribe(replayed.Add);
        player.PlayToEnd(trace.ReadSamples());
        return replayed;
    }

    private sealed class Custom : DiscreteRecognizer;
}
