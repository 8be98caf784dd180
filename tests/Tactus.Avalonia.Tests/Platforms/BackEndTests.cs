using static Avalonia.Input.Raw.RawPointerEventType;

namespace Tactus.Avalonia.Tests;

/// <summary>The events of Avalonia's back ends for Android, iOS, Windows, Wayland and browsers, in the shapes that those send.</summary>
public class BackEndTests : PhoneDesk
{
    private const RawInputModifiers Tip = RawInputModifiers.LeftMouseButton;
    private const RawInputModifiers Barrel = RawInputModifiers.PenBarrelButton;

    private readonly Border[] _cards = [Placed(Tile(100, 100), 0, 0), Placed(Tile(100, 100), 400, 0)];

    [AvaloniaTheory]
    [InlineData(0)]
    [InlineData(5000)]
    public void Androids_one_cancel_ends_every_finger_and_their_ids_tap_again(int laterMs)
    {
        var taps = 0;
        Launch(Tile()).Gestures().Tap().Recognized.Subscribe(_ => taps++);
        int[] ids = [0, 1, 2];
        Array.ForEach(ids, id => Report(Fingers, TouchBegin, id, (100 + (100 * id), 100)));
        Report(Fingers, TouchCancel, 0, (100, 100));
        Pass(laterMs);
        foreach (var id in ids)
        {
            Report(Fingers, TouchBegin, id, (100 * id, 400));
            Report(Fingers, TouchEnd, id, (100 * id, 400));
        }

        Want(taps, 3);
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void After_the_cancel_of_one_finger_another_keeps_its_drag_only_if_it_reports(bool reports)
    {
        var drags = Cards();
        foreach (var id in new[] { 0, 1 })
        {
            Report(Fingers, TouchBegin, id, (50 + (400 * id), 50));
            Slide(Fingers, id, (50 + (400 * id), 50), (0, 100));
        }

        Report(Fingers, TouchCancel, 0, (50, 150));
        if (reports)
        {
            Slide(Fingers, 1, (450, 150), (0, 50));
        }

        Pass(5000);
        Want((drags[0].IsDragging.Value, drags[1].IsDragging.Value), (false, reports));
    }

    [AvaloniaFact]
    public void A_pen_that_leaves_in_mid_stroke_is_cancelled()
    {
        var drag = Cards()[0];
        Report(Stylus, LeftButtonDown, 3, (50, 50));
        Slide(Stylus, 3, (50, 50), (100, 0));
        Assert.True(drag.IsDragging.Value);
        Report(Stylus, LeaveWindow, 3, (150, 50));
        Assert.False(drag.IsDragging.Value);
    }

    [AvaloniaFact]
    public void Pausing_the_app_cancels_a_drag()
    {
        var drag = Cards()[0];
        Report(Fingers, TouchBegin, 0, (50, 50));
        Slide(Fingers, 0, (50, 50), (100, 0));
        Assert.True(drag.IsDragging.Value);
        Life.Pause();
        Assert.False(drag.IsDragging.Value);
    }

    [AvaloniaTheory]
    [InlineData(4, true)]
    [InlineData(100, true)]
    [InlineData(100, false)]
    public void Androids_stylus_button_ends_no_stroke(double pressedAfter, bool isReleasedFirst)
    {
        var drag = Cards()[0];
        Vec2 middle = (50 + pressedAfter, 50);
        Report(Stylus, LeftButtonDown, 0, (50, 50));
        Slide(Stylus, 0, (50, 50), (pressedAfter, 0), Tip);
        Report(Stylus, LeftButtonDown, 0, middle, Barrel);
        if (isReleasedFirst)
        {
            Report(Stylus, LeftButtonUp, 0, middle);
        }

        var held = isReleasedFirst ? default : Barrel;
        Slide(Stylus, 0, middle, (0, 300), Tip | held);
        Report(Stylus, LeftButtonUp, 0, middle + (0, 300), held);
        Pass(2000);
        Want((drag.IsDragging.Value, drag.Offset.Value), (false, new Vec2(pressedAfter, 300)));
    }

    [AvaloniaFact]
    public void A_browsers_eraser_draws()
    {
        var ends = new List<bool>();
        Launch(Tile()).Gestures().Pan().Ended.Subscribe(e => ends.Add(e.IsEraser));
        Report(Stylus, XButton1Down, 2, (50, 50), RawInputModifiers.PenEraser);
        Slide(Stylus, 2, (50, 50), (100, 0), RawInputModifiers.PenEraser);
        Report(Stylus, XButton1Up, 2, (150, 50), RawInputModifiers.PenEraser);
        Assert.Equal([true], ends);
    }

    [AvaloniaFact]
    public void A_browser_without_coalesced_events_drags()
    {
        var drag = Cards()[0];
        Report(Fingers, TouchBegin, 7, (50, 50));
        Slide(Fingers, 7, (50, 50), (120, 0), lacksHistory: true);
        Want(drag.Offset.Value, new Vec2(120, 0));
    }

    [AvaloniaTheory]
    [InlineData(false, 3)]
    [InlineData(true, 1.463)]
    public void A_browsers_pinch_follows_the_fingers_and_a_scroll_with_the_control_key_keeps_its_rate(bool isKeyDown, double scale)
    {
        var zoom = Photo();
        if (isKeyDown)
        {
            View.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyDownEvent, Key = Key.LeftCtrl });
        }

        Array.ForEach(new int[10], _ => Turn(2 * Math.Log(3) / 10, RawInputModifiers.Control));
        Near(zoom.View.Value.Scale, scale, "scale", 0.01);
    }

    [AvaloniaTheory]
    [InlineData(new[] { 1.0, 1, 2 }, 200)]
    [InlineData(new[] { 0.125, 0.375 }, 25)]
    [InlineData(new[] { 0.6, 1, 2, 8, 8.4 }, 20)]
    public void On_Wayland_a_wheel_counts_in_notches_and_a_touchpad_in_pixels(double[] deltas, double pixels)
    {
        var zoom = Photo();
        GestureHost.For(View).WheelUnits.IsWayland = true;
        Array.ForEach(deltas, delta => Turn(delta));
        Near(zoom.View.Value.Scale, Math.Pow(2, pixels / 200), "scale", 0.001);
    }

    private DraggableInteraction[] Cards()
    {
        Launch(Board(_cards));
        return Array.ConvertAll(_cards, card => card.Draggable());
    }

    private PanZoomInteraction Photo() => Launch(new Panel { Background = Brushes.Black, Children = { Tile() } }).Children[0].PanZoom();
}
