namespace Tactus.Blazor.Tests;

public class CardTests(Site site) : SceneVisit(site)
{
    [Theory]
    [InlineData("centred")]
    [InlineData("shifted")]
    [InlineData("inline")]
    [InlineData("css-zoom")]
    [InlineData("svg")]
    [InlineData("svg-group")]
    public async Task Whatever_transforms_a_card_it_follows_the_pointer_and_keeps_its_shape(string scene)
    {
        await Visit($"Cards/{scene}");
        var size = (await BoxOf("#card")).Size;
        await Follows("#card", (80, 40));
        await Follows("#card", (-30, 50));
        Near(size, (await BoxOf("#card")).Size);
    }

    [Fact]
    public async Task A_transform_of_the_apps_comes_and_goes_on_a_card_that_has_moved()
    {
        await Visit("Cards/swells");
        await Drag(PointerKind.Mouse, await CentreOf("#card"), (200, 100));
        await Arrives("#card", (270, 150));
        Near((150, 90), (await BoxOf("#card")).Size);
        await Page.Mouse.UpAsync();
        await Holds("$('#card').getBoundingClientRect().width == 100");

        await Visit("Cards/plain");
        await Follows("#card", (200, 100));
        await Run("$('#board').classList.add('lit')");
        Assert.Equal(new Box(195, 105, 150, 90), await BoxOf("#card"));
    }

    [Fact]
    public async Task A_render_that_rewrites_the_style_never_shows_the_card_at_home()
    {
        await Visit("Cards/restyled");
        await Follows("#card", (200, 100));
        await WatchLefts();
        await Run("$('#render').click()");
        await Reads("log", "rendered");
        await Quiet();
        Assert.Equal("220", await Page.EvaluateAsync<string>("[...lefts].join()"));
        await Expect(Page.Locator("#card")).ToHaveCSSAsync("touch-action", "pinch-zoom");
    }

    [Fact]
    public async Task A_card_whose_offset_is_stored_in_its_style_as_it_settles_never_jumps()
    {
        await Visit("Cards/stored");
        await Drag(PointerKind.Mouse, await CentreOf("#card"), (200, 100));
        await Arrives("#card", (270, 150));
        await WatchLefts();
        await Page.Mouse.UpAsync();
        await Reads("data", "200,100");
        await Quiet();
        Assert.Equal("220", await Page.EvaluateAsync<string>("[...lefts].join()"));
        await Follows("#card", (50, 50));
    }

    [Fact]
    public async Task A_card_goes_back_if_the_app_keeps_its_own_value()
    {
        await Visit("Cards/vetoed");
        await Follows("#card", (100, 0));
        await DragAndDrop(await CentreOf("#card"), (100, 40));
        await Arrives("#card", (170, 50));
        await Reads("data", "100,0");
    }

    [Fact]
    public async Task A_snap_is_in_the_named_ancestors_space()
    {
        await Visit("Cards/space");
        await DragAndDrop(await CentreOf("#card"), (95, 60));
        await Reads("data", "100,50");
        await Arrives("#card", (20 + 100 + 100, 20 + 50 + 60));
    }

    [Fact]
    public async Task A_card_stays_under_a_still_pointer_through_a_scroll_and_scrolls_at_the_edge_to_the_end_only()
    {
        await Visit("Cards/scroller");
        await Drag(PointerKind.Mouse, await CentreOf("#card"), (50, 70));
        await Arrives("#card", (120, 120));
        await Run("$('#inner').scrollTop = 200");
        await Arrives("#card", (120, 120));
        await MouseTo((120, 215));
        await Holds("$('#inner').scrollTop >= 399");
        await Quiet();
        await Quiet();
        Assert.InRange(await Page.EvaluateAsync<double>("$('#inner').scrollTop"), 399, 401);
        await Arrives("#card", (120, 215));
    }

    [Fact]
    public async Task A_selection_moves_together_and_stops_at_the_first_bound()
    {
        await Visit("Cards/group");
        await DragAndDrop(await CentreOf("#card0"), (200, 300));
        await Arrives("#card2", (270, 390));
        await Arrives("#card0", (270, 270));
        await Arrives("#card1", (70, 110));
    }

    [Fact]
    public async Task A_handle_that_a_render_replaces_goes_on_working()
    {
        await Visit("Cards/handle");
        await Run("$('#render').click()");
        await Expect(Page.Locator("i.grip")).ToHaveCSSAsync("touch-action", "pinch-zoom");
        await Follows("#card", (100, 50), grip: ".grip");
    }

    [Fact]
    public async Task An_unknown_control_that_captures_the_pointer_keeps_its_drag()
    {
        await Visit("Cards/plain");
        await Run("$('#knob').onpointerdown = e => e.target.setPointerCapture(e.pointerId)");
        await Run("$('#knob').onpointerup = e => window.end = e.x");
        await DragAndDrop(await CentreOf("#knob"), (100, 0));
        await Holds("window.end == 170");
        await Arrives("#card", (70, 50));
    }

    [Fact]
    public async Task An_upright_slide_completes_under_a_finger()
    {
        await Visit("Cards/upright");
        await Expect(Page.Locator(".tactus-slide-handle")).ToHaveCSSAsync("touch-action", "pan-x pinch-zoom");
        await Drag(PointerKind.Touch, await CentreOf(".tactus-slide-handle"), (0, 280));
        await Up();
        await Reads("log", "done");
    }

    [Fact]
    public async Task Over_a_child_that_scrolls_down_a_sideways_pan_goes_on_and_the_child_still_scrolls()
    {
        await Visit("Cards/drawer");
        await Drag(PointerKind.Touch, await CentreOf("#inner"), (200, 0));
        await Up();
        await Reads("log", "ended");
        await Drag(PointerKind.Touch, await CentreOf("#inner"), (0, -90));
        await Holds("$('#inner').scrollTop > 30");
    }

    [Fact]
    public async Task The_apps_own_touch_action_and_selection_stay()
    {
        await Visit("Cards/own-style");
        await Expect(Page.Locator("#row")).ToHaveCSSAsync("touch-action", "pan-y");
        await Expect(Page.Locator("#pad")).ToHaveAttributeAsync("style", "touch-action: none; user-select: none");
    }

    // After every change to the page, which is more often than it is painted.
    private Task WatchLefts() => Run("""
        window.lefts = new Set([Math.round($('#card').getBoundingClientRect().x)]);
        new MutationObserver(() => lefts.add(Math.round($('#card').getBoundingClientRect().x))).observe($('#card'), { attributes: true });
        """);
}
