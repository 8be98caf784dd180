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
}
