using Tactus.Avalonia;

namespace Tactus.Benchmarks;

/// <summary>One pointer move routed through a window: without Tactus, and with an active pan and its subscriber.</summary>
[MemoryDiagnoser]
public class Adapter
{
    private HeadlessWindow _window = null!;
    private int _frame;
    private double _sum;

    [GlobalSetup(Target = nameof(WithoutTactus))]
    public void SetUpPlain() => _window = new HeadlessWindow();

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpPan()
    {
        _window = new HeadlessWindow();
        _window.Control.Gestures().Pan().Changed.Subscribe(e => _sum += e.Position.X);
        _window.Control.RaiseEvent(_window.Presses[1]);
        Expect.After(TwoFingers.Frames, Raise, () => _sum > 0);
    }

    [Benchmark(Baseline = true)]
    public double WithoutTactus() => Raise();

    [Benchmark]
    public double Ours() => Raise();

    private double Raise()
    {
        var move = _window.Moves[++_frame & (TwoFingers.Frames - 1)].Other;
        move.Handled = false;
        _window.Control.RaiseEvent(move);
        return _sum;
    }
}
