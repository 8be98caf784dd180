using Bunit;

namespace Tactus.Blazor.Tests;

/// <summary>An app's own tests, set up as the manual says.</summary>
public class BunitTests : BunitContext
{
    public BunitTests()
    {
        JSInterop.SetupModule("./_content/Tactus.Blazor/tactus.js").Mode = JSRuntimeMode.Loose;
    }

    [Fact]
    public async Task A_page_with_every_component_renders_and_is_disposed()
    {
        var page = Render<Manual>();
        Assert.Equal(["Wash", "Dry"], page.FindAll("[role=listitem]").Select(item => item.TextContent));
        Assert.Equal("One", page.Find(".tactus-page:not([inert])").TextContent);
        Assert.Empty(page.FindAll("link"));
        await DisposeComponentsAsync();
        Assert.False(Renderer.UnhandledException.IsCompleted);
    }

    [Fact]
    public void Actions_and_buttons_are_clicked_and_bindings_follow()
    {
        var page = Render<Manual>();
        page.Find(".tactus-swipe-action").Click();
        page.Find(".tactus-pull-button").Click();
        page.WaitForAssertion(() => Assert.Equal(["Fresh", "First post", "Archived"], page.FindAll("p").Select(post => post.TextContent)));
        page.FindAll("button").Single(button => button.TextContent == "Open").Click();
        page.WaitForAssertion(() => Assert.Equal("The sheet", page.Find(".tactus-sheet[data-open]").TextContent));
    }
}

public class LooseBunitTests : BunitContext
{
    [Fact]
    public void A_test_that_allows_every_script_needs_nothing_more()
    {
        JSInterop.Mode = JSRuntimeMode.Loose;
        Assert.Equal("Slide to pay", Render<Manual>().Find(".tactus-slide").TextContent);
    }
}
