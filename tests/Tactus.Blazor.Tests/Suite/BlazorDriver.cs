using System.Text.Json;
using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

/// <summary>
/// Runs a scenario in Chromium under Blazor Server, with the browser's own input. The server is in this process, so its components are
/// bound to the scenario's own specs. The circuit and the page share a manual clock, so a busy machine changes no result.
/// </summary>
internal sealed class BlazorDriver(BoardPage browser) : IDriver
{
    // What a held pointer causes, such as scrolling at an edge, goes through the browser and back many times.
    private const int HeldSliceMs = 100;
    private const int IdleSliceMs = 1400;

    private readonly BrowserInput _input = new(browser);

    public Task Show(PageSpec page) => browser.Board.Show(page);

    public Task Change(Action change) => browser.Board.Change(change);

    public Task Send(IReadOnlyList<PointerSample> samples) => _input.Send(samples);

    public Task Press(InteractionKey key) => _input.Press(key);

    public Task Focus(string name) => browser.Call("focus", name);

    public Task Scroll(string name, double top) => browser.Call("scroll", name, top);

    public Task Wait(TimeSpan time) => browser.Call("wait", time.TotalMilliseconds, _input.IsPressing ? HeldSliceMs : IdleSliceMs);

    public async Task<IReadOnlyList<Sight>> Look() =>
        JsonSerializer.Deserialize<Sight[]>((await browser.Call("look"))!, JsonSerializerOptions.Web)!;

    public async ValueTask DisposeAsync()
    {
        if (browser.IsOpen)
        {
            await _input.LetGo();
            await browser.Board.Show(null);
            await Look();
        }
    }
}
