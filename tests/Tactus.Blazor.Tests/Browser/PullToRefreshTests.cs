namespace Tactus.Blazor.Tests;

public class PullToRefreshTests(Site site) : SceneVisit(site)
{
    [Theory]
    [InlineData("self", "$('#pull')")]
    [InlineData("page", "document.scrollingElement")]
    public async Task One_stroke_scrolls_to_the_top_and_pulls_and_it_stays_open_for_the_task(string scene, string view)
    {
        await Visit($"Pulls/{scene}");
        await Run($"{view}.scrollTop = 100");
        await Quiet();
        await Drag(PointerKind.Touch, (100, 60), (0, 60));
        await Measures($"{view}.scrollTop", 40);
        await Move((0, 180));
        await Lies("#top", "y", 90);
        await Up();
        await Reads("data", "busy");
        await Lies("#top", "y", 76);
        await App("finish");
        await Reads("data", "idle");
        await Lies("#top", "y", 20);
    }

    [Fact]
    public async Task A_short_pull_does_nothing_and_after_a_failure_the_keyboard_refreshes_again()
    {
        await Visit("Pulls/inner");
        await DragAndDrop((100, 40), (0, 60));
        await Lies("#top", "y", 20);
        await Reads("data", "idle");
        await DragAndDrop((100, 40), (0, 150));
        await Reads("data", "busy");
        await Quiet();
        await App("fail");
        await Reads("data", "idle offline");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Refresh" }).PressAsync("Enter");
        await Reads("data", "busy offline");
        await Expect(Page.Locator("#pull")).ToHaveAttributeAsync("aria-busy", "true");
    }
}
