namespace Tactus.Blazor.Tests;

public class SheetFormTests(Site site) : CoverVisit(site)
{
    private const string Layout = "`${scrollY} ${$('#sticky').getBoundingClientRect().y} ${$('#sticky').offsetWidth}`";

    [Theory]
    [InlineData("")]
    [InlineData("html { overflow-y: scroll; scroll-behavior: smooth }")]
    [InlineData("body { height: 100%; overflow-x: hidden }")]
    public async Task The_page_and_its_sticky_header_never_move_as_it_opens_and_closes(string css)
    {
        await Visit("Covers/plain");
        await Append($"<style>{css}</style>");
        await Run("scrollTo({ top: 500, behavior: 'instant' }); $('#open').focus({ preventScroll: true })");
        await Watch(Layout);
        await App("open");
        await Rests(Panel, 600);
        await Press("Escape");
        await Holds("!$('[popover]')");
        Assert.StartsWith("500 60 ", Assert.Single(await Page.EvaluateAsync<string[]>("[...seen]")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_finger_wheel_or_key_scrolls_the_page_until_it_has_closed()
    {
        await OpenSheet();
        await Page.FocusAsync("#note");
        await Stroke(await CentreOf("#note"), (0, -300));
        await Press("PageDown PageDown");
        await Page.FocusAsync("#more");
        await Press("End PageDown ArrowDown");
        await Append("<div style='position: fixed; inset: 100px 100px auto; height: 100px'>A popup</div>");
        await MouseTo((600, 150));
        await Page.Mouse.WheelAsync(0, 200);
        await Quiet();
        Assert.Equal(0, await Number("scrollY"));
        await App("shut");
        await Holds("!$('[popover]')");
        await Page.Mouse.WheelAsync(0, 200);
        await Measures("scrollY", 200);
    }

    [Fact]
    public async Task No_finger_or_key_scrolls_a_view_that_it_is_written_in()
    {
        await OpenSheet(prepare: "$('#wrap').style.overflow = 'auto'; $('#wrap').insertAdjacentHTML('beforeend', '<p class=tall>')");
        await Page.FocusAsync("#note");
        await Stroke(await CentreOf("#note"), (0, -300));
        await Run("$('#sheet .tactus-sheet-view').style.overflow = 'hidden'; $('#more').focus()");
        await Press("End PageDown");
        await Quiet();
        Assert.Equal(0, await Number("$('#wrap').scrollTop"));
    }

    [Fact]
    public async Task A_field_with_autofocus_takes_the_focus_as_it_opens()
    {
        await OpenSheet(prepare: "$('#note').autofocus = true");
        await HasFocus("#note");
        await Press("Escape");
        await HasFocus("#open");
    }

    [Fact]
    public async Task One_that_is_hidden_while_it_is_open_frees_the_page()
    {
        await OpenSheet();
        await Run("$('#wrap').hidden = true");
        await MouseTo((600, 300));
        await Page.Mouse.WheelAsync(0, 200);
        await Measures("scrollY", 200);
    }

    [Theory]
    [InlineData("#name")]
    [InlineData("#note")]
    public async Task A_stroke_from_a_field_moves_it_until_the_field_is_being_edited(string field)
    {
        await OpenSheet();
        await Stroke(await CentreOf(field), (0, -500));
        await Rests(Panel, 0);
        await HasFocus("#sheet");
        await Tap(await CentreOf(field));
        await HasFocus(field);
        await Stroke(await CentreOf(field), (0, 600));
        await Quiet();
        await Reads("data", "open 1");
    }

    [Fact]
    public async Task A_mouse_in_a_field_and_a_finger_on_a_slider_leave_it_where_it_is()
    {
        await OpenSheet();
        await DragAndDrop(await CentreOf("#name"), (0, -500));
        await Stroke(await CentreOf("#amount"), (0, -500));
        await Quiet();
        await Reads("data", "open 0");
    }

    [Theory]
    [InlineData("focus")]
    [InlineData("created")]
    public async Task The_app_can_focus_a_field_as_it_opens_and_the_focus_still_goes_back_to_the_opener(string scene)
    {
        await OpenSheet(scene);
        await HasFocus("#name");
        Assert.Equal(0, await Number("scrollY"));
        await Press("Escape");
        await HasFocus("#open");
    }

    [Theory]
    [InlineData("plain", 600)]
    [InlineData("low", 360)]
    public async Task The_focused_field_stays_above_a_keyboard_that_resizes_the_page(string scene, double top)
    {
        await OpenSheet(scene, top: top);
        await Page.FocusAsync("#far");
        try
        {
            await Page.SetViewportSizeAsync(1200, 350);
            await FarFieldShowsAbove(350);
        }
        finally
        {
            await Page.SetViewportSizeAsync(1200, 900);
        }
    }

    [Fact]
    public async Task The_focused_field_stays_above_a_keyboard_that_covers_the_page_and_the_sheet_comes_down_with_that()
    {
        await OpenSheet("low", top: 360);
        await Page.FocusAsync("#far");
        await SetVisualViewport(height: 350, scale: 1);
        await FarFieldShowsAbove(350);
        await Lies(Panel, "bottom", 350);
        await SetVisualViewport(height: 900, scale: 1);
        await Rests(Panel, 360);
        await SetVisualViewport(height: 450, scale: 2);
        await Quiet();
        await Lies(Panel, "bottom", 900);
    }

    [Fact]
    public async Task Its_content_keeps_out_of_the_notch_and_the_home_bar()
    {
        await DevTools.SendAsync("Emulation.setSafeAreaInsetsOverride", new() { ["insets"] = new { top = 50, bottom = 30 } });
        try
        {
            await OpenSheet();
            await Lies("#name", "y", 620);
            await Press("ArrowUp");
            await Lies("#name", "y", 70);
            await Lies("#sheet .tactus-sheet-view", "bottom", 870);
        }
        finally
        {
            await DevTools.SendAsync("Emulation.setSafeAreaInsetsOverride", new() { ["insets"] = new { } });
        }
    }

    private Task FarFieldShowsAbove(int bottom) =>
        Holds($"(box => box.top >= 0 && box.bottom <= {bottom + 1})($('#far').getBoundingClientRect())");

    // No desktop browser shows an on-screen keyboard, so this tells the page what a phone would.
    private Task SetVisualViewport(int height, int scale) => Run($$"""
        Object.defineProperties(visualViewport, {
          height: { value: {{height}}, configurable: true }, scale: { value: {{scale}}, configurable: true } });
        visualViewport.dispatchEvent(new Event('resize'))
        """);
}
