using System.Reflection;
using Microsoft.Xna.Framework.Input;
using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Tests;

/// <summary>MonoGame's own touch panel and polled states of the mouse, as on every platform but DesktopGL.</summary>
public sealed class InputTests : IFrameClock, IDisposable
{
    private const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;

    private readonly TouchPanelState _panel = (TouchPanelState)typeof(TouchPanelState).GetConstructors(Internal)[0].Invoke([null]);
    private readonly GameElement _root = new(new Rectangle(0, 0, 800, 600));
    private readonly ManualClock _realTime = new();
    private readonly PointerQueue _queue;
    private readonly PanelInput _touches;
    private readonly MouseChanges _mouse;
    private readonly GestureEngine _engine;
    private readonly FrameLoop _loop;
    private TimeSpan _gameTime;

    public InputTests()
    {
        (_queue, _engine) = (new(_realTime), new(_root));
        (_mouse, _touches, _loop) = (new(_queue), new(_panel, _queue, () => new(0.5f)), new(_engine));
        Frame();
    }

    public static MatrixTheoryData<int, int> Rates => new([20, 30, 45, 60], [60, 120, 240]);

    public TimeSpan Now => _loop.Now;

    public bool ReducedMotion => false;

    void IFrameClock.RequestFrame(Action onFrame) => _loop.RequestFrame(onFrame);

    public void Dispose() => _touches.Dispose();

    [Fact]
    public void A_finger_that_also_presses_the_mouse_taps_once_in_the_windows_pixels()
    {
        var taps = Taps();
        Finger(TouchLocationState.Pressed, 50);
        Frame(Mouse(50, left: true));
        Finger(TouchLocationState.Released, 50);
        Frame(Mouse(50));
        Assert.Equal((PointerKind.Touch, 50), Assert.Single(taps) is var tap ? (tap.Kind, tap.Position.X) : default);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_game_that_polls_the_panel_sees_a_quick_tap_and_so_do_the_gestures(bool pollsFirst)
    {
        var (taps, seen) = (Taps(), new List<TouchLocationState>());
        Finger(TouchLocationState.Pressed, 50);
        Finger(TouchLocationState.Released, 50);
        Action[] steps = [() => Frame(), () => seen.AddRange(_panel.GetState().Select(touch => touch.State))];
        Array.ForEach<Action>(pollsFirst ? [steps[1], steps[0], steps[1]] : [.. steps, .. steps], step => step());
        Assert.Single(taps);
        Assert.Equal([TouchLocationState.Pressed, TouchLocationState.Released], seen);
    }

    [Fact]
    public void Androids_cancel_of_a_pinch_throws_no_camera()
    {
        var zoom = _root.PanZoom(this);
        Finger(TouchLocationState.Pressed, 100);
        Finger(TouchLocationState.Pressed, 400, id: 1);
        Frame();
        Finger(TouchLocationState.Moved, 50);
        Finger(TouchLocationState.Moved, 450, id: 1);
        Frame();
        Assert.True(zoom.IsDragging.Value);
        Finger(TouchLocationState.Released, 50);
        Finger(TouchLocationState.Released, 50, id: 1);
        Array.ForEach(new int[200], _ => Frame());
        Assert.Equal(new ViewTransform(default, 1, 0), zoom.View.Value);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 1)]
    public void A_tap_may_roll_further_on_a_dense_screen(double density, int count)
    {
        var taps = Taps();
        _engine.Settings = _engine.Settings.Times(density);
        Finger(TouchLocationState.Pressed, 50);
        Finger(TouchLocationState.Released, 62);
        Frame();
        Assert.Equal((count, 1), (taps.Count, ScreenDensity.OfPlatform()));
    }

    [Fact]
    public void A_short_press_is_no_long_one_while_the_game_catches_up_after_a_stall()
    {
        var taps = Taps();
        _root.LongPress();
        _realTime.Advance(Ms(600));
        Finger(TouchLocationState.Pressed, 50);
        Array.ForEach(new int[31], _ => _loop.Run(_gameTime += Ms(16), _queue));
        Array.ForEach(new int[6], _ => Frame());
        Finger(TouchLocationState.Released, 50);
        Frame();
        Assert.Single(taps);
    }

    /// <summary>The platform hands over a frame's reports at once, and the game has a fixed step of a sixtieth of a second.</summary>
    [Theory]
    [MemberData(nameof(Rates))]
    public void A_steady_fling_has_its_speed_at_any_frame_rate(int framesPerSecond, int reportsPerSecond)
    {
        var (speeds, random) = (new List<double>(), new Random(framesPerSecond + reportsPerSecond));
        _root.Pan().Ended.Subscribe(e => speeds.Add(e.Velocity.X));
        for (var fling = 0; fling < 50; fling++)
        {
            var (start, gap) = (_realTime.Now + Ms(200 + (random.NextDouble() * 50)), Ms(1000.0 / reportsPerSecond));
            for (var (next, last) = (0, (int)(Ms(random.Next(200, 350)) / gap)); next <= last + 1;)
            {
                _realTime.Advance(Ms(1000.0 / framesPerSecond * (0.9 + (random.NextDouble() / 5))));
                for (; next <= last + 1 && start + (gap * next) <= _realTime.Now; next++)
                {
                    var state = next == 0 ? TouchLocationState.Pressed
                        : next > last ? TouchLocationState.Released : TouchLocationState.Moved;
                    Finger(state, 10 + (2 * (gap * Math.Min(next, last)).TotalMilliseconds));
                }

                while (_gameTime + Ms(1000.0 / 60) <= _realTime.Now)
                {
                    _loop.Run(_gameTime += Ms(1000.0 / 60), _queue);
                }
            }

            Frame();
        }

        Assert.Equal(50, speeds.Count);
        Assert.True(speeds.TrueForAll(speed => Math.Abs(speed - 2000) <= 300), $"from {speeds.Min():0} to {speeds.Max():0}");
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
        _mouse.Note(Mouse(10, wheel: 360), isActive: false, isTouched: false);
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

    private static TimeSpan Ms(double milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    private static MouseState Mouse(int x, bool left = false, bool right = false, int wheel = 0) =>
        new(x, 10, wheel, left ? ButtonState.Pressed : default, default, right ? ButtonState.Pressed : default, default, default);

    private List<GestureEvent> Taps()
    {
        var taps = new List<GestureEvent>();
        _root.Tap().Recognized.Subscribe(taps.Add);
        return taps;
    }

    // As a platform reports it, in the pixels of a back buffer that is twice the window's size.
    private void Finger(TouchLocationState state, double x, int id = 0) =>
        typeof(TouchPanelState).GetMethod("AddEvent", Internal, [typeof(int), typeof(TouchLocationState), typeof(Vector2)])!
            .Invoke(_panel, [id, state, new Vector2((float)x * 2, 20)]);

    private void Frame(MouseState mouse = default)
    {
        _realTime.Advance(Ms(16));
        _mouse.Note(mouse, isActive: true, _queue.IsTouched);
        _loop.Run(_gameTime += Ms(16), _queue);
    }
}
