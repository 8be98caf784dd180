using Microsoft.Xna.Framework.Input;
using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Tests;

/// <summary>Polled states, as on every platform but DesktopGL, through the queue and the loop that all share.</summary>
public class InputTests : IFrameClock
{
    private readonly GameElement _root = new(new Rectangle(0, 0, 800, 600));
    private readonly PointerQueue _queue = new();
    private readonly StateChanges _changes;
    private readonly GestureEngine _engine;
    private readonly FrameLoop _loop;
    private TimeSpan _gameTime;

    public InputTests()
    {
        (_changes, _engine) = (new(_queue), new(_root));
        _loop = new(_engine);
        Frame();
    }

    public TimeSpan Now => _loop.Now;

    public bool ReducedMotion => false;

    void IFrameClock.RequestFrame(Action onFrame) => _loop.RequestFrame(onFrame);

    [Fact]
    public void A_finger_that_also_presses_the_mouse_taps_once_in_the_windows_pixels()
    {
        var taps = Taps();
        Frame(Mouse(50, left: true), Finger(TouchLocationState.Pressed, 100));
        Frame(Mouse(50), Finger(TouchLocationState.Released, 100));
        Assert.Equal((PointerKind.Touch, 50), Assert.Single(taps) is var tap ? (tap.Kind, tap.Position.X) : default);
    }

    [Fact]
    public void A_finger_whose_landing_and_lift_the_game_polled_away_still_taps()
    {
        var taps = Taps();
        Frame(default, Finger(TouchLocationState.Moved, 100));
        Frame();
        Assert.Single(taps);
    }

    [Fact]
    public void A_drag_ends_with_its_own_button_whatever_else_is_held()
    {
        var states = new List<GestureState>();
        _root.Pan().Events.Subscribe(e => states.Add(e.State));
        Frame(Mouse(10, left: true));
        Frame(Mouse(90, left: true, right: true));
        Frame(Mouse(90, left: true));
        Assert.Equal([GestureState.Began], states);
        Frame(Mouse(90, right: true));
        Assert.Equal([GestureState.Began, GestureState.Ended], states);
    }

    [Fact]
    public void The_mouse_of_an_inactive_game_does_nothing_then_or_later()
    {
        var zoom = _root.PanZoom(this);
        _changes.Note(default, Vector2.One, Mouse(10, wheel: 360), isActive: false);
        Frame(Mouse(10, wheel: 360));
        Assert.Equal(1, zoom.View.Value.Scale);
        Frame(Mouse(10, wheel: 480));
        Assert.Equal(Math.Pow(2, 0.25), zoom.View.Value.Scale, precision: 6);
    }

    [Fact]
    public void A_long_press_keeps_its_time_when_the_games_is_reset()
    {
        var hold = _root.LongPress();
        _gameTime = TimeSpan.FromHours(1);
        Frame(Mouse(10, left: true));
        _gameTime = TimeSpan.Zero;
        Array.ForEach(new int[33], _ => Frame(Mouse(10, left: true)));
        Assert.Equal(RecognizerStatus.Active, hold.Status);
    }

    [Fact]
    public void A_steady_frame_allocates_nothing_with_a_drag_a_pinch_and_a_hover_under_way()
    {
        var world = _root.AddChild(new GameElement());
        var (zoom, crate) = (world.PanZoom(this), world.AddChild(new GameElement(new Rectangle(0, 0, 100, 100))));
        var drag = crate.Draggable(this, new Box(-900, -900, 2000, 2000));
        _root.Hover();
        _queue.Touch(PointerPhase.Down, 1, (20, 50));
        _queue.Touch(PointerPhase.Move, 1, (50, 50));
        Frame();
        Step(PointerPhase.Down, 0);
        Array.ForEach([.. Enumerable.Range(1, 100)], step => Step(PointerPhase.Move, step));

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var step = 101; step < 200; step++)
        {
            Step(PointerPhase.Move, step);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.True(drag.IsDragging.Value);
        Assert.InRange(zoom.View.Value.Scale, 4, 5);

        void Step(PointerPhase phase, int step)
        {
            _queue.Touch(PointerPhase.Move, 1, (50 + step, 50));
            _queue.Touch(phase, 2, (400 - step, 400));
            _queue.Touch(phase, 3, (500 + step, 400));
            Frame(Mouse(step));
        }
    }

    private static TouchLocation Finger(TouchLocationState state, int x) => new(1, state, new Vector2(x, 20));

    private static MouseState Mouse(int x, bool left = false, bool right = false, int wheel = 0) =>
        new(x, 10, wheel, left ? ButtonState.Pressed : default, default, right ? ButtonState.Pressed : default, default, default);

    private List<GestureEvent> Taps()
    {
        var taps = new List<GestureEvent>();
        _root.Tap().Recognized.Subscribe(taps.Add);
        return taps;
    }

    private void Frame(MouseState mouse = default, params TouchLocation[] fingers)
    {
        _changes.Note(new TouchCollection(fingers), new Vector2(0.5f), mouse, isActive: true);
        _loop.Run(_gameTime += TimeSpan.FromMilliseconds(16), _queue);
    }
}
