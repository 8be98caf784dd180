using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tactus.Blazor.Tests;

/// <summary>The basic cases, in a browser other than Chromium.</summary>
public abstract class EngineTests(Site site, Driver driver) : IAsyncLifetime
{
    private const int RestMs = 250;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>The kind of pointer, as WebDriver names it.</summary>
    protected virtual string Kind => "mouse";

    protected Driver Driver => driver;

    public async ValueTask InitializeAsync()
    {
        await driver.Visit($"{await site.Address()}/server?scene=Crowd/alone");
        await driver.Read("""
            (window.$ = selector => document.querySelector(selector)), (window.problems = []),
            ['error', 'unhandledrejection', 'securitypolicyviolation']
              .forEach(type => addEventListener(type, e => problems.push(e.message ?? e.reason ?? e.violatedDirective)))
            """);

        // The rows of a grid are the last to come, since it must be measured first.
        await Becomes("$('#swipe').style.touchAction.startsWith('pan-y') && !!$('[aria-colindex=\"2\"]')", "true");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        Assert.Equal(string.Empty, await driver.Read("problems.join()"));
    }

    [Fact]
    public async Task A_tap_a_hold_and_a_pan_are_told_apart()
    {
        var at = await CentreOf("#pad");
        await driver.Act(Hand(0, [To(at), Down, Up]));
        await Logs("abc tap");
        await driver.Act(Hand(0, [To(at), Down]));
        await Logs("abc tap hold");
        await driver.Act(Hand(0, [Up]));
        await Drag("#pad", (80, 0));
        await Logs("abc tap hold pan80");
    }

    [Fact]
    public async Task A_card_a_view_and_a_grid_follow()
    {
        foreach (var (grip, moved) in new[] { ("#card", "#card"), ("#view", "#picture"), ("#grid", "[aria-colindex=\"2\"]") })
        {
            var at = await CentreOf(moved);
            await Drag(grip, (30, 0));
            await Becomes(Centre(moved), $"{at.X + 30},{at.Y}");
        }
    }

    [Fact]
    public async Task A_list_is_sorted()
    {
        await driver.Act(Hand(0, [To(await CentreOf("#a")), Down]));
        await (Kind == "touch" ? Becomes("!!$('.tactus-ghost')", "true") : Task.CompletedTask);
        await driver.Act(Hand(0, [.. Moves(await CentreOf("#b") - (0, 40), (0, 50)), Up]));
        await Becomes("$('#list').textContent", "bac");
    }

    [Fact]
    public async Task A_slider_a_pager_a_row_and_a_pull_do_their_work()
    {
        await Drag(".tactus-slide-handle", (300, 0));
        await Drag("#pager", (-190, 0));
        await Drag("#swipe", (-280, 0), from: (120, 0));
        await Drag("#pull", (0, 140));
        await Logs("abc paid page1 gone fresh");
    }

    [Fact]
    public async Task A_sheet_opens_and_is_dragged_shut()
    {
        await driver.Read("$('#open').click()");
        await Becomes("Math.round(innerHeight - $('.tactus-sheet-panel').getBoundingClientRect().y)", "300");
        await Drag(".tactus-sheet-panel", (0, 220), from: (0, -100));
        await Becomes("getComputedStyle($('.tactus-sheet-panel')).visibility", "hidden");
    }

    protected static object Down => new { type = "pointerDown", button = 0 };

    protected static object Up => new { type = "pointerUp", button = 0 };

    protected static object To(Vec2 at) => new { type = "pointerMove", x = (int)at.X, y = (int)at.Y, duration = 0 };

    /// <summary>Moves in steps, and rests, so that nothing is thrown.</summary>
    protected static object[] Moves(Vec2 from, Vec2 by) =>
        [.. Enumerable.Range(1, 5).Select(step => To(from + (by * step / 5))), new { type = "pause", duration = RestMs }];

    protected static JsonNode Source(object source) => JsonSerializer.SerializeToNode(source)!;

    protected JsonNode Hand(int id, object[] actions) =>
        Source(new { type = "pointer", id = $"{Kind}{id}", parameters = new { pointerType = Kind }, actions });

    protected async Task Drag(string selector, Vec2 by, Vec2 from = default)
    {
        from += await CentreOf(selector);
        await driver.Act(Hand(0, [To(from), Down, .. Moves(from, by), Up]));
    }

    protected async Task<Vec2> CentreOf(string selector) =>
        JsonSerializer.Deserialize<double[]>($"[{await driver.Read(Centre(selector))}]") is [var x, var y] ? (x, y) : default;

    protected Task Logs(string text) => Becomes("$('#data').textContent.trim()", text);

    protected async Task Becomes(string expression, string expected)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < Patience && await driver.Read(expression) != expected;)
        {
            await Task.Delay(50, TestContext.Current.CancellationToken);
        }

        Assert.Equal(expected, await driver.Read(expression));
    }

    private static string Centre(string selector) =>
        $"(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))($('{selector}').getBoundingClientRect())";
}

public abstract class DesktopTests(Site site, Driver driver) : EngineTests(site, driver)
{
    [Fact]
    public async Task A_marquee_selects_the_wheel_zooms_and_a_key_turns_a_page()
    {
        await Drag("#tiles", (100, 50), from: (-165, -75));
        await Becomes("document.querySelectorAll('[aria-selected=true]').length", "2");
        var (x, y) = await CentreOf("#view");
        object[] notch = [new { type = "scroll", x, y, deltaX = 0, deltaY = -120 }];
        await Driver.Act(Source(new { type = "wheel", id = "wheel", actions = notch }));
        await Becomes("$('#picture').getBoundingClientRect().width > 105", "true");
        await Driver.Read("$('#pager').focus()");
        object[] end = [new { type = "keyDown", value = "\uE010" }, new { type = "keyUp", value = "\uE010" }];
        await Driver.Act(Source(new { type = "key", id = "keys", actions = end }));
        await Logs("abc page2");
    }

    [Fact]
    public async Task A_sheet_escapes_a_transform_and_stops_the_wheel_without_taking_the_scrollbars_room()
    {
        const string widths = "`${$('.crowd').offsetWidth} ${scrollY}`";
        await Driver.Read("$('.crowd').style.cssText = 'translate: 0 5px; padding-bottom: 3000px'");
        var before = await Driver.Read(widths);
        await Driver.Read("$('#open').click()");
        await Becomes("Math.round(innerHeight - $('.tactus-sheet-panel').getBoundingClientRect().y)", "300");
        await Driver.Read("document.body.insertAdjacentHTML('beforeend', '<p id=tip>A popup</p>'), $('#tip').style.cssText = "
            + "'position: fixed; inset: 0 0 auto; margin: 0; height: 200px'");
        await Becomes("document.elementFromPoint(100, 100).id", "tip");
        object[] turn = [new { type = "scroll", x = 100, y = 100, deltaX = 0, deltaY = 240 }, new { type = "pause", duration = 250 }];
        await Driver.Act(Source(new { type = "wheel", id = "wheel", actions = turn }));
        Assert.Equal(before, await Driver.Read(widths));
    }

    [Fact]
    public async Task Under_CSS_zoom_a_card_stays_under_the_pointer()
    {
        // Browsers disagree on the boxes of what is zoomed, but not on what lies at a point.
        const string left = "Array.from({ length: 1200 }, (_, x) => document.elementFromPoint(x, 120)?.id).indexOf('card')";
        await Driver.Read("$('#card').parentElement.style.cssText += 'position: fixed; inset: 50px auto auto 50px; z-index: 9; zoom: 2'");
        var from = int.Parse(await Driver.Read(left), CultureInfo.InvariantCulture);
        await Driver.Act(Hand(0, [To((from + 20, 120)), Down, .. Moves((from + 20, 120), (100, 0)), Up]));
        await Becomes(left, $"{from + 100}");
    }
}

public class WebKitTests(Site site, WebKit webKit) : DesktopTests(site, webKit), IClassFixture<WebKit>;

public class FirefoxTests(Site site, Firefox firefox) : DesktopTests(site, firefox), IClassFixture<Firefox>;

public class FirefoxTouchTests(Site site, Firefox firefox) : EngineTests(site, firefox), IClassFixture<Firefox>
{
    protected override string Kind => "touch";

    [Fact]
    public async Task Two_fingers_zoom()
    {
        var middle = await CentreOf("#view");
        await Driver.Act(Finger(0, (-40, 0)), Finger(1, (40, 0)));
        await Becomes("Math.round($('#picture').getBoundingClientRect().width / 10)", "20");

        JsonNode Finger(int id, Vec2 arm) => Hand(id, [To(middle + arm), Down, .. Moves(middle + arm, arm), Up]);
    }
}
