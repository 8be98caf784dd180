using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Tactus.Blazor.Tests;

public class AccessibilityTests(Site site) : SceneVisit(site)
{
    // These judge a whole page, and a scene is only a part of one.
    private static readonly string[] PageRules = ["document-title", "landmark-one-main", "page-has-heading-one", "region"];

    [Theory]
    [InlineData("Manual/all")]
    [InlineData("Contents/sheet")]
    [InlineData("Contents/terms")]
    [InlineData("Contents/grid")]
    [InlineData("Contents/box")]
    public async Task Axe_finds_nothing_at_rest(string scene)
    {
        await Page.RouteAsync("**/photo.jpg", route => route.FulfillAsync(new() { ContentType = "image/jpeg", Body = " " }));
        await Visit(scene);
        await FindsNothing();
    }

    [Fact]
    public async Task Axe_finds_nothing_in_an_open_row_a_refresh_or_a_long_page()
    {
        await Visit("Contents/rows");
        await Page.PressAsync("#r1", "ArrowLeft");
        await Lies("#link1", "x", -40);
        await FindsNothing();

        await Visit("Contents/pull");
        await App("refresh");
        await Holds("$('#pull').ariaBusy");
        await FindsNothing();

        await Visit("Contents/pager");
        await Page.PressAsync("#pager", "ArrowRight");
        await Lies("#near1", "x", 20);
        await FindsNothing();
    }

    protected override Task<IPage> Open() => Site.NewPage(scale: 1);

    protected override Task Leave() => Page.CloseAsync();

    private async Task FindsNothing()
    {
        var result = await Page.RunAxe(new() { Rules = PageRules.ToDictionary(rule => rule, _ => new RuleOptions { Enabled = false }) });
        Assert.NotEmpty(result.Passes);
        Assert.Empty(result.Violations.SelectMany(violation => violation.Nodes, (violation, node) => $"{violation.Id}: {node.Html}"));
    }
}
