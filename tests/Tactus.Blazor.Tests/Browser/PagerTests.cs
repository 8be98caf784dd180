namespace Tactus.Blazor.Tests;

public class PagerTests(Site site) : SceneVisit(site)
{
    private static readonly Vec2 Middle = (270, 170);

    [Fact]
    public async Task A_page_follows_the_finger_with_its_marker_and_a_fling_turns_one()
    {
        await Visit("Pagers/plain");
        await Drag(PointerKind.Touch, Middle, (-200, 0));
        await Lies("#p1", "x", 320);
        await Lies("#marker", "x", 60);
        await Rest();
        await Up();
        await Lies("#p0", "x", 20);
        await Fling(Middle, (-200, 0));
        await Reads("data", "1");
        await Lies("#p1", "x", 20);
    }

    [Fact]
    public async Task Prerendering_shows_the_current_page_and_hides_its_neighbours()
    {
        var markup = await (await Page.APIRequest.GetAsync("/server?scene=Pagers/plain")).TextAsync();
        Assert.Contains("data-slot=\"0\"><div id=\"p0\"", markup);
        Assert.Contains("inert hidden><div id=\"p1\"", markup);
    }

    [Fact]
    public async Task Of_a_hundred_thousand_pages_three_exist_and_the_view_model_picks_one()
    {
        await Visit("Pagers/huge");
        await App("far");
        await Lies("#p77777", "x", 20);
        await Expect(Page.Locator(".tactus-page")).ToHaveCountAsync(3);
        await Stroke(Middle, (-260, 0));
        await Lies("#p77778", "x", 20);
        await Reads("data", "77778");
    }

    [Fact]
    public async Task Keys_the_wheel_and_the_mouse_turn_it_and_only_the_current_page_takes_the_focus()
    {
        await Visit("Pagers/plain");
        await Press("Tab End");
        await Reads("data", "3");
        await Press("Tab");
        await Expect(Page.Locator("#in3")).ToBeFocusedAsync();
        await Lies("#p3", "x", 20);
        await MouseTo(Middle);
        await Page.Mouse.WheelAsync(-100, 0);
        await Reads("data", "2");
        await Expect(Page.Locator("#pager")).ToBeFocusedAsync();
        await Lies("#p2", "x", 20);
        await DragAndDrop(Middle - (200, 0), (300, 0));
        await Reads("data", "1");
    }

    [Fact]
    public async Task A_loop_peeks_at_the_last_page_and_keeps_its_place_through_a_resize()
    {
        await Visit("Pagers/loop");
        await Lies("#p3", "right", 50);
        await Stroke(Middle, (230, 0));
        await Reads("data", "3");
        await Run("$('#pager').style.width = '300px'");
        await Lies("#p3", "x", 70);
        await Lies("#p0", "x", 290);
    }

    [Fact]
    public async Task Right_to_left_and_scaled_it_is_mirrored_and_stays_under_the_finger()
    {
        await Visit("Pagers/plain");
        await Run("$('#pager').dir = 'rtl'; $('#pager').style.cssText += 'transform: scale(2); transform-origin: 0 0'");
        await Quiet();
        await Drag(PointerKind.Touch, Middle, (600, 0));
        await Lies("#p1", "right", 620);
        await Up();
        await Reads("data", "1");
    }

    [Fact]
    public async Task It_stays_with_its_item_and_waits_for_a_page_that_is_not_there_yet()
    {
        await Visit("Pagers/late");
        await Reads("data", "2");
        await App("fill");
        await Lies("#p2", "x", 20);
        await Page.FillAsync("#in2", "kept");
        await App("prepend");
        await Reads("data", "3");
        await Expect(Page.Locator("#in2")).ToHaveValueAsync("kept");
        await Lies("#p2", "x", 20);
        await App("clear");
        await App("fill");
        await Lies("#p3", "x", 20);
        await App("shorten");
        await Reads("data", "1");
        await Lies("#p1", "x", 20);
    }

    [Fact]
    public async Task A_zoomed_photo_turns_the_page_at_its_edge_in_one_stroke()
    {
        await Visit("Pagers/photos");
        await Lies("#p1", "x", -230);
        await Drag(PointerKind.Touch, (510, 170), (-400, 0));
        await Lies("#p2", "x", 370);
        await Move((300, 0));
        await Lies("#p2", "x", 520);
        await Lies("#p1", "x", -330);
        await Up();
        await Reads("data", "1");
    }

    [Fact]
    public async Task A_long_page_scrolls_natively_and_an_upright_pager_turns_by_its_own_axis()
    {
        await Visit("Pagers/long");
        await Stroke(Middle, (0, -120));
        await Holds("$('#p0').parentElement.scrollTop > 50");
        await Visit("Pagers/upright");
        await Stroke((270, 300), (0, -200));
        await Lies("#p1", "y", 20);
    }
}
