using System.Diagnostics;

namespace Tactus.Blazor.Tests;

public class GestureTests(Site site) : Visit(site)
{
    [Fact]
    public async Task A_single_tap_waits_for_the_double_and_a_buttons_click_is_its_own()
    {
        var at = await Show("#picture");
        await Tap(at);
        await Tap(at);
        await Wait(400);
        await Says("taps", "liked");

        await Tap(at);
        await Wait(200);
        await Says("taps", "liked");
        await Wait(200);
        await Says("taps", "liked, opened");

        await Page.Mouse.ClickAsync((float)at.X, (float)at.Y, new() { ClickCount = 2 });
        await Tap(await CentreOf("#picture button"));
        await Wait(400);
        await Says("taps", "liked, opened, unliked, shared");
    }

    [Fact]
    public async Task A_pan_goes_on_through_a_pinch_and_the_saved_trace_replays_in_the_tool()
    {
        var at = await Show("#surface") - (100, 0);
        await Down(at);
        await Move((50, 0));
        await Down(at + (110, 0), finger: 1);
        await Move((-30, 0), (30, 0));
        await Up();
        await Move((0, 60));
        await Up(finger: 1);
        await Says("pad", "pan began, pinch began, pinch ended ×2.0, pan ended 50,60");

        await Page.Clock.ResumeAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync("#save"));
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "Tactus.Cli.dll"), "replay", await download.PathAsync()];
        using var tool = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;

        // A recognizer that has been made anew has a number after its name.
        Assert.Matches(
            @"(?s)pan\S* +began.*pinch\S* +began.*pinch\S* +ended.*scale 2\.00.*pan\S* +ended.*moved \(50, 60\)",
            await tool.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_cancelled_touch_and_a_blurred_window_cancel()
    {
        var at = await Show("#surface");
        await Drag(PointerKind.Touch, at, (60, 0));
        await CancelTouches();
        await Drag(PointerKind.Mouse, at, (60, 0));
        await Page.EvaluateAsync("dispatchEvent(new Event('blur'))");
        await Page.Mouse.UpAsync();
        await Says("pad", "pan began, pan cancelled, pan began, pan cancelled");
    }

    [Fact]
    public async Task A_mouse_hovers_and_with_control_its_wheel_pinches()
    {
        var at = await Show("#surface");
        await Page.Mouse.MoveAsync((float)at.X, (float)at.Y);
        await Page.Keyboard.DownAsync("Control");
        await Page.Mouse.WheelAsync(0, -200);
        await Painted();
        await Wait(300);
        await Expect(Page.Locator("#surface")).ToHaveTextAsync("Now drag");
        await Says("pad", "pinch began, pinch ended ×2.0");
        await Page.Mouse.MoveAsync(1, 1);
        await Wait(50);
        await Expect(Page.Locator("#surface")).ToHaveTextAsync("Touch here");
    }

    [Fact]
    public async Task A_row_slides_sideways_and_the_page_still_scrolls_natively()
    {
        var at = await Show(".face");
        await Expect(Page.Locator(".face").First).ToHaveCSSAsync("touch-action", "pan-y pinch-zoom");
        await Drag(PointerKind.Touch, at, (-80, -6));
        await Up();
        await Wait(1000);
        Near(at + (-96, 0), await CentreOf(".face"));
        Assert.Equal(0, await Page.EvaluateAsync<double>("scrollY"));

        await Drag(PointerKind.Touch, at + (0, 100), (4, -150));
        await Up();
        await Painted();
        Assert.InRange(await Page.EvaluateAsync<double>("scrollY"), 100, 400);
        await Expect(Page.Locator(".face").Nth(2)).ToHaveCSSAsync("transform", "none");
    }

    [Fact]
    public async Task A_drag_brings_no_click_and_selects_no_text_and_the_next_click_works()
    {
        var at = await Show(".face");
        await Drag(PointerKind.Mouse, at, (-8, 0));
        await Page.Mouse.UpAsync();
        await Wait(1000);
        await Drag(PointerKind.Mouse, at, (200, 0));
        await Page.Mouse.MoveAsync(100, 500);
        await Page.Mouse.UpAsync();
        await Wait(1000);
        await Says("rows", "");
        Assert.Equal("", await Page.EvaluateAsync<string>("getSelection().toString()"));

        await Page.Mouse.ClickAsync((float)at.X, (float)at.Y);
        await Says("rows", "Your order has shipped");
    }

    [Fact]
    public async Task Disposal_removes_every_listener_and_the_gestures_work_when_they_are_back()
    {
        await Page.Clock.ResumeAsync();
        var withAreas = await ListenersOnWindow();
        await Page.UncheckAsync("#on");
        await Expect(Page.Locator(".tactus-announcer")).ToHaveCountAsync(0);
        var without = await ListenersOnWindow();
        Assert.Contains("pointerdown", withAreas);
        Assert.Empty(
            without.Intersect(["pointermove", "pointercancel", "pointerout", "scroll", "resize", "selectstart", "lostpointercapture"]));
        Assert.Equal(0, await Page.EvaluateAsync<int>("document.adoptedStyleSheets.length"));

        await Page.CheckAsync("#on");
        await Expect(Page.Locator("#surface")).ToHaveCSSAsync("touch-action", "none");
        Assert.Equal(withAreas, await ListenersOnWindow());
        await Drag(PointerKind.Mouse, await Show("#surface"), (60, 0));
        await Says("pad", "pan began");
    }

    private async Task<List<string>> ListenersOnWindow()
    {
        var window = await DevTools.SendAsync("Runtime.evaluate", new() { ["expression"] = "window" });
        var id = window!.Value.GetProperty("result").GetProperty("objectId").GetString()!;
        var found = await DevTools.SendAsync("DOMDebugger.getEventListeners", new() { ["objectId"] = id });
        return [.. found!.Value.GetProperty("listeners").EnumerateArray().Select(each => each.GetProperty("type").GetString()!).Order()];
    }
}
