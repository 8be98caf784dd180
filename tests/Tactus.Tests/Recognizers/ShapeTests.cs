using Tactus.Traces;
using static Tactus.Tests.Figures;

namespace Tactus.Tests.Recognizers;

public class ShapeTests : Stage
{
    private readonly ShapeSet _shapes = new();
    private readonly ShapeRecognizer _draw;

    public ShapeTests()
    {
        _shapes.Teach("circle", Circle);
        _shapes.Teach("star", Star);
        _draw = Root.Shape(_shapes, "draw");
    }

    private ShapeMatch Match => Assert.Single(Events, e => e.Recognizer == _draw).Shape!;

    [Fact]
    public void Shapes_of_one_stroke_fire_at_the_lift_with_their_runners_up()
    {
        Draw(Star.Backwards());
        Expect("draw Recognized");
        Assert.Equal(("star", "circle"), (Match.Name, Assert.Single(Match.RunnersUp).Name));
        Assert.InRange(Match.Score, 0.99, 1);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(900)]
    public void With_a_shape_of_several_strokes_it_waits_out_the_pause(int pause)
    {
        _shapes.Teach("cross", Cross);
        _draw.Pause = pause == 500 ? _draw.Pause : Ms(pause);
        Draw(Cross[1]);
        Wait(pause - 1);
        Draw(Cross[0]);
        Wait(pause - 1);
        Expect();
        Wait(1);
        Assert.Equal(("cross", 2), (Match.Name, Match.Strokes.Count));
    }

    [Fact]
    public void What_is_none_of_its_shapes_is_refused_with_a_reason()
    {
        Draw(Zigzag);
        Hand.Fling((100, 100), (400, 120));
        Hand.Tap((100, 100));
        Hand.Drag((100, 100), (300, 300), fingers: 2);
        _draw.Shapes = new();
        Draw(Circle);
        Expect();
        Assert.Collection(
            Failures.Select(failure => failure.Cause),
            cause => Assert.Matches(@"^it was most like \w+, by [\d.]+ percent, needs 68$", cause),
            cause => Assert.Equal("the stroke was straight, and none of its shapes is", cause),
            cause => Assert.Equal("the drawing spanned 0 px, needs 20", cause),
            cause => Assert.Equal("had 2 pointers, limit 1", cause),
            cause => Assert.Equal("it has been taught no shapes", cause));
    }

    [Fact]
    public void A_straight_stroke_is_a_shape_once_one_is_taught()
    {
        _shapes.Teach("dash", [(0, 0), (1, 0)]);
        Hand.Drag((100, 100), (100, 400));
        Hand.Drag((400, 100), (100, 110));
        Assert.Equal("dash", Match.Name);
    }

    [Fact]
    public void While_teaching_any_drawing_is_recognized_after_the_pause()
    {
        (_draw.Shapes, _draw.IsTeaching) = (new(), true);
        Draw(Plus);
        Wait(500);
        Assert.Empty(Match.Name);
        _draw.Shapes.Teach("plus", Match.Strokes);
        Assert.InRange(_draw.Shapes.Likest(Plus).Score, 0.99, 1);
    }

    [Fact]
    public void A_pan_that_waits_for_it_does_not_take_a_shape_and_one_that_does_not_wait_does()
    {
        var pan = Root.Pan(name: "pan");
        Draw(Circle);
        Expect("pan Began", "pan Ended");
        pan.WaitsFor(_draw);
        Draw(Circle);
        Expect("draw Recognized");
    }

    [Theory]
    [InlineData(PointerPhase.Up)]
    [InlineData(PointerPhase.Cancel)]
    public void The_ink_has_every_point_of_a_frame_and_is_gone_with_the_drawing(PointerPhase end)
    {
        var seen = new List<int>();
        _draw.InkChanged.Subscribe(ink => seen.Add(ink.Sum(stroke => stroke.Count)));
        Send(0, PointerPhase.Down, 1, 100, 100);
        Send(90, PointerPhase.Move, 1, 200, 100);
        Send(90, PointerPhase.Move, 1, 200, 200);
        Engine.Advance(Ms(90));
        Assert.Equal([(100, 100), (200, 100), (200, 200)], Assert.Single(_draw.Ink));
        Send(99, end, 1, 200, 200);
        Assert.Equal([1, 3, 0], seen);
    }

    [Fact]
    public void An_endless_scribble_keeps_a_bounded_outline_of_all_of_itself()
    {
        const int Steps = 100_000;
        for (var step = 0; step <= Steps; step++)
        {
            var (x, y) = new Vec2(0, -200).Turn(360.0 * step / Steps) + (500, 500);
            Send(step, step == 0 ? PointerPhase.Down : step == Steps ? PointerPhase.Up : PointerPhase.Move, 1, x, y);
        }

        Assert.Equal("circle", Match.Name);
        Assert.InRange(Match.Strokes[0].Count, 2000, 4096);
        Near((500, 300), Match.Strokes[0][^1]);
    }

    [Fact]
    public void So_do_endless_strokes()
    {
        _shapes.Teach("cross", Cross);
        Draw([.. Enumerable.Repeat(Vee, 17)]);
        Assert.Equal("had 17 strokes, limit 16", FailureOf(_draw).Cause);
    }

    [Fact]
    public void A_recording_replays_with_what_was_taught_in_the_middle_of_it()
    {
        using var stream = new MemoryStream();
        using (new TraceRecorder(Engine, stream))
        {
            Draw(Circle);
            _shapes.Teach(new ShapeExample("cross", Cross) { IgnoresRotation = true });
            _draw.Pause = Ms(700);
            Draw(Plus);
            Wait(700);
        }

        stream.Position = 0;
        var trace = new TraceReader(stream, "shapes.jsonl", Assert.Fail);
        var (player, replayed) = (new TracePlayer(trace.Scene), new List<GestureEvent>());
        player.Engine.Events.Subscribe(replayed.Add);
        player.PlayToEnd(trace.ReadSamples());
        Assert.Equal(["circle", "cross"], Events.Select(e => e.Shape!.Name));
        Assert.Equal(
            Events.Select(e => (e.Time, e.Shape!.Name, e.Shape.Score)), replayed.Select(e => (e.Time, e.Shape!.Name, e.Shape.Score)));
    }

    private void Draw(params Vec2[][] strokes)
    {
        foreach (var path in strokes.Select(stroke => stroke.Select(point => (point * 150) + (400, 400)).ToList()))
        {
            path.Skip(1).Aggregate(Hand.Down(path[0]), (finger, to) => finger.MoveTo(to, Ms(40))).Up();
        }
    }
}
