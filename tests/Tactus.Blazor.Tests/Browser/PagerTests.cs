namespace Tactus.Blazor.Tests;

public class PagerTests(Site site) : SceneVisit(site)
{
    private static readonly Vec2 Middle = (270, 170);

    [Fact]
    public async Task A_marker_follows_the_finger_with_the_page()
    {
        await Visit("Pagers/plain");
        await Drag(PointerKind.Touch, Middle, (-200, 0));
        await Lies("#p1", "x", 320);
        await Lies("#marker", "x", 60);
    }

    [Fact]
    public async Task Prerendering_shows_the_current_page_and_hides_its_neighbours()
    {
        var markup = await (await Page.APIRequest.GetAsync("/server?scene=Pagers/plain")).TextAsync();
        Assert.Contains("data-slot=\"0\"><div id=\"p0\"", markup);
        Assert.Contains("inert hidden><div id=\"p1\"", markup);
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
        await Expect(Page.Locator(".tactus-page")).ToHaveCountAsync(0);
        await App("fill");
        await Reads("data", "2");
        await Lies("#p2", "x", 20);
        await App("shorten");
        await Reads("data", "1");
        await Lies("#p1", "x", 20);
    }

    [Fact]
    public async Task A_long_page_scrolls_natively()
    {
        await Visit("Pagers/long");
        await Stroke(Middle, (0, -120));
        await Holds("$('#p0').parentElement.scrollTop > 50");
    }
}
