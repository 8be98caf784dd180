using System.Diagnostics;

namespace Tactus.Blazor.Tests;

/// <summary>A scene under Blazor Server. Time is real there, so each check waits for what it expects.</summary>
public abstract class SceneVisit(Site site) : Hands
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private int _pings;

    protected override bool IsServer => true;

    protected ILocator Ghost => Page.Locator(".tactus-ghost");

    protected Site Site => site;

    protected override Task<IPage> Open() => site.OpenStage();

    /// <summary>What comes before the scene's path, if the site is not reached directly.</summary>
    protected virtual string Origin => string.Empty;

    protected async Task Visit(string scene)
    {
        await Page.GotoAsync($"{Origin}/server?scene={scene}");
        await Page.EvaluateAsync("""
            window.$ = selector => document.querySelector(selector);
            customElements.define('shadow-field', class extends HTMLElement {
              constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<input value="some words to select here">'; }
            });
            """);
        await Holds("$('#ping').dataset.count && $('.tactus-announcer')");
        _pings = 0;
        await Quiet();
    }

    /// <summary>Waits until what has been done so far has reached the server, and its answers have come back and been answered.</summary>
    protected async Task Quiet()
    {
        for (var trip = 0; trip < 3; trip++)
        {
            await Page.EvaluateAsync("new Promise(requestAnimationFrame).then(() => $('#ping').click())");
            await Holds($"$('#ping').dataset.count == {++_pings}");
        }
    }

    protected Task Holds(string condition) => Page.WaitForFunctionAsync(condition);

    protected Task Run(string script) => Page.EvaluateAsync($"{{ {script} }} undefined");

    protected Task Reads(string id, string text) => Expect(Page.Locator($"#{id}")).ToHaveTextAsync(text);

    /// <summary>A point of a row that is on none of its controls.</summary>
    protected async Task<Vec2> EdgeOf(string selector) => await BoxOf(selector) is var box ? box.Center with { X = box.X + 6 } : default;

    protected async Task<Box> BoxOf(string selector) =>
        await Page.EvalOnSelectorAsync<double[]>(selector, "e => Object.values(e.getBoundingClientRect().toJSON())")
            is [var x, var y, var width, var height, ..] ? new Box(x, y, width, height) : default;

    protected async Task Arrives(string selector, Vec2 centre)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience && ((await BoxOf(selector)).Center - centre).Length > 0.5;)
        {
            await Wait(0);
        }

        Near(centre, (await BoxOf(selector)).Center);
    }

    protected async Task DragAndDrop(Vec2 from, Vec2 by)
    {
        await Drag(PointerKind.Mouse, from, by);
        await Quiet();
        await Page.Mouse.UpAsync();
    }

    protected async Task Follows(string selector, Vec2 by, string? grip = null)
    {
        var at = (await BoxOf(selector)).Center;
        await DragAndDrop((await BoxOf(grip ?? selector)).Center, by);
        await Arrives(selector, at + by);
        await Quiet();
    }

    /// <summary>Drags with a finger, rests, and lets go.</summary>
    protected async Task Stroke(Vec2 from, Vec2 by)
    {
        await Drag(PointerKind.Touch, from, by);
        await Rest();
        await Up();
    }

    /// <summary>Keeps still for longer than the engine looks back for a velocity.</summary>
    protected Task Rest() => Page.WaitForTimeoutAsync(200);

    /// <summary>Throws with a finger. Its events are dated 16 ms apart, so a busy machine does not change the speed.</summary>
    protected async Task Fling(Vec2 from, Vec2 by)
    {
        await Rest();
        var moves = Enumerable.Range(1, 5).Select(step => ("touchMove", (Vec2?)(from + (by * step / 5))));
        await Dated([("touchStart", from), .. moves, ("touchEnd", null)]);
    }

    protected async Task Dated(params (string Type, Vec2? At)[] touches)
    {
        var start = await Page.EvaluateAsync<double>("(performance.timeOrigin + performance.now()) / 1000") - (0.016 * touches.Length);
        foreach (var (step, (type, at)) in touches.Index())
        {
            await DevTools.SendAsync("Input.dispatchTouchEvent", new()
            {
                ["type"] = type,
                ["timestamp"] = start + (0.016 * step),
                ["touchPoints"] = at is { } point ? new[] { new { x = point.X, y = point.Y } } : [],
            });
        }
    }

    /// <summary>Waits until a number that the page works out is within a pixel of what is expected.</summary>
    protected async Task Measures(string script, double expected)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience && Math.Abs(await Number(script) - expected) > 1;)
        {
            await Wait(0);
        }

        Assert.Equal(expected, await Number(script), 1.0);
    }

    protected Task Lies(string selector, string side, double at) =>
        Measures($"$('{selector}')?.getBoundingClientRect().{side} ?? -1e6", at);

    /// <summary>Gathers the values that something has from frame to frame, in the page's set <c>seen</c>.</summary>
    protected Task Watch(string script) =>
        Run($"window.seen = new Set(); (function look() {{ seen.add({script}); requestAnimationFrame(look); }})()");

    protected Task<double> Number(string script) => Page.EvaluateAsync<double>(script);

    /// <summary>Clicks a hidden button, as the app's own code would act.</summary>
    protected Task App(string button) => Run($"$('#{button}').click()");

    protected Task MouseTo(Vec2 at) => Page.Mouse.MoveAsync((float)at.X, (float)at.Y, new() { Steps = 3 });
}
