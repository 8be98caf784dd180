namespace Tactus.Blazor.Tests;

/// <summary>What moves while the line is held up was moved by the browser alone.</summary>
public class SlowLineTests(Site site) : SceneVisit(site)
{
    private Line _line = null!;

    protected override string Origin => _line.Address;

    public static TheoryData<string, double, double, double, double, string, string, double> Followers => new()
    {
        { "Cards/plain", 70, 50, 100, 0, "#card", "x", 100 },
        { "Zooms/plain", 300, 200, 100, 0, "#card", "x", 100 },
        { "Lists/plain", 26, 40, 0, 60, ".tactus-ghost", "y", 60 },
        { "Marquees/plain", 26, 26, 100, 50, ".tactus-marquee-box", "right", 100 },
        { "Chains/slide", 48, 48, 100, 0, ".tactus-slide-handle", "x", 100 },
        { "Pagers/plain", 400, 170, -100, 0, "#p0", "x", -100 },
        { "Sheets/opened", 600, 800, 0, -100, ".tactus-sheet-panel", "y", -100 },
        { "SwipeRows/plain", 300, 40, -60, 0, "#c0", "x", -60 },
        { "Pulls/inner", 100, 40, 0, 60, "#top", "y", 30 },
        { "Grids/endless", 200, 200, -60, 0, "#c2_3", "x", -60 },
    };

    [Theory]
    [MemberData(nameof(Followers))]
    public async Task A_drag_goes_on_without_the_server_which_then_agrees(
        string scene, double x, double y, double dx, double dy, string moved, string side, double by)
    {
        await Visit(scene);
        await Drag(PointerKind.Mouse, (x, y), (dx, dy));
        await Quiet();

        // It glides to the pointer as the first plan comes.
        await Rest();
        await Wait(0);
        var at = await Number($"$('{moved}').getBoundingClientRect().{side}");
        _line.Hold();
        await MouseTo((x + (2 * dx), y + (2 * dy)));
        await Wait(0);
        await Lies(moved, side, at + by);
        _line.Mend();
        await Quiet();
        await Lies(moved, side, at + by);
    }

    [Fact]
    public async Task A_stroke_passes_from_a_sheet_to_its_list_without_the_server()
    {
        await Visit("Sheets/opened");
        await Lies(".tactus-sheet-panel", "y", 600);
        await Drag(PointerKind.Touch, (600, 800), (0, -100));
        await Quiet();
        _line.Hold();
        await Dated(("touchMove", (600, 280)));
        await Lies(".tactus-sheet-panel", "y", 180);
        await Measures("$('.tactus-sheet-view').scrollTop", 100);
    }

    [Fact]
    public async Task A_page_that_is_turning_is_caught_where_it_shows_and_dragged_on_from_there()
    {
        await Visit("Chains/turning");
        await App("turn");
        await Holds("$('#p0').getBoundingClientRect().x < 0");
        _line.Hold();
        await Down((100, 170));
        var caught = (await BoxOf("#p0")).X;
        await Rest();
        _line.Mend();
        await Quiet();
        await Move((15, 0));
        await Quiet();
        await Lies("#p0", "x", caught + 15);
    }

    [Fact]
    public async Task A_pinch_goes_on_without_the_server()
    {
        await Visit("Zooms/plain");
        await Down((220, 170));
        await Down((320, 170), finger: 1);
        await Move((-25, 0), (25, 0));
        await Quiet();
        _line.Hold();
        await Move((-25, 0), (25, 0));
        await Lies("#card", "width", 200);
    }

    [Fact]
    public async Task A_drag_that_has_no_rival_begins_without_the_server()
    {
        await Visit("Cards/plain");
        _line.Hold();
        await Drag(PointerKind.Mouse, (70, 50), (80, 40));
        await Arrives("#card", (150, 90));
    }

    [Fact]
    public async Task A_drag_that_began_early_goes_back_if_the_server_decides_otherwise()
    {
        await Visit("Chains/locks");
        _line.Hold();
        await App("lock");
        await Drag(PointerKind.Mouse, (70, 50), (80, 40));
        await Arrives("#card", (150, 90));
        _line.Mend();
        await Arrives("#card", (70, 50));
    }

    [Fact]
    public async Task A_throw_is_one_message_and_a_press_catches_it_where_it_shows()
    {
        const string Left = "Math.round($('#card').getBoundingClientRect().x)";
        var poses = 0;
        await DevTools.SendAsync("Network.enable");
        await Visit("Chains/thrown");
        await Fling((100, 50), (60, 0));
        await Quiet();
        DevTools.Event("Network.webSocketFrameReceived").OnEvent += (_, frame) =>
            poses += frame!.Value.GetProperty("response").GetProperty("payloadData").GetBytesFromBase64().AsSpan().Count("pose"u8);
        await Watch(Left);
        await Holds("seen.size > 3");
        Assert.Equal(0, poses);

        _line.Hold();
        await Down((800, 50));
        await Watch(Left);
        await Rest();
        _line.Mend();
        await Quiet();
        await Rest();
        Assert.Equal(1, await Number("seen.size"));
    }

    [Theory]
    [InlineData(1, "tap")]
    [InlineData(2, "double")]
    public async Task Taps_are_judged_by_when_they_were_made_however_far_apart_they_arrive(int taps, string result)
    {
        await Visit("Chains/taps");
        _line.Gap = TimeSpan.FromMilliseconds(600);
        await Dated([.. Enumerable.Repeat<(string, Vec2?)[]>([("touchStart", (99, 99)), ("touchEnd", null)], taps).SelectMany(tap => tap)]);
        await Reads("data", result);
    }

    [Fact]
    public async Task A_cut_in_mid_drag_cancels_it_with_no_unhandled_rejection_and_the_next_drag_works()
    {
        await Visit("Cards/plain");
        await Drag(PointerKind.Mouse, (70, 50), (80, 40));
        await Quiet();
        ExpectsLostConnection = true;
        _line.Cut();
        await Holds("$('#components-reconnect-modal')");
        await MouseTo((200, 200));
        await Page.Mouse.UpAsync();
        _line.Mend();
        await Arrives("#card", (70, 50));
        await Expect(Page.Locator("#components-reconnect-modal")).ToHaveCSSAsync("display", "none");
        await Follows("#card", (50, 50));
    }

    protected override async Task Arrive() => _line = new Line(new Uri(await Site.Address()));

    protected override async Task Leave()
    {
        await Page.GotoAsync("about:blank");
        _line.Dispose();
    }
}
