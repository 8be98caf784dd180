namespace Tactus.Blazor.Tests;

/// <summary>
/// The sample, rendered afresh. Under WebAssembly the page's clock stands still, .NET's with it, and moves only when a step says so.
/// </summary>
public abstract class Visit(Site site) : Hands
{
    /// <summary>The sample's tab, and something on it that is ready once it blocks selection.</summary>
    protected virtual (string Name, string Sign) Tab => ("Basics", "#shapes .dots");

    protected override Task<IPage> Open() => site.Open(IsServer);

    protected override async Task Arrive()
    {
        await Page.ClickAsync($"nav >> text={Tab.Name}");
        await Page.CheckAsync("#on");
        await Expect(Page.Locator(Tab.Sign).First).ToHaveCSSAsync("user-select", "none");
        if (!IsServer)
        {
            await Page.Clock.PauseAtAsync(DateTime.UnixEpoch.AddMilliseconds(await Page.EvaluateAsync<double>("Date.now()")).AddMinutes(1));
        }
    }

    protected override async Task Leave()
    {
        await (IsServer ? Task.CompletedTask : Page.Clock.ResumeAsync());
        await Page.UncheckAsync("#on");
        await Expect(Page.Locator(".tactus-announcer")).ToHaveCountAsync(0);
    }
}
