namespace Tactus.Blazor.Tests;

/// <summary>Content behaves inside the components as it does anywhere else.</summary>
public class ContentTests(Site site) : SceneVisit(site)
{
    [Theory]
    [InlineData("pager")]
    [InlineData("sheet")]
    [InlineData("pull")]
    public async Task A_mouse_selects_text_and_moves_nothing_and_still_taps(string scene)
    {
        await Visit($"Contents/{scene}");
        var words = await BoxOf("#words");
        await DragAndDrop(words.Center + (150, 0), (-290, 0));
        await Holds("`${getSelection()}`.includes('Monday')");
        await Run("getSelection().removeAllRanges()");
        await Drag(PointerKind.Mouse, words.Center, (0, 150));
        await Quiet();
        Assert.Equal(words, await BoxOf("#words"));
        await Page.Mouse.UpAsync();
        await Page.ClickAsync("#words");
        await Reads("data", "tap");
    }

    [Fact]
    public async Task A_mouse_turns_a_page_from_beside_its_text_and_leaves_nothing_selected()
    {
        await Visit("Contents/pager");
        await Run("getSelection().selectAllChildren($('#words'))");
        await Drag(PointerKind.Mouse, (480, 250), (-350, -200));
        Assert.Empty(await Page.EvaluateAsync<string>("`${getSelection()}`"));
        await Page.Mouse.UpAsync();
        await Reads("data", "page1");
    }

    [Theory]
    [InlineData("pager", "#link")]
    [InlineData("sheet", "#link")]
    [InlineData("pull", "#link")]
    [InlineData("rows", "#link1")]
    [InlineData("grid", "#c1-1")]
    public async Task A_finger_that_is_held_still_may_select_and_open_a_menu(string scene, string held)
    {
        await Visit($"Contents/{scene}");
        await Down(await CentreOf(held));
        await Quiet();
        Assert.True(await IsAllowed(held, "selectstart"));
        Assert.True(await IsAllowed(held, "contextmenu"));
    }

    [Fact]
    public async Task A_finger_that_turns_a_page_opens_no_menu()
    {
        await Visit("Contents/pager");
        await Drag(PointerKind.Touch, await CentreOf("#words"), (-100, 0));
        Assert.False(await IsAllowed("#words", "contextmenu"));
    }

    [Theory]
    [InlineData("#r0")]
    [InlineData("#link2")]
    [InlineData("#field")]
    [InlineData("#pad")]
    public async Task The_tap_that_closes_a_row_follows_no_link_focuses_no_field_and_is_no_gesture(string tapped)
    {
        await Visit("Contents/rows");
        await OpenRow(0);
        await Tap(await CentreOf(tapped));
        await Lies("#link0", "x", 60);
        await Quiet();
        Assert.Equal("true", await Page.EvaluateAsync<string>("`${!location.hash && document.activeElement != $('#field')}`"));
        await Reads("data", string.Empty);
        await Tap(await CentreOf("#pad"));
        await Reads("data", "tap");
    }

    [Fact]
    public async Task An_open_row_that_is_out_of_sight_costs_no_tap()
    {
        await Visit("Contents/rows");
        await OpenRow(0);
        await Run("$('#r0').hidden = true");
        await Tap(await CentreOf("#pad"));
        await Reads("data", "tap");
    }

    [Fact]
    public async Task A_row_that_has_closed_clips_no_menu_and_nor_does_the_pull_around_it()
    {
        await Visit("Contents/rows");
        await OpenRow(2);
        await Expect(Page.Locator("#r2")).ToHaveCSSAsync("overflow", "clip");
        await Tap(await CentreOf("#r2"));
        await Run("$('#menu2').hidden = false");
        var low = (await BoxOf("#menu2")).BottomRight - (40, 5);
        await Holds($"document.elementFromPoint(100, {(int)low.Y}).id == 'menu2'");
    }

    [Fact]
    public async Task What_is_fixed_stays_put_during_a_refresh()
    {
        await Visit("Contents/pull");
        var (button, heading) = (await BoxOf("#compose"), await BoxOf("#heading"));
        await App("refresh");
        await Lies("#heading", "y", heading.Y + 56);
        Assert.Equal(button, await BoxOf("#compose"));
    }

    [Theory]
    [InlineData("pull", "document.scrollingElement", 0)]
    [InlineData("box", "$('#pull')", 20)]
    public async Task Over_a_scrolled_list_the_spinner_floats_and_no_row_moves(string scene, string view, int top)
    {
        await Visit($"Contents/{scene}");
        await Holds($"({view}.scrollTop = 1000, {view}.scrollTop == 1000)");
        await Quiet();
        var words = await BoxOf("#words");
        await App("refresh");
        await Lies(".tactus-pull-indicator", "bottom", top + 56);
        await Quiet();
        await Shot($"floating-{scene}");
        Assert.Equal(words, await BoxOf("#words"));
    }

    [Fact]
    public async Task A_pull_with_a_height_scrolls_its_content_and_one_without_leaves_headings_sticky()
    {
        await Visit("Contents/box");
        await Stroke((300, 280), (0, -150));
        await Holds("$('#pull').scrollTop > 100");
        await Visit("Contents/pull");
        await Run("scrollTo(0, 500)");
        await Lies("#heading", "y", 0);
    }

    [Fact]
    public async Task A_virtualized_list_in_a_pull_renders_the_rows_in_view()
    {
        await Visit("Contents/virtualized");
        await Holds("$('#item0')");
        await Run("$('#inner').scrollTop = 40 * 500");
        await Lies("#item500", "y", 20);
    }

    [Fact]
    public async Task The_lazy_images_that_the_next_page_shows_first_are_loaded_ahead()
    {
        await Visit("Contents/pager");
        await Holds("$('#near1').naturalWidth && $('#near1').loading == 'lazy'");
        Assert.False(await Page.EvaluateAsync<bool>("$('#far1').complete"));
    }

    [Fact]
    public async Task A_page_with_nothing_to_focus_is_scrolled_by_the_arrows_that_do_not_turn_it()
    {
        await Visit("Contents/pager");
        await Press("Tab ArrowRight");
        await Holds("$('.tactus-page:not([inert])').tabIndex == 0");
        await Press("Tab ArrowDown");
        await Holds("$('#near1').parentElement.scrollTop > 10");
        await Press("ArrowRight");
        await Reads("data", "page1 page2");
    }

    [Fact]
    public async Task A_grid_shows_the_cell_that_Tab_focuses_and_takes_the_focus_when_that_cell_is_discarded()
    {
        await Visit("Contents/grid");
        await Press("Tab Tab Tab Tab");
        await Expect(Page.Locator("#c0-2")).ToBeFocusedAsync();
        await Measures("$('#c0-2').parentElement.getBoundingClientRect().right", 320);
        await Press("PageDown PageDown PageDown");
        await Expect(Page.Locator("#grid")).ToBeFocusedAsync();
    }

    // A desktop browser raises neither event for an injected finger.
    private Task<bool> IsAllowed(string selector, string type) =>
        Page.EvaluateAsync<bool>($"$('{selector}').dispatchEvent(new MouseEvent('{type}', {{ bubbles: true, cancelable: true }}))");

    private async Task OpenRow(int row)
    {
        await Stroke(await CentreOf($"#r{row}"), (-90, 0));
        await Lies($"#link{row}", "x", -40);
        await Quiet();
    }
}
