namespace Tactus.Blazor.Tests;

/// <summary>The sample's photo viewer, mail page and ledger, under WebAssembly.</summary>
public class StrokesTests(Site site) : Visit(site)
{
    private const int SettledMs = 1000;

    protected override (string Name, string Sign) Tab => ("Strokes", "#mail .tactus-swipe");

    [Fact]
    public async Task A_photo_is_zoomed_turned_at_its_edge_and_dragged_down_to_put_it_away()
    {
        await Show("#viewer .screen");
        await Page.ClickAsync("[aria-label='Photo 2']");
        await Wait(SettledMs);
        var middle = await CentreOf("#viewer .screen");
        await Down(middle - (40, 0));
        await Down(middle + (40, 0), finger: 1);
        await Move((-20, 0), (20, 0));
        await Wait(200);
        await Up(finger: 1);
        await Up();
        await Wait(SettledMs);

        await Drag(PointerKind.Touch, middle + (160, 0), (-60, 0));
        Near(middle, await CentreOf("#viewer .tactus-page:not([inert])"));
        await Move((-240, 0));
        await Shot("viewer-turn");
        await Up();
        await Wait(SettledMs);
        await Says("viewer", "Photo 3 of 12");

        await Drag(PointerKind.Touch, middle - (0, 150), (0, 300));
        Near(middle + (0, 300), await CentreOf("#viewer .tactus-pager"));
        await Shot("viewer-down");
        await Up();
        await Wait(SettledMs);
        await Says("viewer", "Closed");
    }

    [Fact]
    public async Task The_inbox_opens_scrolls_archives_and_refreshes()
    {
        var low = await Show("#mail .screen") + (0, 200);
        await Drag(PointerKind.Touch, low, (0, -320));
        await Up();
        await Wait(SettledMs);
        Assert.Equal(102, await Page.EvalOnSelectorAsync<double>("#mail .tactus-sheet-view", "view => view.scrollTop"), 1.0);

        await Drag(PointerKind.Touch, low + (140, -200), (-150, 0));
        await Shot("mail-swipe");
        await Move((-130, 0));
        await Shot("mail-armed");
        await Up();
        await Wait(SettledMs);
        await Expect(Page.Locator("#mail output")).ToContainTextAsync("Archived");
        await Expect(Page.Locator("#mail .tactus-swipe")).ToHaveCountAsync(29);

        await Drag(PointerKind.Touch, low - (0, 350), (0, 190));
        await Shot("mail-pull");
        await Move((0, 50));
        await Up();
        await Wait(2 * SettledMs);
        await Says("mail", "30 letters");
    }

    [Fact]
    public async Task The_ledger_loads_what_a_drag_brings_into_view()
    {
        var middle = await Show("#ledger .tactus-grid");
        await Wait(SettledMs);
        await Drag(PointerKind.Touch, middle + (0, 140), (-40, -290));
        await Expect(Page.Locator(".tactus-grid-loading").First).ToBeAttachedAsync();
        await Shot("ledger");
        await Up();
        await Wait(SettledMs);
        await Expect(Page.GetByRole(AriaRole.Gridcell, new() { Name = "B14" })).ToBeInViewportAsync();
    }
}
