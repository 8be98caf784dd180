namespace Tactus.Blazor.Tests;

/// <summary>Chromium, with all that the oldest supported browsers lack taken away.</summary>
public class OldBrowserTests(Site site) : CoverVisit(site)
{
    private const string TakeAway = """
        for (const name of ['showPopover', 'hidePopover', 'togglePopover', 'popover', 'inert']) delete HTMLElement.prototype[name];
        for (const name of ['checkVisibility', 'currentCSSZoom', 'ariaModal', 'ariaLive']) delete Element.prototype[name];
        delete PointerEvent.prototype.getCoalescedEvents;
        delete window.CloseWatcher;
        const { matches } = Element.prototype;
        Element.prototype.matches = function (selector) {
          return matches.call(this, selector.replace(':popover-open', ':unknown'));
        };
        """;

    [Theory]
    [InlineData("scrolled", 90)]
    [InlineData("dialog", 90)]
    [InlineData("css-zoom", 135)]
    public async Task The_ghost_stays_under_the_pointer(string scene, double y)
    {
        await Visit($"Lists/{scene}");
        await Run("$('#dialog')?.showModal()");
        var row = await BoxOf("#a");
        await Drag(PointerKind.Mouse, await EdgeOf("#a"), (0, y));
        await Expect(Ghost).ToBeVisibleAsync();
        await Arrives(".tactus-ghost .row", row.Center + (0, y));
        Near(row.Size, (await BoxOf(".tactus-ghost .row")).Size);
    }

    [Fact]
    public async Task Sheets_lie_above_the_app_bar_in_their_order_and_under_their_popups()
    {
        await OpenSheet("siblings");
        await Press("ArrowUp");
        await Rests(Panel, 0);
        await IsUppermost("#name");
        await Page.ClickAsync("#more");
        await Rests("#inner > .tactus-sheet-panel", 700);
        await IsUppermost("#choice");
        await Append("<div id='popup' style='position: fixed; inset: auto 0 0; height: 40px; z-index: 1050'></div>");
        await IsUppermost("#popup");
        await Press("Escape Escape");
        await HasFocus("#open");
    }

    [Fact]
    public async Task A_script_that_cannot_start_leaves_the_rest_of_the_app_working()
    {
        await Page.RouteAsync("**/modal*.js", route => route.FulfillAsync(new() { ContentType = "text/javascript", Body = "class {" }));
        await Page.RunAndWaitForResponseAsync(() => VisitUnscripted("plain"), "**/modal*.js");
        await Quiet();
        await App("open");
        await Reads("data", "open 0");
    }

    protected override async Task<IPage> Open()
    {
        var page = await Site.NewPage(scale: 1);
        await page.AddInitScriptAsync(TakeAway);
        return page;
    }

    protected override Task Leave() => Page.CloseAsync();
}
