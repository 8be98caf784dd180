namespace Tactus.Scenarios;

public class SlideScenarios : Scenario
{
    private const string Handle = Sight.SlideHandle;

    // The left edge of the handle at each end of the track.
    private const double Start = 104;
    private const double End = 448;

    private static readonly Box Track = new(100, 100, 400, 56);

    public async Task The_handle_stays_inside_and_fires_once_on_release_at_the_end(Device device)
    {
        Device = device;
        await Show(Slide());
        await Down(CenterOf(Handle));
        await Move((500, 0));
        Lies(Handle, x: End);
        Told();
        await Up();
        await Drag(CenterOf(Handle), (-300, 0));
        Lies(Handle, x: End);
        IsMarked("pay", "completed");
        Told("pay completed");
    }

    public async Task The_handle_springs_back_from_half_way(Device device)
    {
        Device = device;
        await Show(Slide());
        await Down(CenterOf(Handle));
        await Move((200, 0));
        Lies(Handle, x: Start + 200);
        await Up();
        Lies(Handle, x: Start);
        Told();
    }

    public async Task A_drag_that_misses_the_handle_does_nothing()
    {
        await Show(Slide());
        await Down((250, 128));
        await Move((400, 0));
        Lies(Handle, x: Start);
        await Up();
        Told();
    }

    public async Task For_right_to_left_text_the_handle_slides_to_the_left(Device device)
    {
        Device = device;
        await Show(new SlideSpec("pay") { Area = Track, IsRightToLeft = true });
        Lies(Handle, x: End);
        await Drag(CenterOf(Handle), (-400, 0));
        Lies(Handle, x: Start);
        Told("pay completed");
    }

    public async Task The_arrow_keys_slide_the_handle_in_four_steps()
    {
        await Show(Slide());
        await Focus("pay");
        await Press(Key.Right, Key.Right, Key.Right);
        Told();
        await Press(Key.Right, Key.Enter);
        Told("pay completed");
    }

    public async Task Enter_completes_a_slide_unless_the_slide_is_disabled()
    {
        var slide = await Show(new SlideSpec("pay") { Area = Track, IsEnabled = true });
        await Focus("pay");
        await Change(() => slide.IsEnabled = false);
        await Press(Key.Enter);
        await Drag(CenterOf(Handle), (400, 0));
        Told();
        await Change(() => slide.IsEnabled = true);
        await Focus("pay");
        await Press(Key.Enter);
        Told("pay completed");
    }

    public async Task Completion_goes_both_ways_and_setting_it_runs_nothing()
    {
        var slide = await Show(new SlideSpec("pay") { Area = Track, IsCompleted = false });
        await Drag(CenterOf(Handle), (400, 0));
        Assert.True(slide.IsCompleted.Value);
        await Change(() => slide.IsCompleted.Value = false);
        Lies(Handle, x: Start);
        await Change(() => slide.IsCompleted.Value = true);
        Lies(Handle, x: End);
        Told("pay completed");
    }

    public async Task Completion_that_is_only_heard_leaves_the_handle_at_the_end()
    {
        var slide = await Show(new SlideSpec("pay") { Area = Track, IsCompleted = Bound.HeardOnly<bool>() });
        await Drag(CenterOf(Handle), (400, 0));
        Lies(Handle, x: End);
        Assert.True(slide.IsCompleted.Value);
    }

    public async Task The_app_can_reset_a_slide_as_the_slide_completes()
    {
        var slide = new SlideSpec("pay") { Area = Track, IsCompleted = false };
        slide.Then = () => slide.IsCompleted.Value = false;
        await Show(slide);
        await Drag(CenterOf(Handle), (400, 0));
        await Drag(CenterOf(Handle), (400, 0));
        Lies(Handle, x: Start);
        Told("pay completed", "pay completed");
    }

    public async Task A_slide_that_is_interrupted_at_the_very_end_springs_back(Interruption way, Device device)
    {
        Device = device;
        var slide = await Show(Slide());
        await Down(CenterOf(Handle));
        await Move((400, 0));
        Lies(Handle, x: End);
        await Interrupt(way, slide);
        Lies(Handle, x: Start);
        Told();
    }

    public async Task A_completed_slide_stays_at_the_end_through_a_resize_and_a_return()
    {
        var slide = await Show(new SlideSpec("pay") { Area = Track, IsCompleted = false });
        await Drag(CenterOf(Handle), (400, 0));
        await Change(() => slide.Area = Track with { Width = 300 });
        Lies(Handle, x: End - 100);
        await DetachAndReturn(slide);
        Lies(Handle, x: End - 100);
        Told("pay completed");
    }

    private static SlideSpec Slide() => new("pay") { Area = Track };
}
