using Avalonia.Input;

namespace Tactus.Benchmarks;

/// <summary>One frame in which both fingers move, from the recognizer's door to its handlers.</summary>
[MemoryDiagnoser]
public class Move
{
    private GestureEngine _engine = null!;
    private HeadlessWindow _window = null!;
    private OpenPinch _pinch = null!;
    private TimeSpan _time;
    private int _frame;

    protected double Sum { get; set; }

    [GlobalSetup(Target = nameof(Ours))]
    public void SetUpOurs()
    {
        var photo = new SceneElement(Box.Unbounded);
        AddGestures(photo);
        _engine = new GestureEngine(photo);
        _engine.Send(new PointerSample(_time, PointerPhase.Down, 1, TwoFingers.Path[0].One));
        _engine.Send(new PointerSample(_time, PointerPhase.Down, 2, TwoFingers.Path[0].Other));
        Expect.After(TwoFingers.Frames, Ours, () => photo.Recognizers.All(each => each.Status == RecognizerStatus.Active));
    }

    [GlobalSetup(Target = nameof(AvaloniaPinch))]
    public void SetUpAvalonia()
    {
        (_window, _pinch) = (new HeadlessWindow(), new OpenPinch());
        _window.Control.GestureRecognizers.Add(_pinch);
        _window.Control.AddHandler(InputElement.PinchEvent, (_, e) => Sum += e.Scale);
        Array.ForEach(_window.Presses, _pinch.Press);
        Expect.After(1, AvaloniaPinch, () => Sum > 0);
    }

    [Benchmark]
    public double Ours()
    {
        var (one, other) = TwoFingers.Path[++_frame & (TwoFingers.Frames - 1)];
        _time += TwoFingers.FrameTime;
        _engine.Send(new PointerSample(_time, PointerPhase.Move, 1, one));
        _engine.Send(new PointerSample(_time, PointerPhase.Move, 2, other));
        _engine.Advance(_time);
        return Sum;
    }

    [Benchmark(Baseline = true)]
    public double AvaloniaPinch()
    {
        var (one, other) = _window.Moves[++_frame & (TwoFingers.Frames - 1)];
        _pinch.Move(one);
        _pinch.Move(other);
        return Sum;
    }

    protected virtual void AddGestures(SceneElement photo)
    {
        var pan = photo.Pan();
        var pinch = photo.Pinch().SimultaneousWith(pan);
        var rotate = photo.Rotate().SimultaneousWith(pan).SimultaneousWith(pinch);
        pan.Changed.Subscribe(e => Sum += e.Translation.X + e.Velocity.X);
        pinch.Changed.Subscribe(e => Sum += e.Scale);
        rotate.Changed.Subscribe(e => Sum += e.Degrees);
    }

    private sealed class OpenPinch : PinchGestureRecognizer
    {
        public void Press(PointerPressedEventArgs e) => PointerPressed(e);

        public void Move(PointerEventArgs e) => PointerMoved(e);
    }
}

/// <summary>The same frame through one recognizer that does all three.</summary>
public class Transform : Move
{
    protected override void AddGestures(SceneElement photo) =>
        photo.Transform().Changed.Subscribe(e => Sum += e.Translation.X + e.Velocity.X + e.Scale + e.Degrees);
}
