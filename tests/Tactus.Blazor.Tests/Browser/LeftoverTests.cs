namespace Tactus.Blazor.Tests;

public class LeftoverTests(Site site) : CoverVisit(site)
{
    [Fact]
    public async Task A_circuit_that_is_paused_and_resumed_under_an_open_sheet_leaves_no_listener_and_no_lock()
    {
        await Visit("Covers/plain");
        var before = await Listeners();
        await App("open");
        await Rests(Panel, 600);
        await PauseAndResume();
        await Holds("$('#sheet > .tactus-sheet-panel').style.height");
        await Expect(Page.Locator(".tactus-announcer")).ToHaveCountAsync(1);
        Assert.Equal(before, await Listeners());
        await PageScrolls();
    }

    [Fact]
    public async Task Nothing_is_left_when_the_resumed_page_has_no_component_any_more()
    {
        await VisitUnscripted("lone");
        await App("open");
        await Rests(Panel, 600);
        await PauseAndResume();
        await Expect(Page.Locator(".tactus-announcer")).ToHaveCountAsync(0);
        await PageScrolls();
    }

    private async Task PauseAndResume()
    {
        await Page.EvaluateAsync("Blazor.pauseCircuit()");
        await Page.EvaluateAsync("Blazor.resumeCircuit()");
        await Reads("data", "shut 0");
    }

    private async Task PageScrolls()
    {
        await MouseTo((900, 300));
        await Page.Mouse.WheelAsync(0, 200);
        await Measures("scrollY", 200);
    }

    private async Task<int> Listeners()
    {
        var window = (await DevTools.SendAsync("Runtime.evaluate", new() { ["expression"] = "window" }))!.Value;
        var id = window.GetProperty("result").GetProperty("objectId").GetString()!;
        var found = (await DevTools.SendAsync("DOMDebugger.getEventListeners", new() { ["objectId"] = id }))!.Value;
        return found.GetProperty("listeners").GetArrayLength();
    }
}
