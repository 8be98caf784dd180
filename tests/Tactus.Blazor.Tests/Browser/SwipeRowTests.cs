namespace Tactus.Blazor.Tests;

public class SwipeRowTests(Site site) : SceneVisit(site)
{
    [Fact]
    public async Task One_row_is_open_at_a_time_and_a_tap_closes_it_without_a_click()
    {
        await Visit("SwipeRows/plain");
        await Open(0);
        await Open(1);
        await Lies("#c0", "x", 20);
        await Tap(await CentreOf("#c1"));
        await Lies("#c1", "x", 20);
        await Open(2);
        await Tap(await CentreOf("#keep2"));
        await Lies("#c2", "x", 20);
        await Reads("data", "keep2");
    }

    [Fact]
    public async Task A_full_swipe_commits_the_action_that_is_first_by_now_and_none_that_is_disabled()
    {
        await Visit("SwipeRows/plain");
        await Stroke((40, 40), (280, 0));
        await Lies("#c0", "x", 90);
        await Drag(PointerKind.Touch, (330, 80), (-280, 0));
        await Expect(Page.Locator("#r1[data-armed]")).ToHaveCountAsync(1);
        await Up();
        await Reads("data", "delete1");
        await Lies("#c2", "x", 20);
        await App("flag");
        await Quiet();
        await DragAndDrop((330, 120), (-280, 0));
        await Reads("data", "delete1 flag3");
    }

    [Fact]
    public async Task Its_list_scrolls_natively_which_closes_it()
    {
        await Visit("SwipeRows/plain");
        await Open(3);
        await Stroke((100, 200), (0, -80));
        await Holds("$('#inner').scrollTop > 30");
        await Lies("#c3", "x", 20);
    }

    [Fact]
    public async Task A_row_that_is_given_another_item_in_mid_swipe_commits_nothing()
    {
        await Visit("SwipeRows/plain");
        await Drag(PointerKind.Touch, (330, 80), (-280, 0));
        await Lies("#c1", "x", -260);
        await App("shift");
        await Lies("#c2", "y", 60);
        await Lies("#c2", "x", 20);
        await Up();
        await Quiet();
        await Reads("data", string.Empty);
    }

    [Fact]
    public async Task Keys_the_wheel_and_the_view_model_reach_the_actions_also_from_the_right()
    {
        await Visit("SwipeRows/plain");
        await App("reveal");
        await Lies("#c2", "x", -100);
        await MouseTo((100, 160));
        await Page.Mouse.WheelAsync(60, 0);
        await Lies("#c3", "x", -100);
        await Run("$('#inner').dir = 'rtl'");
        await Page.FocusAsync("#r0");
        await Press("ArrowRight");
        await Lies("#c0", "x", 140);
        await Lies("#delete0", "x", 20);
        await Press("Tab Tab Enter");
        await Reads("data", "keep0");
        await Expect(Page.Locator("#r0")).ToBeFocusedAsync();
    }

    private async Task Open(int row)
    {
        await Stroke(await CentreOf($"#r{row}"), (-100, 0));
        await Lies($"#c{row}", "x", -100);
        await Quiet();
    }
}
