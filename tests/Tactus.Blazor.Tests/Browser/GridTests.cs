namespace Tactus.Blazor.Tests;

public class GridTests(Site site) : SceneVisit(site)
{
    [Fact]
    public async Task A_slow_source_shows_placeholders_cancels_what_has_left_and_retries_what_has_failed()
    {
        await Visit("Grids/slow");
        await Expect(Page.Locator("[aria-busy] > .tactus-grid-loading")).ToHaveCountAsync(5 * 9);
        await App("far");
        await Reads("loads", "0x 500");
        await App("fail");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Retry" }).Nth(12).ClickAsync();
        await Expect(Page.Locator(".tactus-grid-retry")).ToHaveCountAsync(0);
        await App("answer");
        await Reads("c505_0", "0");
        await Lies("#c505_0", "y", 20);
    }

    [Fact]
    public async Task A_grid_reaches_its_bottom_once_and_hands_the_rest_to_the_page()
    {
        await Visit("Grids/short");
        await Stroke((100, 300), (0, -160));
        await Measures("scrollY", 60);
        await Reads("data", "bottom");
    }

    [Theory]
    [InlineData("feed", "$('#inner')", 7)]
    [InlineData("page", "document.scrollingElement", 23)]
    public async Task A_feed_loads_until_it_fills_its_view_and_again_at_its_bottom(string scene, string view, int rows)
    {
        await Visit($"Grids/{scene}");
        await Reads("data", $"{rows}");
        await Quiet();
        await Run($"{view}.scrollTop = 9999");
        await Reads("data", $"{rows + 2}");
        await Quiet();
        await Reads("data", $"{rows + 2}");
    }
}
