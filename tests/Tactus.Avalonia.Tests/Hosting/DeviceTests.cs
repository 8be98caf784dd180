using System.Reflection;
using Avalonia.Input.Raw;
using Avalonia.Platform;
using AvaloniaPointer = Avalonia.Input.Pointer;

namespace Tactus.Avalonia.Tests;

public class DeviceTests : Desk
{
    [AvaloniaFact]
    public void A_second_mouse_button_in_mid_drag_changes_nothing()
    {
        Put(Tile()).Gestures().Pan(name: "pan");
        Hand.Kind = PointerKind.Mouse;
        var mouse = Hand.Down((100, 100)).MoveTo((150, 100));
        Window.MouseDown(new Point(150, 100), MouseButton.Right, RawInputModifiers.LeftMouseButton);
        Window.MouseUp(new Point(150, 100), MouseButton.Right, RawInputModifiers.LeftMouseButton);
        mouse.MoveTo((200, 100)).Up();
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void A_right_click_counts_only_where_it_is_asked_for()
    {
        var tile = Put(Tile()).Gestures();
        tile.Tap(name: "left");
        tile.Tap(name: "right").Buttons = PointerButtons.Secondary;
        (Hand.Kind, Hand.Button) = (PointerKind.Mouse, PointerButton.Secondary);
        Hand.Tap((100, 100));
        Expect("right Recognized");
    }

    [AvaloniaFact]
    public void A_pen_brings_its_pressure()
    {
        var tile = Put(Tile());
        tile.Gestures().Tap();
        var pen = new AvaloniaPointer(AvaloniaPointer.GetNextFreeId(), PointerType.Pen, true);
        var tip = new PointerPointProperties(RawInputModifiers.LeftMouseButton, PointerUpdateKind.LeftButtonPressed, 0, 0.25f, 0, 0);

        tile.RaiseEvent(new PointerPressedEventArgs(tile, pen, Window, new Point(9, 9), 0, tip, KeyModifiers.Shift));
        tile.RaiseEvent(new PointerReleasedEventArgs(tile, pen, Window, new Point(9, 9), 0, tip, KeyModifiers.Shift, MouseButton.Left));

        var tap = Assert.Single(Events);
        Assert.Equal((PointerKind.Pen, 0.25, ModifierKeys.Shift), (tap.Kind, tap.Pressure, tap.Modifiers));
    }

    [AvaloniaFact]
    public void Coalesced_points_count_and_are_spread_over_their_time()
    {
        var tile = Put(Tile());
        tile.Gestures().Pan(name: "pan");
        IPointer? finger = null;
        tile.PointerPressed += (_, e) => finger = e.Pointer;
        Hand.Down((100, 100));
        Wait(15);

        // Out and back within one event.
        MoveThrough(tile, finger!, 130, 115, 100);

        Assert.Equal([(5.0, 30.0), (10, 15), (15, 0)], Events.Select(e => (e.Time.TotalMilliseconds, e.Translation.X)));
    }

    [AvaloniaFact]
    public void Coalesced_points_of_two_fingers_are_merged_by_their_times_even_after_a_long_stall()
    {
        var (tile, fingers) = (Put(Tile()), new List<IPointer>());
        tile.Gestures().Transform(name: "transform");
        tile.PointerPressed += (_, e) => fingers.Add(e.Pointer);
        Hand.Down((20, 100));
        Hand.Down((100, 100));
        Wait(80);

        MoveThrough(tile, fingers[0], 35, 50, 65, 80, 95);
        MoveThrough(tile, fingers[1], 115, 130, 145, 160, 175);

        Assert.Equal(
            [(16.0, 15.0, 1.0), (32, 30, 1), (48, 45, 1), (64, 60, 1), (80, 75, 1)],
            Events.Select(e => (e.Time.TotalMilliseconds, e.Translation.X, e.Scale)));
    }

    [AvaloniaFact]
    public void Coalesced_points_wait_for_a_finger_at_rest_only_until_the_input_has_had_its_turn()
    {
        var (tile, fingers) = (Put(Tile()), new List<IPointer>());
        tile.Gestures().Pan(name: "pan");
        tile.PointerPressed += (_, e) => fingers.Add(e.Pointer);
        Hand.Down((20, 100));
        Hand.Down((100, 100));
        Wait(16);

        MoveThrough(tile, fingers[1], 130, 160);
        Assert.Empty(Events);
        Window.Dispatcher.RunJobs();
        Wait(1);

        Assert.Equal([(8.0, 15.0), (16, 30)], Events.Select(e => (e.Time.TotalMilliseconds, e.Translation.X)));
    }

    [AvaloniaFact]
    public void Hover_begins_and_ends_outlasts_a_click_and_ends_after_a_drag_away()
    {
        Put(Tile(), 100, 100).Gestures().Hover("hover");
        Hand.Kind = PointerKind.Mouse;
        Hand.Hover((50, 50));
        Expect();
        Hand.Hover((150, 150));
        Hand.Tap((150, 150));
        Expect("hover Began");
        Hand.Hover((50, 50));
        Expect("hover Ended");

        Hand.Hover((150, 150));
        Hand.Drag((150, 150), (800, 800));
        Expect("hover Began", "hover Ended");
        Assert.True(Host.Engine.IsIdle);
    }

    [AvaloniaFact]
    public void Hover_ends_when_the_control_moves_from_under_a_still_mouse()
    {
        var tile = Put(Tile());
        tile.Gestures().Hover("hover");
        Hand.Kind = PointerKind.Mouse;
        Hand.Hover((50, 50));
        Canvas.SetLeft(tile, 500);
        Settle();
        Settle();
        Expect("hover Began", "hover Ended");
    }

    [AvaloniaFact]
    public void The_wheel_drives_a_pan_with_a_beginning_and_an_end()
    {
        Put(Tile()).Gestures().Pan(acceptsScroll: true, name: "pan");
        Hand.Scroll((100, 100), (0, -50));
        Wait(50);
        Hand.Modifiers = ModifierKeys.Shift;
        Hand.Scroll((100, 100), (0, -100));
        Expect("pan Began");
        Wait(150);
        Expect("pan Ended");
        Near((-100, -50), Events[^1].Translation);
    }

    [AvaloniaFact]
    public void Control_and_the_wheel_pinch_about_the_pointer()
    {
        Put(Tile()).Gestures().Pinch("pinch");
        Hand.Modifiers = ModifierKeys.Control;
        Hand.Scroll((120, 80), (0, 200));
        Wait(150);
        Expect("pinch Began", "pinch Ended");
        Assert.Equal((2, new Vec2(120, 80)), (Events[^1].Scale, Events[^1].Focus));
    }

    [AvaloniaFact]
    public void A_trackpad_magnifies_and_turns()
    {
        var tile = Put(Tile());
        tile.Gestures().Transform(name: "transform");
        var mouse = new AvaloniaPointer(AvaloniaPointer.GetNextFreeId(), PointerType.Mouse, true);
        foreach (var (routed, delta) in new[] { (InputElement.PointerTouchPadGestureMagnifyEvent, 0.5),
            (InputElement.PointerTouchPadGestureRotateEvent, 30) })
        {
            tile.RaiseEvent(
                new PointerDeltaEventArgs(routed, tile, mouse, Window, new Point(9, 9), 0, default, default, new Vector(delta, delta)));
        }

        Wait(150);
        Expect("transform Began", "transform Ended");
        Assert.Equal((1.5, -30), (Events[^1].Scale, Events[^1].Degrees));
    }

    [AvaloniaFact]
    public void The_constants_that_Avalonia_makes_up_give_way_to_the_defaults() =>
        Assert.Equal(new GestureSettings(), PlatformThresholds.Read(Application.Current!.PlatformSettings, isWindows: false));

    [AvaloniaFact]
    public void The_double_click_time_of_Windows_counts_even_at_its_usual_value()
    {
        var settings = PlatformThresholds.Read(Application.Current!.PlatformSettings, isWindows: true);
        Assert.Equal((Ms(500), Ms(300)), (settings.Mouse.MultiTapInterval, settings.Touch.MultiTapInterval));
    }

    [AvaloniaFact]
    public void Real_settings_are_taken()
    {
        var touch = PlatformThresholds.Read(DispatchProxy.Create<IPlatformSettings, PhoneSettings>(), isWindows: false).Touch;
        Assert.Equal(new Thresholds { Slop = 8, MultiTapDistance = 100, MultiTapInterval = Ms(280), LongPressDuration = Ms(1000) }, touch);
    }

    /// <summary>Raises one move along y = 100 with coalesced points. The constructor is Avalonia's private API.</summary>
    private void MoveThrough(Control tile, IPointer finger, params double[] xs)
    {
        var points = new Lazy<IReadOnlyList<RawPointerPoint>?>([.. xs[..^1].Select(x => RawPoint(x, 100))]);
        var constructor = typeof(PointerEventArgs).GetConstructors().MaxBy(candidate => candidate.GetParameters().Length)!;
        object?[] arguments = [InputElement.PointerMovedEvent, tile, finger, Window, new Point(xs[^1], 100), 0UL,
            default(PointerPointProperties), KeyModifiers.None, points, null];
        tile.RaiseEvent((PointerEventArgs)constructor.Invoke(arguments[..constructor.GetParameters().Length]));
    }

    private static RawPointerPoint RawPoint(double x, double y)
    {
        object point = default(RawPointerPoint);
        typeof(RawPointerPoint).GetProperty("Position")!.SetValue(point, new Point(x, y));
        return (RawPointerPoint)point;
    }

    public class PhoneSettings : DispatchProxy
    {
        protected override object Invoke(MethodInfo? targetMethod, object?[]? args) => targetMethod!.Name switch
        {
            nameof(IPlatformSettings.GetTapSize) => new Size(16, 16),
            nameof(IPlatformSettings.GetDoubleTapSize) => new Size(200, 200),
            nameof(IPlatformSettings.GetDoubleTapTime) => Ms(280),
            _ => Ms(1000),
        };
    }
}
