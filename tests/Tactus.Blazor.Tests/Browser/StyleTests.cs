namespace Tactus.Blazor.Tests;

public class StyleTests(Site site) : SceneVisit(site)
{
    private const string Reset = "* { margin: 0; padding: 0 } button { position: relative; padding: 0; background: none; color: inherit }";
    private const string Violet = "rgb(91, 80, 230)";
    private const string Red = "rgb(200, 0, 0)";

    private ILocator Action => Page.Locator("#flag0");

    [Fact]
    public async Task With_no_script_and_a_strict_policy_everything_lies_where_it_will_later()
    {
        const string boxes = """
            JSON.stringify([...document.querySelectorAll('.crowd > :not(.tactus-sheet), .tactus-slide-handle, #page-a, #swipe')]
              .map(each => each.getBoundingClientRect()))
            """;
        await Visit("Crowd/alone");
        var live = await Page.EvaluateAsync<string>(boxes);
        await Expect(Page.Locator("body link")).ToHaveCountAsync(0);
        await Page.RouteAsync("**/blazor.web.js", route => route.FulfillAsync(new() { ContentType = "text/javascript", Body = ";" }));
        await Page.ReloadAsync();
        Assert.Equal(live, await Page.EvaluateAsync<string>(boxes));
        await Expect(Page.Locator("link[href*='/tactus.']")).ToHaveCountAsync(1);
        await Expect(Page.Locator(".tactus-sheet-panel")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_browser_without_constructable_style_sheets_has_the_look_too()
    {
        await Page.AddInitScriptAsync("""
            delete Document.prototype.adoptedStyleSheets;
            window.CSSStyleSheet = function () { throw new TypeError('Illegal constructor') };
            """);
        await Visit("Contents/rows");
        await Navigate("Contents/grid", "#c0-0");
        await Expect(Page.Locator("#grid")).ToHaveCSSAsync("height", "300px");
    }

    [Fact]
    public async Task No_frame_is_unstyled_during_an_enhanced_navigation()
    {
        await Visit("Contents/rows");
        await Watch("getComputedStyle($('.tactus-swipe, .tactus-grid')).position");
        await Navigate("Contents/grid", "#c0-0");
        await Holds("!document.adoptedStyleSheets.length && document.querySelectorAll('link[href*=Tactus]').length == 3");
        Assert.Equal("relative", await Page.EvaluateAsync<string>("[...seen].join()"));
    }

    [Theory]
    [InlineData(Reset)]
    [InlineData($"@layer theme, base, components, utilities; @layer base {{ {Reset} }}")]
    [InlineData($"@layer reset, app; @layer reset {{ {Reset} }}")]
    public async Task The_look_survives_a_reset(string css)
    {
        await Visit("Contents/rows");
        await Page.AddStyleTagAsync(new() { Content = css });
        await Expect(Action).ToHaveCSSAsync("background-color", Violet);
        await Expect(Action).ToHaveCSSAsync("color", "rgb(255, 255, 255)");
        await Expect(Action).ToHaveCSSAsync("padding-left", "18px");
        await Expect(Page.Locator(".tactus-pull-button")).ToHaveCSSAsync("position", "absolute");
    }

    [Theory]
    [InlineData($".tactus-swipe-action {{ background: {Red} }}")]
    [InlineData($"@layer app {{ .tactus-swipe-action {{ background: {Red} }} }}")]
    [InlineData($"@layer base, utilities; @layer base {{ {Reset} }} @layer utilities {{ :where(#flag0) {{ background: {Red} }} }}")]
    [InlineData($":root {{ --tactus-accent: {Red} }}")]
    public async Task The_look_yields_to_the_app(string css)
    {
        await Visit("Contents/rows");
        await Page.AddStyleTagAsync(new() { Content = css });
        await Expect(Action).ToHaveCSSAsync("background-color", Red);
    }

    protected override Task<IPage> Open() => Site.NewPage(scale: 1);

    protected override Task Leave() => Page.CloseAsync();

    private async Task Navigate(string scene, string sign)
    {
        await Run($"Blazor.navigateTo('/server?scene={scene}')");
        await Holds($"$('{sign}')");
    }
}
