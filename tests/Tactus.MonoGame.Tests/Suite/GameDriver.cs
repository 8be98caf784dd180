using Tactus.Scenarios;

namespace Tactus.MonoGame.Tests.Suite;

/// <summary>Runs a scenario through the input queue and the update loop of a <see cref="GestureComponent"/>, with no window.</summary>
internal sealed class GameDriver : IDriver, IFrameClock
{
    private const double PixelsPerNotch = 50;

    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(16);

    private readonly GameElement _root = new(Box.Spanning(Vec2.Zero, PageSpec.Size));
    private readonly PointerQueue _pointers = new(new ManualClock());
    private readonly FrameLoop _loop;
    private readonly GameScene _scene;

    public GameDriver()
    {
        (_loop, _scene) = (new FrameLoop(new GestureEngine(_root)), new GameScene(this));
    }

    public TimeSpan Now => _loop.Now;

    public bool ReducedMotion => false;

    public void RequestFrame(Action onFrame) => _loop.RequestFrame(onFrame);

    public Task Show(PageSpec page) => Change(() => _scene.Add(page, _root, Vec2.Zero));

    public Task Change(Action change)
    {
        change();
        _loop.Run(Now, _pointers);
        return Task.CompletedTask;
    }

    public Task Send(IReadOnlyList<PointerSample> samples) => Change(() => samples.ToList().ForEach(Queue));

    public Task Press(InteractionKey key) => throw new NotSupportedException("The host does not read keys.");

    public Task Focus(string name) => throw new NotSupportedException("The host has no focus.");

    public Task Scroll(string name, double top) => throw new NotSupportedException("The host has no scroll views.");

    public Task Wait(TimeSpan time)
    {
        for (var end = Now + time; Now < end;)
        {
            _loop.Run(Now + Frame < end ? Now + Frame : end, _pointers);
        }

        return Task.CompletedTask;
    }

    public Task<IReadOnlyList<Sight>> Look() => Task.FromResult<IReadOnlyList<Sight>>([.. SightsIn(_root)]);

    public ValueTask DisposeAsync() => default;

    private IEnumerable<Sight> SightsIn(GestureElement parent) =>
        parent.Children.SelectMany(child => SightsIn(child).Prepend(new(child.Name!, child.Bounds, [.. _scene.MarksOf(child)])));

    private void Queue(PointerSample sample)
    {
        _pointers.Modifiers = sample.Modifiers;
        if (sample.Kind == PointerKind.Touch)
        {
            _pointers.Touch(sample.Phase, sample.Id, sample.Position);
            return;
        }

        _pointers.MoveMouse(sample.Position);
        switch (sample.Phase)
        {
            case PointerPhase.Down or PointerPhase.Up:
                _pointers.SetButton(sample.Button, isDown: sample.Phase == PointerPhase.Down);
                break;
            case PointerPhase.Scroll:
                _pointers.TurnWheel(new Vec2(-sample.Scroll.X, sample.Scroll.Y) / PixelsPerNotch);
                break;
            case PointerPhase.Cancel:
                // The component does the same when the game is deactivated.
                _loop.Cancel(_pointers);
                break;
        }
    }
}
