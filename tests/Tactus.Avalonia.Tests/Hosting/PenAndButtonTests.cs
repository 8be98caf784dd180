namespace Tactus.Avalonia.Tests;

public class PenAndButtonTests : Desk
{
    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_palm_does_not_slow_the_card_under_a_pen(bool landsFirst)
    {
        var drag = Put(Tile()).Draggable();
        var palm = landsFirst ? Hand.Down((350, 350)) : null;
        var pen = new Hand(Input.Send, Hand.Clock) { Kind = PointerKind.Pen }.Down((130, 130)).MoveTo((150, 130), Ms(40));
        _ = palm ?? Hand.Down((350, 350));
        pen.MoveTo((330, 130), Ms(100));
        Near((200, 0), drag.Offset.Value);
    }

    [AvaloniaFact]
    public void A_palm_near_a_pen_clicks_no_button()
    {
        Host.Engine.Settings = Host.Engine.Settings with { IgnoresTouchNearPen = true };
        Put(new Button()).Clicks().Subscribe(_ => Log("click"));
        HoverPen(default);
        Hand.Tap((100, 100));
        ExpectOnly();
        Wait(600);
        Hand.Tap((100, 100));
        ExpectOnly("click");
    }

    [AvaloniaFact]
    public void A_pens_tilt_and_eraser_reach_the_event()
    {
        Canvas.Gestures().Hover();
        HoverPen(new(RawInputModifiers.PenEraser, PointerUpdateKind.Other, 0, 0.4f, 30, -12.5f));
        Assert.Equal((new Vec2(30, -12.5), true, null), (Events[^1].Tilt, Events[^1].IsEraser, Events[^1].ContactSize));
    }

    [AvaloniaTheory]
    [InlineData(MouseButton.Left, 100)]
    [InlineData(MouseButton.Right, 270)]
    public void A_drag_ends_with_its_own_button_whatever_else_is_held(MouseButton first, double expected)
    {
        var drag = Put(Tile()).Draggable();
        var (last, held) = first == MouseButton.Left
            ? (MouseButton.Right, RawInputModifiers.RightMouseButton)
            : (MouseButton.Left, RawInputModifiers.LeftMouseButton);
        Hand.Kind = PointerKind.Mouse;
        Hand.Down((130, 130)).MoveTo((230, 130), Ms(100));
        Window.MouseDown(new(230, 130), MouseButton.Right, RawInputModifiers.LeftMouseButton | RawInputModifiers.RightMouseButton);
        Window.MouseUp(new(230, 130), first, held);
        Window.MouseMove(new(400, 130), held);
        Window.MouseUp(new(400, 130), last);
        Wait(2000);
        Near((expected, 0), drag.Offset.Value);
        Assert.True(Host.Engine.IsIdle);
    }

    [AvaloniaFact]
    public void A_scroll_viewer_that_takes_the_finger_has_won()
    {
        var content = Tile(height: 3000);
        Put(new ScrollViewer { Content = content });
        content.Gestures().Pan(Axis.X, name: "slide");
        using var monitor = new GestureMonitor(Host.Engine);
        Hand.Down((100, 300)).MoveTo((100, 100), Ms(100));
        Assert.Contains("ScrollViewer won", monitor.ToString().Split('\n'));
    }

    private void HoverPen(PointerPointProperties properties) => Canvas.RaiseEvent(
        new PointerEventArgs(InputElement.PointerMovedEvent, Canvas, new Pointer(Pointer.GetNextFreeId(), PointerType.Pen, true), Window,
            new(600, 600), 0, properties, default));
}
