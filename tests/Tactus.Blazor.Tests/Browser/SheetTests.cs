namespace Tactus.Blazor.Tests;

public class SheetTests(Site site) : SceneVisit(site)
{
    private const string Panel = ".tactus-sheet-panel";
    private const string Scrolled = "$('.tactus-sheet-view').scrollTop";

    [Fact]
    public async Task One_stroke_opens_it_and_scrolls_its_list_and_another_scrolls_back_and_pulls_it_down()
    {
        await Visit("Sheets/opened");
        await Lies(Panel, "y", 600);
        await Drag(PointerKind.Touch, (600, 800), (0, -520));
        await Lies(Panel, "y", 180);
        await Measures(Scrolled, 100);
        await Rest();
        await Up();
        await Reads("data", "open 1");
        await Drag(PointerKind.Touch, (600, 250), (0, 600));
        await Lies(Panel, "y", 680);
        await Measures(Scrolled, 0);
        await Rest();
        await Up();
        await Reads("data", "open 0");
        await Fling((600, 650), (0, 200));
        await Reads("data", "shut 0");
        await Expect(Page.Locator("#first")).ToBeHiddenAsync();
        Assert.Equal(0, await Number("scrollY"));
    }

    [Fact]
    public async Task A_modal_one_keeps_the_focus_and_the_wheel_and_gives_the_focus_back()
    {
        await Visit("Sheets/plain");
        await Page.ClickAsync("#open");
        await Expect(Page.GetByRole(AriaRole.Dialog, new() { Name = "Things" })).ToBeFocusedAsync();
        await Press("ArrowUp");
        await Reads("data", "open 1");
        await Press("PageDown");
        await Holds($"{Scrolled} > 500");
        await Page.FocusAsync("#last");
        await Press("Tab");
        await Expect(Page.Locator("#first")).ToBeFocusedAsync();
        await Page.Mouse.WheelAsync(0, 200);
        await Press("Escape");
        await Reads("data", "shut 1");
        await Expect(Page.Locator("#open")).ToBeFocusedAsync();
        Assert.Equal(0, await Number("scrollY"));
    }

    [Fact]
    public async Task It_rises_to_show_what_the_keyboard_has_focused()
    {
        await Visit("Sheets/opened");
        await Run("$('#last').style.cssText = 'display: block; margin-top: 400px'");
        await Press("Tab");
        await Quiet();
        await Reads("data", "open 0");
        await Press("Tab");
        await Reads("data", "open 1");
    }

    [Fact]
    public async Task Escape_reaches_it_once_what_had_the_focus_has_gone()
    {
        await Visit("Sheets/opened");
        await Run("$('#first').focus(); $('#first').blur()");
        await Press("Escape");
        await Reads("data", "shut 0");
    }

    [Fact]
    public async Task A_view_that_snaps_scrolls_natively_and_one_that_contains_its_scrolling_hands_nothing_on()
    {
        await Visit("Sheets/opened");
        await Lies(Panel, "y", 600);
        await Run("$('.tactus-sheet-view').style.scrollSnapType = 'y proximity'");
        await Stroke((600, 850), (0, -150));
        await Holds($"{Scrolled} > 100");
        await Lies(Panel, "y", 600);
        await Run("$('.tactus-sheet-view').style.cssText = 'overscroll-behavior: contain'");
        await Drag(PointerKind.Touch, (600, 640), (0, 250));
        await Measures(Scrolled, 0);
        await Quiet();
        await Lies(Panel, "y", 600);
    }

    [Fact]
    public async Task It_keeps_its_detent_as_the_window_is_resized()
    {
        await Visit("Sheets/opened");
        await Page.Locator("#sheet").PressAsync("ArrowUp");
        await Lies(Panel, "y", 180);
        try
        {
            await Page.SetViewportSizeAsync(400, 500);
            await Lies(Panel, "y", 100);
            await Lies(Panel, "width", 400);
        }
        finally
        {
            await Page.SetViewportSizeAsync(1200, 900);
        }
    }

    [Fact]
    public async Task A_button_under_a_drawers_edge_is_still_clicked()
    {
        await Visit("Sheets/drawer");
        await Page.Mouse.ClickAsync(8, 8);
        await Reads("data", "open 0");
    }

    [Fact]
    public async Task Under_reduced_motion_it_is_only_ever_shut_or_open()
    {
        await Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
        try
        {
            await Visit("Sheets/plain");
            await Watch($"$('{Panel}').getBoundingClientRect().y");
            await App("open");
            await Holds("seen.has(600)");
            Assert.Equal("900,600", await Page.EvaluateAsync<string>("[...seen].join()"));
        }
        finally
        {
            await Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.NoPreference });
        }
    }
}
