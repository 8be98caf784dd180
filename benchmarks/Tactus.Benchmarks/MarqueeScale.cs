namespace Tactus.Benchmarks;

/// <summary>One move of a marquee whose corner circles over tiles of 20 px, 30 px apart, so that the selection keeps changing.</summary>
[MemoryDiagnoser]
public class MarqueeScale : IMarqueeItems<int>, IFrameClock
{
    private GestureEngine _engine = null!;
    private int _count;
    private int _frame;
    private int _changes;

    public IEnumerable<(int Item, Box Bounds)> Placed =>
        Enumerable.Range(0, _count).Select(i => (i, new Box(i % Side * 30, i / Side * 30, 20, 20)));

    public IEnumerable<int> Selected => [];

    public TimeSpan Now => _engine.Now;

    public bool ReducedMotion => false;

    private int Side => (int)Math.Sqrt(_count);

    public void SetSelected(int item, bool isSelected) => _changes++;

    public void RequestFrame(Action onFrame) => throw new InvalidOperationException("Nothing here scrolls.");

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpMany() => SetUp(100_000);

    [GlobalSetup(Target = nameof(OverAThousand))]
    public void SetUpFew() => SetUp(1000);

    [Benchmark]
    public int Ours() => Stretch();

    [Benchmark(Baseline = true)]
    public int OverAThousand() => Stretch();

    private void SetUp(int count)
    {
        var canvas = new SceneElement(new Box(0, 0, 10_000, 10_000));
        (_count, _engine) = (count, new GestureEngine(canvas));
        _ = new MarqueeInteraction<int>(canvas, this, this);
        _engine.Send(new PointerSample(default, PointerPhase.Down, 1, (25, 25)));
        Expect.After(TwoFingers.Frames, Stretch, () => _changes > TwoFingers.Frames);
    }

    private int Stretch()
    {
        var to = TwoFingers.Path[++_frame & (TwoFingers.Frames - 1)].Other;
        _engine.Send(new PointerSample(Now + TwoFingers.FrameTime, PointerPhase.Move, 1, to));
        _engine.Advance(Now);
        return _changes;
    }
}
