using System.Collections;

namespace Tactus.Benchmarks;

/// <summary>One move of a row that is carried about one gap in the middle of a list, of which 20 rows are laid out.</summary>
[MemoryDiagnoser]
public class SortScale : IListView, IFrameClock
{
    protected const int RowHeight = 40;
    private const int Shown = 20;

    private GestureEngine _engine = null!;
    private int _first;
    private int _frame;
    private int _arrangements;

    public IList Items { get; private set; } = null!;

    public Axis Axis => Axis.Y;

    public IEnumerable<(int Index, Box Bounds)> Slots { get; private set; } = [];

    public TimeSpan Now => _engine.Now;

    public bool ReducedMotion => true;

    public int? IndexAt(Vec2 point) => _first + (int)(point.Y / RowHeight);

    public void Show(ListArrangement arrangement) => _arrangements++;

    public void Reveal(int index, bool focus) => throw new InvalidOperationException("Nothing here uses the keyboard.");

    public void RequestFrame(Action onFrame) => throw new InvalidOperationException("Nothing here scrolls or glides.");

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpMany() => SetUp(100_000);

    [GlobalSetup(Target = nameof(OfAHundred))]
    public void SetUpFew() => SetUp(100);

    [Benchmark]
    public int Ours() => Carry();

    [Benchmark(Baseline = true)]
    public int OfAHundred() => Carry();

    protected virtual Vec2 PlaceIn(int frame) => (TwoFingers.Path[frame].Other.X, (10.5 * RowHeight) + (frame % 8));

    private void SetUp(int count)
    {
        var list = new SceneElement(new Box(0, 0, 800, Shown * RowHeight));
        (_engine, _first, Items) = (new GestureEngine(list), count / 2, Enumerable.Range(0, count).Select(i => $"Row {i}").ToList());
        Slots = Enumerable.Range(0, Shown).Select(row => (_first + row, new Box(0, row * RowHeight, 800, RowHeight))).ToArray();
        DragDropInteraction.ForList(list, this).Scope = new DragScope(this);
        _engine.Send(new PointerSample(default, PointerPhase.Down, 1, (400, 20)) { Kind = PointerKind.Mouse });
        Expect.After(TwoFingers.Frames, Carry, () => _arrangements > 1);
    }

    private int Carry()
    {
        var to = PlaceIn(++_frame & (TwoFingers.Frames - 1));
        _engine.Send(new PointerSample(Now + TwoFingers.FrameTime, PointerPhase.Move, 1, to) { Kind = PointerKind.Mouse });
        _engine.Advance(Now);
        return _arrangements;
    }
}

/// <summary>The same, where each move takes the row to another gap, and so makes a proposal, a step and an arrangement.</summary>
public class SortStepScale : SortScale
{
    protected override Vec2 PlaceIn(int frame) => base.PlaceIn(frame) + (0, frame % 2 * RowHeight);
}
