namespace Tactus.Blazor.Tests;

public class ServerTests(Site site) : Visit(site)
{
    protected override bool IsServer => true;

    [Fact]
    public async Task After_prerendering_gestures_and_interactions_work_over_a_circuit()
    {
        Assert.Contains("Slide to pay", await (await Page.APIRequest.GetAsync("/server")).TextAsync());
        await Drag(PointerKind.Touch, await Show("#surface"), (60, 20));
        await Up();
        await Says("pad", "pan began, pan ended 60,20");

        var (from, to) = (await Show(".column .card"), await CentreOf("[aria-label=Done]"));
        await Drag(PointerKind.Mouse, from, to - from);
        await Page.Mouse.UpAsync();
        await Expect(Page.Locator("[aria-label=Done] > [role=listitem]")).ToHaveTextAsync(["Icon", "Sketch"]);

        // The boxes of its 400 items have to cross in several messages.
        await Drag(PointerKind.Mouse, await Show("[role=option]") - (22, 22), (80, 80));
        await Page.Mouse.UpAsync();
        await Says("shapes", "4 selected");
    }
}
