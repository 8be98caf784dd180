namespace Tactus.Tests.Engine;

public class StallTests
{
    [Theory]
    [InlineData(14)]
    [InlineData(35)]
    public void A_run_that_gathered_more_points_and_so_came_late_is_no_pinch(int lateMs)
    {
        var (engine, pinches) = (new GestureEngine(new SceneElement(Box.Unbounded)), 0);
        var transform = engine.Root.Transform();
        engine.Root.Pinch().SimultaneousWith(transform).Began.Subscribe(_ => pinches++);
        var scales = new List<double>();
        transform.Events.Subscribe(e => scales.Add(e.Scale));
        engine.Send(new PointerSample(default, PointerPhase.Down, 1, (0, 0)));
        engine.Send(new PointerSample(default, PointerPhase.Down, 2, (80, 0)));

        Run(ms: 1, id: 1, from: 0, points: 5);
        Run(1 + lateMs, id: 2, from: 80, points: 6);
        Run(1 + lateMs, id: 1, from: 60, points: 1);
        engine.Advance(Stage.Ms(200));

        Assert.Equal(0, pinches);
        Assert.All(scales, scale => Assert.Equal(1, scale, tolerance: 0.02));
        Assert.NotEmpty(scales);

        void Run(int ms, int id, int from, int points)
        {
            for (var point = 1; point <= points; point++)
            {
                engine.Send(new PointerSample(Stage.Ms(ms), PointerPhase.Move, id, (from + (12 * point), 0)));
            }
        }
    }

    [Fact]
    public void Fingers_that_lift_at_one_time_leave_the_scale_as_they_stand_however_their_runs_came()
    {
        var (engine, scale, places) = (new GestureEngine(new SceneElement(Box.Unbounded)), 0.0, new double[] { 0, 80 });
        engine.Root.Transform().Ended.Subscribe(e => scale = e.Scale);
        (int Ms, int Id, int Points)[] runs =
        [
            (9, 0, 6), (9, 1, 6), (20, 0, 1), (37, 1, 3), (45, 0, 3), (50, 1, 2), (50, 0, 1),
            .. new[] { 59, 67, 77, 84, 89, 97 }.SelectMany(ms => new[] { (ms, 0, 1), (ms, 1, 1) }),
            (106, 0, 1), (119, 1, 2), (128, 0, 2), (128, 1, 1),
        ];

        Array.ForEach([0, 1], id => Send(0, PointerPhase.Down, id));
        foreach (var (ms, id, _) in runs.SelectMany(run => Enumerable.Repeat(run, run.Points)))
        {
            places[id] += 12;
            Send(ms, PointerPhase.Move, id);
        }

        Array.ForEach([0, 1], id => Send(128, PointerPhase.Up, id));
        engine.Advance(Stage.Ms(200));

        Assert.Equal(1, scale, tolerance: 0.02);

        void Send(int ms, PointerPhase phase, int id) => engine.Send(new PointerSample(Stage.Ms(ms), phase, id, (places[id], 0)));
    }
}
