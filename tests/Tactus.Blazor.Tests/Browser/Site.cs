using System.Threading.Channels;
using Tactus.Blazor.Tests;
using Tactus.Blazor.Tests.Suite;

[assembly: AssemblyFixture(typeof(Site))]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Tactus.Blazor.Tests;

/// <summary>The sample on loopback, as WebAssembly at / and under Blazor Server at /server, and one browser for all tests.</summary>
public sealed class Site : IAsyncDisposable
{
    private readonly Dictionary<bool, IPage> _pages = [];
    private IPage? _stage;
    private WebApplication? _app;
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>Each board that a page has shown, once the board is ready for scenarios.</summary>
    public Channel<Board> Boards { get; } = Channel.CreateUnbounded<Board>();

    /// <summary>The page of one of the two. It is opened once, since loading .NET takes longer than most tests.</summary>
    public async Task<IPage> Open(bool onServer)
    {
        if (!_pages.TryGetValue(onServer, out var page))
        {
            page = _pages[onServer] = await NewPage(scale: 1);
            await (onServer ? Task.CompletedTask : page.Clock.InstallAsync());
            await page.GotoAsync(onServer ? "/server" : "/");
        }

        return page;
    }

    /// <summary>The page for scenes, whose display has two pixels to each of CSS.</summary>
    public async Task<IPage> OpenStage() => _stage ??= await NewPage(scale: 2);

    /// <summary>Where it is served.</summary>
    public async Task<string> Address() => (_app ??= await Serve()).Urls.Single();

    /// <summary>A page that is the caller's to close.</summary>
    public async Task<IPage> NewPage(float scale)
    {
        var chromium = Programs.FindOrSkip("chromium");
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        SetDefaultExpectTimeout(30_000);
        return await _browser.NewPageAsync(new()
        {
            BaseURL = await Address(),
            HasTouch = true,
            ViewportSize = new() { Width = 1200, Height = 900 },
            DeviceScaleFactor = scale,
        });
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
        await (_app?.DisposeAsync() ?? default);
    }

    private async Task<WebApplication> Serve()
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = typeof(Site).Assembly.GetName().Name });
        builder.WebHost.UseUrls("http://127.0.0.1:0").UseStaticWebAssets();
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        builder.Services.AddRazorComponents(options => options.DetailedErrors = true).AddInteractiveServerComponents();
        builder.Services.AddSingleton(Boards);
        var app = builder.Build();
        app.UseAntiforgery();
        app.MapStaticAssets();
        app.MapRazorComponents<ServerPage>().AddInteractiveServerRenderMode();
        app.MapFallbackToFile("index.html");
        await app.StartAsync();
        return app;
    }
}
