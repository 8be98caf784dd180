using Tactus.Testing;

namespace Tactus.Tests;

/// <summary>An engine on a 1000 px square, a hand to play on it, and a log of what comes out.</summary>
public abstract class Stage
{
    private readonly List<string> _verdicts = [];

    protected Stage()
    {
        Engine = new GestureEngine(Root);
        Hand = new Hand(Engine);
        Engine.Events.Subscribe(Events.Add);
        Engine.Events.Where(e => e.State != GestureState.Changed).Subscribe(e => _verdicts.Add($"{e.Recognizer} {e.State}"));
        Engine.Failures.Subscribe(Failures.Add);
    }

    protected SceneElement Root { get; } = new(new Box(0, 0, 1000, 1000)) { Name = "root" };

    protected GestureEngine Engine { get; }

    protected Hand Hand { get; }

    protected List<GestureEvent> Events { get; } = [];

    protected List<GestureFailure> Failures { get; } = [];

    public static TimeSpan Ms(double milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    protected static TapRecognizer Tap(string name = "tap", int taps = 1) => new() { Name = name, TapCount = taps };

    protected static PanRecognizer Pan(string name = "pan") => new() { Name = name };

    protected static PinchRecognizer Pinch() => new() { Name = "pinch" };

    protected static LongPressRecognizer LongPress() => new() { Name = "hold" };

    protected static void Near(Vec2 expected, Vec2 actual) => Assert.True((expected - actual).Length < 1e-6, $"{actual} is not {expected}");

    protected SceneElement Child(double x = 0, double y = 0, double size = 300) =>
        Root.AddChild(new SceneElement(new Box(x, y, size, size)));

    protected void Wait(double milliseconds) => Hand.Clock.Advance(Ms(milliseconds));

    protected void Send(double t, PointerPhase phase, long id, double x, double y) =>
        Engine.Send(new PointerSample(Ms(t), phase, id, (x, y)));

    /// <summary>Asserts all that was delivered since the last call, changes aside. With no arguments: nothing yet.</summary>
    protected void Expect(params string[] verdicts)
    {
        Assert.Equal(verdicts, _verdicts);
        _verdicts.Clear();
    }

    protected GestureFailure FailureOf(Recognizer recognizer) => Assert.Single(Failures, failure => failure.Recognizer == recognizer);
}
