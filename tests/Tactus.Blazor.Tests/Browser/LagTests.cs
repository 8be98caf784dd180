using System.Diagnostics;

namespace Tactus.Blazor.Tests;

/// <summary>Drags each thing of the sample steadily, and prints how far it trailed. Only where it ends up is asserted.</summary>
public sealed class LagTests(Site site, ITestOutputHelper output) : Hands
{
    private const double PxPerSecond = 125;
    private const double RunUpPx = 20;
    private const double RunPx = 110;

    // In each frame: how long ago was the pointer last at the place that goes with where the thing shows?
    private const string Observer = """
        ([selector, side, axis, start]) => {
          const place = () => document.querySelector(selector).getBoundingClientRect()[side];
          const [grip, moves, trail] = [place() - start, [], window.trail = { lags: [], places: new Set(), isOver: false }];
          const note = e => moves.push({ at: e[axis], time: e.timeStamp });
          addEventListener('pointermove', note, true);
          (function look() {
            const shown = moves.length && moves.reduce((best, move) =>
              Math.abs(move.at + grip - place()) <= Math.abs(best.at + grip - place()) ? move : best);
            if (shown) trail.lags.push(performance.now() - shown.time), trail.places.add(place());
            if (trail.isOver) removeEventListener('pointermove', note, true);
            else requestAnimationFrame(look);
          })();
        }
        """;

    [Theory]
    [InlineData("WebAssembly", "/", 0)]
    [InlineData("Server, 100 ms round trip", "/server", 50)]
    public async Task Each_thing_ends_a_steady_drag_under_the_pointer(string title, string path, int delayMs)
    {
        using var line = new Line(new Uri(await site.Address())) { Delay = TimeSpan.FromMilliseconds(delayMs) };
        await Page.GotoAsync((delayMs > 0 ? line.Address : null) + path);
        await Ready("#shapes .dots");
        output.WriteLine(title);
        await Trail("card", await Show("#thrown"), (1, 0), "#thrown");
        await Page.DblClickAsync("#photo .stage");
        await Says("photo", "×2.00");
        await Trail("pan-zoom", await Show("#photo .stage"), (1, 0), "#sun");
        await Trail("ghost", await Show(".column .card"), (1, 0), ".tactus-ghost");
        await Trail("marquee", await Show("[role=option]") - (22, 22), (1, 0), ".tactus-marquee-box", "right");
        await Trail("slide to action", await Show("#slide .tactus-slide-handle"), (1, 0), "#slide .tactus-slide-handle");
        await Page.ClickAsync("nav >> text=Strokes");
        await Ready(".tactus-swipe");
        await Trail("swipe row", await Show(".tactus-swipe"), (-1, 0), ".letter");
        await Trail("sheet", await Show("#mail .screen") + (0, 120), (0, -1), "#mail .tactus-sheet-panel", "y");
        await Page.ClickAsync("[aria-label='Photo 1']");
        await Page.WaitForTimeoutAsync(1500);
        await Trail("pager", await Show("#viewer .screen"), (-1, 0), ".tactus-page");
        await Page.GotoAsync("about:blank");
    }

    protected override Task<IPage> Open() => site.NewPage(scale: 1);

    protected override Task Leave() => Page.CloseAsync();

    private async Task Ready(string sign)
    {
        await Expect(Page.Locator(sign).First).ToHaveCSSAsync("user-select", "none");
        await Page.WaitForTimeoutAsync(1000);
    }

    private async Task Trail(string name, Vec2 from, Vec2 way, string moved, string side = "x")
    {
        from = (Math.Round(from.X), Math.Round(from.Y));
        await To(0);
        await Page.Mouse.DownAsync();
        await To(RunUpPx);
        await Page.WaitForTimeoutAsync(700);
        var (isUpright, start, end) = (way.Y != 0, await Place(), from + (way * RunUpPx));
        await Page.EvaluateAsync(Observer, new object[] { moved, side, isUpright ? "clientY" : "clientX", isUpright ? end.Y : end.X });
        var clock = Stopwatch.StartNew();
        for (var run = 0.0; run < RunPx; run = Math.Round(clock.Elapsed.TotalSeconds * PxPerSecond))
        {
            await To(RunUpPx + run);
        }

        var trail = await Page.EvaluateAsync<double[]>(
            "(trail.isOver = true, [trail.lags.reduce((sum, lag) => sum + lag) / trail.lags.length, trail.places.size])");
        output.WriteLine($"  {name}: {trail[0]:0} ms behind, {trail[1] / clock.Elapsed.TotalSeconds:0} moves a second");
        await To(RunUpPx + RunPx);
        await Page.WaitForTimeoutAsync(700);
        Assert.Equal(start + ((way.X + way.Y) * RunPx), await Place(), 1.0);
        await Page.Keyboard.PressAsync("Escape");
        await Page.Mouse.UpAsync();
        await Page.WaitForTimeoutAsync(700);

        Task To(double run) => Page.Mouse.MoveAsync((float)(from.X + (way.X * run)), (float)(from.Y + (way.Y * run)));

        Task<double> Place() => Page.EvalOnSelectorAsync<double>(moved, $"thing => thing.getBoundingClientRect().{side}");
    }
}
