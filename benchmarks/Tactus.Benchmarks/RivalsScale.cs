namespace Tactus.Benchmarks;

/// <summary>A press, 30 moves and a lift on nested elements, each with a tap, a long press, a swipe and a pan. One pan wins.</summary>
[MemoryDiagnoser]
public class RivalsScale
{
    private GestureEngine _engine = null!;
    private int _ended;

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpMany() => SetUp(200);

    [GlobalSetup(Target = nameof(WithTwenty))]
    public void SetUpFew() => SetUp(20);

    [Benchmark]
    public int Ours() => Drag();

    [Benchmark(Baseline = true)]
    public int WithTwenty() => Drag();

    private void SetUp(int recognizers)
    {
        var element = new SceneElement(Box.Unbounded);
        _engine = new GestureEngine(element);
        for (var i = 0; i < recognizers / 4; i++)
        {
            element = element.AddChild(new SceneElement(new Box(0, 0, 400, 400)));
            element.Tap();
            element.LongPress();
            element.Swipe(Directions.Right);
            element.Pan().Ended.Subscribe(_ => _ended++);
        }

        Expect.After(1, Drag, () => _ended == 1);
    }

    private int Drag()
    {
        OneFinger.Drag(_engine);
        return _ended;
    }
}
