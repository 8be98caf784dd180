namespace Tactus.Scenarios;

public class GestureScenarios : Scenario
{
    private static readonly Vec2 Middle = (300, 250);

    public async Task A_tap_is_told_with_its_place_and_a_drag_is_no_tap(Device device)
    {
        Device = device;
        var tap = new GestureSpec("tap", GestureKind.Tap);
        await Show(Pad(tap));
        await Tap(Middle);
        Told("tap recognized");
        Near(Middle, tap.Latest.Position);
        await Drag(Middle, (60, 0));
        await Tap((20, 20));
        Told();
    }

    public async Task A_single_tap_waits_until_the_double_tap_has_failed(Device device)
    {
        Device = device;
        await Show(Pad(new("double", GestureKind.Tap) { TapCount = 2 }, new("single", GestureKind.Tap) { WaitsFor = "double" }));
        await Tap(Middle, taps: 2);
        Told("double recognized");
        await Tap(Middle, thenMs: 200);
        Told();
        await Wait(200);
        Told("single recognized");
    }

    public async Task A_long_press_begins_with_no_further_input_and_is_no_tap(Device device)
    {
        Device = device;
        await Show(Pad(new("tap", GestureKind.Tap), new("hold", GestureKind.LongPress)));
        await Down(Middle);
        await Wait(400);
        Told();
        await Wait(200);
        Told("hold began");
        await Up();
        Told("hold ended");
    }

    public async Task A_pan_reports_the_whole_way_from_its_press_also_outside_its_element(Device device)
    {
        Device = device;
        var pan = new GestureSpec("pan", GestureKind.Pan);
        await Show(Pad(pan));
        await Down(Middle);
        Told();
        await Move((400, 300));
        Told("pan began");
        await Up();
        Told("pan ended");
        Near((400, 300), pan.Latest.Translation);
    }

    public async Task A_pan_on_one_axis_ignores_a_drag_along_the_other()
    {
        await Show(Pad(new GestureSpec("pan", GestureKind.Pan) { Axis = Axis.X }));
        await Drag(Middle, (5, 100));
        Told();
        await Drag(Middle, (100, 5));
        Told("pan began", "pan ended");
    }

    public async Task A_swipe_is_told_only_in_its_own_direction(Device device)
    {
        Device = device;
        await Show(Pad(new GestureSpec("swipe", GestureKind.Swipe) { Directions = Directions.Left }));
        await Fling(Middle, (150, 0));
        Told();
        await Fling(Middle, (-150, 0));
        Told("swipe recognized");
    }

    public async Task A_pan_goes_on_through_a_pinch_that_runs_with_it()
    {
        var pan = new GestureSpec("pan", GestureKind.Pan);
        var pinch = new GestureSpec("pinch", GestureKind.Pinch) { SimultaneousWith = "pan" };
        await Show(Pad(pan, pinch));
        await Down((200, 250));
        await Move((50, 0));
        await Down((350, 250));
        await Move((-50, 0), (50, 0));
        await Up();
        await Move((0, 60));
        await Up();
        Told("pan began", "pinch began", "pinch ended", "pan ended");
        Assert.Equal(2, pinch.Latest.Scale, 0.01);
        Near((50, 60), pan.Latest.Translation);
    }

    public async Task The_inner_of_two_taps_wins()
    {
        var outer = Pad(new GestureSpec("outer tap", GestureKind.Tap));
        outer.Children.Add(new TileSpec("inner") { Area = new(0, 0, 100, 100), Gestures = { new("inner tap", GestureKind.Tap) } });
        await Show(outer);
        await Tap(CenterOf("inner"));
        await Tap(Middle);
        Told("inner tap recognized", "outer tap recognized");
    }

    public async Task A_button_inside_keeps_its_click_and_a_pan_from_there_clicks_nothing()
    {
        Device = Device.Mouse;
        var pad = Pad(new("tap", GestureKind.Tap), new("pan", GestureKind.Pan));
        pad.Children.Add(new ButtonSpec("share") { Area = new(0, 0, 200, 100) });
        await Show(pad);
        await Tap(CenterOf("share"));
        Told("share clicked");
        await Drag(CenterOf("share"), (50, 0));
        Told("pan began", "pan ended");
    }

    public async Task A_pan_that_the_system_takes_is_cancelled_and_the_next_one_works(Device device)
    {
        Device = device;
        var pad = await Show(Pad(new GestureSpec("pan", GestureKind.Pan)));
        await Down(Middle);
        await Move((60, 0));
        await Interrupt(Interruption.Cancel, pad);
        Told("pan began", "pan cancelled");
        await Drag(Middle, (60, 0));
        Told("pan began", "pan ended");
    }

    public async Task A_pan_that_is_disabled_in_mid_drag_is_cancelled_and_stays_silent()
    {
        var pan = new GestureSpec("pan", GestureKind.Pan) { IsEnabled = true };
        await Show(Pad(pan));
        await Down(Middle);
        await Move((60, 0));
        await Change(() => pan.IsEnabled = false);
        await Up();
        await Drag(Middle, (60, 0));
        Told("pan began", "pan cancelled");
    }

    public async Task A_tap_is_told_once_after_its_element_has_left_and_returned()
    {
        var pad = await Show(Pad(new GestureSpec("tap", GestureKind.Tap)));
        await Down(Middle);
        await Interrupt(Interruption.Detach, pad);
        Told();
        await Tap(Middle);
        Told("tap recognized");
    }

    private static TileSpec Pad(params GestureSpec[] gestures)
    {
        var pad = new TileSpec("pad") { Area = new(100, 100, 400, 300) };
        pad.Gestures.AddRange(gestures);
        return pad;
    }
}
