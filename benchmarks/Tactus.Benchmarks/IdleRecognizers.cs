namespace Tactus.Benchmarks;

/// <summary>A press, 30 moves and a lift on one element among many. It lies under the others, and the engine finds it.</summary>
[MemoryDiagnoser]
public class IdleRecognizers
{
    private GestureEngine _engine = null!;
    private int _ended;

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpMany() => SetUp(100_000);

    [GlobalSetup(Target = nameof(WithTen))]
    public void SetUpTen() => SetUp(10);

    [Benchmark]
    public int Ours() => Drag();

    [Benchmark(Baseline = true)]
    public int WithTen() => Drag();

    private void SetUp(int others)
    {
        var root = new SceneElement(Box.Unbounded);
        root.AddChild(new SceneElement(new Box(0, 0, 100, 100))).Pan().Ended.Subscribe(_ => _ended++);
        for (var i = 0; i < others; i++)
        {
            root.AddChild(new SceneElement(new Box(200 + (i % 300 * 50), i / 300 * 50, 40, 40))).Pan();
        }

        _engine = new GestureEngine(root);
        Expect.After(1, Drag, () => _ended == 1);
    }

    private int Drag()
    {
        OneFinger.Drag(_engine);
        return _ended;
    }
}
