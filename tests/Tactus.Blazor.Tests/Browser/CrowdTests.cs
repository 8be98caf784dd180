namespace Tactus.Blazor.Tests;

public class CrowdTests(Site site) : SceneVisit(site)
{
    [Fact]
    public async Task Everything_works_where_inline_styles_are_forbidden()
    {
        await Visit("Crowd/alone");
        await UseEverything();
        await Reads("data", "bac paid page1 gone fresh tap");
    }

    [Theory]
    [InlineData("alone")]
    [InlineData("stays")]
    public async Task Once_a_page_has_closed_neither_the_server_nor_the_script_keeps_any_of_it(string scene)
    {
        await Visit($"Crowd/{scene}");
        await UseEverything();
        await Run("window.parts = [...document.querySelectorAll('.crowd, .crowd *')].map(element => new WeakRef(element))");

        // It closes under a finger that is scrolling a modal sheet.
        await App("open");
        await Lies(".tactus-sheet-panel", "y", 600);
        await Drag(PointerKind.Touch, (600, 800), (0, -80));
        await Quiet();
        await App("close");
        await Holds("!$('.crowd')");
        await Up();

        // Blazor itself remembers a component's last render but one, and the browser what the latest pointer and finger were on.
        await App("close");
        await Tap((1150, 880));
        await Page.Mouse.ClickAsync(1150, 880);
        await Quiet();
        await DevTools.SendAsync("HeapProfiler.collectGarbage");
        Assert.Empty(await Page.EvaluateAsync<string[]>("parts.flatMap(part => part.deref()?.cloneNode().outerHTML ?? [])"));
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Assert.Equal(24, Crowd.Parts.Count);
        Assert.Empty(Crowd.Parts.Select(part => part.Target?.ToString()).OfType<string>());
    }

    [Fact]
    public async Task A_keydown_with_no_key_is_ignored_and_the_next_key_works()
    {
        await Visit("Crowd/alone");
        await Run("$('#pager').focus(); $('#pager').dispatchEvent(new Event('keydown', { bubbles: true }))");
        await Press("End");
        await Reads("data", "abc page2");
    }

    // Chromium has no such events, so these are made by hand after Apple's description of them.
    [Fact]
    public async Task Safaris_gesture_events_zoom()
    {
        await Visit("Crowd/alone");
        await Run("""
            for (const [type, scale] of [['gesturestart', 1], ['gesturechange', 1.5], ['gesturechange', 2], ['gestureend', 2]]) {
              const e = new MouseEvent(type, { bubbles: true, cancelable: true, clientX: 400, clientY: 50 });
              $('#picture').dispatchEvent(Object.assign(e, { scale }));
            }
            """);
        await Lies("#picture", "width", 200);
    }

    private async Task UseEverything()
    {
        await Follows("#card", (30, 30));
        await DragAndDrop(await CentreOf("#view"), (30, 0));
        await DragAndDrop(await CentreOf("#a"), (0, 50));
        await Expect(Ghost).ToHaveCountAsync(0);
        await DragAndDrop((await BoxOf("#tiles")).TopLeft + (5, 5), (100, 50));
        await Expect(Page.Locator("[aria-selected=true]")).ToHaveCountAsync(2);
        await DragAndDrop(await CentreOf(".tactus-slide-handle"), (300, 0));
        await DragAndDrop(await CentreOf("#pager"), (-200, 0));
        await Lies("#page-b", "x", (await BoxOf("#pager")).X);
        await Stroke(await CentreOf("#swipe") + (150, 0), (-280, 0));
        await Stroke(await CentreOf("#pull"), (0, 140));
        await Stroke(await CentreOf("#grid"), (-50, -50));
        await Tap(await CentreOf("#pad"));
        await Quiet();
    }
}
