namespace Tactus.Avalonia.Tests;

public class MovingTests : Desk
{
    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_turned_card_in_a_scaled_parent_keeps_the_grabbed_point_under_the_pointer(PointerKind kind)
    {
        var card = Tile(100, 100);
        card.RenderTransform = new RotateTransform(30);
        Put(new Panel { Children = { card }, RenderTransform = new ScaleTransform(2, 2) }, 300, 300);
        card.Draggable();
        Hand.Kind = kind;

        var finger = Hand.Down(At(card, (20, 30)));
        Assert.Equal([":grabbed"], card.Classes.Except([":pointerover"]));
        Near(finger.MoveTo((700, 650), Ms(50)).Position, At(card, (20, 30)));
        Assert.Contains(":dragging", card.Classes);
        finger.Up();
        Assert.Empty(card.Classes.Except([":pointerover"]));
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_thrown_card_stops_at_its_bounds_and_the_touch_that_catches_it_clicks_nothing(PointerKind kind)
    {
        var button = new Button { Width = 100, Height = 100 };
        button.Clicks().Subscribe(_ => Log("click"));
        var card = Put(Tile(child: button), 0, 0, 100, 100);
        card.Draggable(bounds: Canvas, inertia: true);
        Hand.Kind = kind;

        Hand.Fling((50, 50), (150, 50));
        Wait(100);
        Hand.Tap(At(card));
        Hand.Fling(At(card), At(card) + (100, 0));
        Wait(3000);
        Near((950, 50), At(card));
        Hand.Tap(At(card));
        ExpectOnly("click");
        Assert.True(Hand.Clock.IsQuiet);
    }

    [AvaloniaFact]
    public void In_XAML_only_the_handle_drags_and_options_follow_their_properties()
    {
        var grip = Tile(20, 20);
        var card = Put(Tile(child: grip), 0, 0, 100, 100);
        var behavior = new Draggable();
        Touch.GetGestures(card).Add(behavior);
        (behavior.Handle, behavior.SnapPeriod) = (grip, 100);
        Touch.SetReducedMotion(Window, true);

        Hand.Drag((10, 10), (300, 300), Ms(20));
        Near((50, 50), At(card));
        Hand.Drag((50, 50), (290, 220), Ms(20));
        Near((250, 250), At(card));
    }

    [AvaloniaTheory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void A_photo_stays_under_fingers_that_come_and_go(FlowDirection flow)
    {
        var photo = Tile(400, 400);
        Put(Tile(child: photo), 100, 100, 800, 800).FlowDirection = flow;
        Touch.GetGestures(photo).Add(new PanZoom { TurnsAtOnce = true });
        Settle();

        var first = Hand.Down(At(photo, (100, 100))).MoveTo((450, 420), Ms(30));
        var second = Hand.Down(At(photo, (300, 200)));
        Hand.MoveTogether(Ms(50), (first, first.Position + (0, -90)), (second, second.Position + (30, 140)));
        Near(first.Position, At(photo, (100, 100)));
        first.Up();
        Near(second.MoveTo((500, 500), Ms(30)).Position, At(photo, (300, 200)));
    }

    [AvaloniaFact]
    public void A_mouse_zooms_by_wheel_and_double_click_and_the_list_around_does_not_scroll()
    {
        var photo = Tile(400, 2000);
        var list = Put(new ScrollViewer { Content = photo });
        var zoom = photo.PanZoom();
        Hand.Kind = PointerKind.Mouse;

        Hand.Scroll((100, 100), (0, -200));
        Wait(200);
        Assert.Equal((0.5, 0), (Math.Round(zoom.View.Value.Scale, 9), list.Offset.Y));
        Hand.Tap((100, 100), taps: 2);
        Wait(2000);
        Near((300, 100), At(photo, (200, 100)));
    }

    [AvaloniaFact]
    public async Task Motion_also_runs_on_Avalonias_own_frames()
    {
        Host.Clock = TimeProvider.System;
        var shown = 0.0;
        var run = new Animator(Canvas.Frames()).Then(Ms(1), progress => shown = progress).PlayAsync();
        while (!run.IsCompleted)
        {
            Settle();
            await Task.Yield();
        }

        Assert.Equal((true, 1), (await run, shown));
    }
}
