namespace Tactus.Scenarios;

public class PanZoomScenarios : Scenario
{
    private static readonly Box Viewport = new(100, 100, 400, 300);

    public async Task A_drag_pans(Device device)
    {
        Device = device;
        await Show(Photo());
        await Drag(Viewport.Center, (60, -40));
        Fills("photo", Viewport.Move((60, -40)));
    }

    public async Task The_content_stays_under_fingers_that_come_and_go()
    {
        await Show(Photo());
        await Down((200, 200));
        await Move((50, 0));
        await Down((350, 200));
        await Move((-50, 20), (50, 20));
        Fills("photo", new(0, 20, 800, 600));
        await Up();
        await Move((0, 50));
        await Up();
        Fills("photo", new(0, 70, 800, 600));
    }

    public async Task Two_fingers_turn_the_content()
    {
        await Show(Photo());
        await TurnByAQuarter();
        Fills("photo", new(150, 50, 300, 400));
    }

    public async Task Content_that_does_not_rotate_stays_upright()
    {
        await Show(new PanZoomSpec("view", "photo", Viewport.Size) { Area = Viewport, Rotates = false });
        await TurnByAQuarter();
        Fills("photo", Viewport);
    }

    public async Task The_wheel_zooms_about_the_pointer()
    {
        await Show(Photo());
        await Wheel((200, 200), (0, 200));
        Fills("photo", new(0, 0, 800, 600));
    }

    public async Task A_wheel_that_does_not_zoom_pans()
    {
        await Show(new PanZoomSpec("view", "photo", Viewport.Size) { Area = Viewport, WheelZooms = false });
        await Wheel((200, 200), (0, -50));
        Fills("photo", Viewport.Move((0, -50)));
    }

    public async Task A_double_tap_zooms_in_and_the_next_returns(Device device)
    {
        Device = device;
        await Show(Photo());
        await Tap((200, 200), taps: 2);
        Fills("photo", new(0, 0, 800, 600));
        await Tap((200, 200), taps: 2);
        Fills("photo", Viewport);
    }

    public async Task A_pinch_past_the_largest_scale_resists_and_springs_back()
    {
        await Show(new PanZoomSpec("view", "photo", Viewport.Size) { Area = Viewport, MaxScale = 2 });
        await Down((250, 250));
        await Down((350, 250));
        await Move((-100, 0), (100, 0));
        Assert.InRange(BoxOf("photo").Width, 850, 1100);
        await Up();
        await Up();
        Near((800, 600), BoxOf("photo").Size);
    }

    public async Task A_lowered_limit_counts_at_once()
    {
        var view = await Show(new PanZoomSpec("view", "photo", Viewport.Size) { Area = Viewport, MaxScale = 8 });
        await Pinch(Viewport.Center, scale: 3);
        await Change(() => view.MaxScale = 1.5);
        Fills("photo", new(0, 25, 600, 450));
    }

    public async Task Bounded_content_comes_to_rest_covering_the_viewport_also_after_a_resize()
    {
        var view = await Show(new PanZoomSpec("view", "photo", (600, 500)) { Area = Viewport, IsBounded = true });
        await Drag((450, 150), (-300, 100));
        Lies("photo", -100, 100);
        await Change(() => view.Area = Viewport with { Width = 500 });
        Lies("photo", 0, 100);
    }

    public async Task The_keys_pan_zoom_and_reset()
    {
        await Show(Photo());
        await Focus("photo");
        await Press(Key.Plus);
        Fills("photo", new(50, 62.5, 500, 375));
        await Press(Key.Minus, Key.Right);
        Assert.InRange(BoxOf("photo").X, 0, 95);
        Near(Viewport.Size, BoxOf("photo").Size);
        await Press(Key.Home);
        Fills("photo", Viewport);
    }

    public async Task A_cancelled_pan_is_undone(Device device)
    {
        Device = device;
        var view = await Show(Photo());
        await Down(Viewport.Center);
        await Move((100, 50));
        Lies("photo", 200, 150);
        await Interrupt(Interruption.Cancel, view);
        Fills("photo", Viewport);
    }

    public async Task A_view_that_leaves_in_mid_pan_returns_as_it_was_and_pans_again()
    {
        var view = await Show(Photo());
        await Down(Viewport.Center);
        await Move((100, 50));
        await Interrupt(Interruption.Detach, view);
        Fills("photo", Viewport);
        await Drag(Viewport.Center, (60, 0));
        Lies("photo", 160, 100);
    }

    private static PanZoomSpec Photo() => new("view", "photo", Viewport.Size) { Area = Viewport };

    private async Task TurnByAQuarter()
    {
        await Down(Viewport.Center - (100, 0));
        await Down(Viewport.Center + (100, 0));
        await Move((100, -100), (-100, 100));
        await Up();
        await Up();
    }
}
