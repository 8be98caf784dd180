namespace Tactus.Blazor.Tests;

public class ChainTests(Site site) : SceneVisit(site)
{
    [Fact]
    public async Task A_card_at_its_bound_hands_the_stroke_to_its_list_which_glides_on_when_thrown()
    {
        await Visit("Chains/rail");
        await Drag(PointerKind.Touch, (70, 120), (0, -80));
        await Measures("$('#inner').scrollTop", 30);
        await Lies("#card", "y", -10);
        await Rest();
        await Up();
        await Fling((70, 45), (0, -40));
        await Holds("$('#inner').scrollTop > 150");
    }

    [Fact]
    public async Task A_passive_pan_follows_a_finger_that_scrolls()
    {
        await Visit("Chains/passive");
        await Stroke((100, 200), (0, -150));
        await Reads("data", "-150");
        await Measures("$('#inner').scrollTop", 150);
    }

    [Fact]
    public async Task A_fitted_photo_leaves_the_finger_and_the_wheel_to_the_browser()
    {
        await Visit("Chains/fitted");
        await Expect(Page.Locator("#view")).ToHaveCSSAsync("touch-action", "pan-x pan-y");
        await MouseTo((200, 200));
        await Page.Mouse.WheelAsync(0, 50);
        await Measures("scrollY", 50);
        await Stroke((200, 200), (0, -100));
        await Holds("scrollY > 100");
    }

    [Fact]
    public async Task A_drawn_shape_is_recognized_and_its_ink_is_in_the_areas_pixels()
    {
        await Visit("Chains/shape");
        await Drag(PointerKind.Touch, (200, 60), (80, 160));
        await Move((80, -160));
        await Reads("ink", "80,40-240,40");
        await Up();
        await Reads("data", "vee");
        await Reads("ink", string.Empty);
    }
}
