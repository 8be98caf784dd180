namespace Tactus.Blazor.Tests;

public class InteractionTests(Site site) : Visit(site)
{
    public static TheoryData<PointerKind> TouchAndMouse => [PointerKind.Touch, PointerKind.Mouse];

    [Theory]
    [MemberData(nameof(TouchAndMouse))]
    public async Task A_card_stays_under_the_pointer_in_a_turned_and_scaled_parent_while_the_page_scrolls(PointerKind kind)
    {
        await Page.EvalOnSelectorAsync(
            "#cards .stage", "stage => Object.assign(stage.style, { transform: 'rotate(20deg)', scale: '1.3' })");
        var at = await Show("#thrown");
        await Drag(kind, at, (70, 60));
        Near(at + (70, 60), await CentreOf("#thrown"));
        await Expect(Page.Locator("#thrown")).ToHaveAttributeAsync("data-dragging", "");

        await Page.EvaluateAsync("scrollBy(0, -20)");
        await Painted();
        await (kind == PointerKind.Touch ? Move((10, 0)) : Page.Mouse.MoveAsync((float)at.X + 80, (float)at.Y + 60));
        await Wait(50);
        Near(at + (80, 60), await CentreOf("#thrown"));

        await Press("Escape");
        await Release(kind);
        await Wait(1500);
        Near(at + (0, 20), await CentreOf("#thrown"));
    }

    [Fact]
    public async Task Only_the_handle_drags_within_the_bounds_and_the_keys_move_it_too()
    {
        var at = await Show("#handled");
        await Drag(PointerKind.Mouse, at + (0, 20), (-50, 0));
        await Page.Mouse.UpAsync();
        await Says("cards", "");
        await Drag(PointerKind.Mouse, await CentreOf(".grip"), (-20, -300));
        await Page.Mouse.UpAsync();
        await Says("cards", "moved -20,-108");

        await Page.FocusAsync("#handled");
        await Press("ArrowDown ArrowDown");
        await Wait(1500);
        await Says("cards", "moved -20,-88");
    }

    [Fact]
    public async Task A_photo_stays_under_the_fingers_and_answers_the_wheel_and_the_keys()
    {
        var sun = await Show("#sun");
        await Down(sun);
        await Down(sun + (60, 0), finger: 1);
        await Move((-20, 10), (16, 82));
        Near(sun + (-20, 10), await CentreOf("#sun"));
        await Wait(100);
        await Up();
        await Up(finger: 1);
        await Wait(2000);
        await Says("photo", "×2.00");

        var scrolled = await Page.EvaluateAsync<double>("scrollY");
        await Page.Mouse.MoveAsync((float)sun.X, (float)sun.Y);
        await Page.Mouse.WheelAsync(0, -200);
        await Painted();
        await Wait(2000);
        await Says("photo", "×4.00");
        Assert.Equal(scrolled, await Page.EvaluateAsync<double>("scrollY"));

        await Page.FocusAsync(".tactus-pan-zoom");
        await Press("Home +");
        await Wait(2000);
        await Says("photo", "×1.25");
    }

    [Fact]
    public async Task A_trackpads_twofold_pinch_doubles_the_scale()
    {
        var sun = await Show("#sun");
        Vec2 at = (Math.Round(sun.X), Math.Round(sun.Y));
        await DevTools.SendAsync(
            "Input.synthesizePinchGesture", new() { ["x"] = at.X, ["y"] = at.Y, ["scaleFactor"] = 2, ["gestureSourceType"] = "mouse" });
        await Wait(2000);
        await Says("photo", "×2.00");
        Near(at + ((sun - at) * 2), await CentreOf("#sun"));
    }

    [Theory]
    [InlineData(PointerKind.Touch, "#slide", 1)]
    [InlineData(PointerKind.Mouse, "#mirrored", -1)]
    public async Task A_slide_springs_back_from_half_way_and_fires_once_at_the_end(PointerKind kind, string slide, int onward)
    {
        var start = await Show($"{slide} .tactus-slide-handle");
        await Drag(kind, start, (150 * onward, 0));
        Near(start + (150 * onward, 0), await CentreOf($"{slide} .tactus-slide-handle"));
        await Release(kind);
        await Wait(1500);
        await Says("pay", "paid 0");

        await Drag(kind, start, (320 * onward, 0));
        await Release(kind);
        await Says("pay", "paid 1");
        await Expect(Page.Locator(slide)).ToHaveAttributeAsync("aria-disabled", "true");
    }

    [Fact]
    public async Task The_keyboard_and_a_screen_reader_complete_a_slide()
    {
        await Page.FocusAsync("#slide");
        await Press("ArrowRight ArrowRight ArrowRight");
        await Says("pay", "paid 0");
        await Press("ArrowRight Enter");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Right to left" }).EvaluateAsync("slide => slide.click()");
        await Says("pay", "paid 2");
    }

    [Theory]
    [MemberData(nameof(TouchAndMouse))]
    public async Task A_card_moves_to_another_list_above_everything_and_the_others_make_room(PointerKind kind)
    {
        var (from, to) = (await Show(".column .card"), await CentreOf("[aria-label=Done] .card"));
        await Drag(kind, from, to - from, holdMs: 500);
        Near(to, await CentreOf(".tactus-ghost:popover-open"));
        await Expect(Page.Locator("[aria-label=Done] > [role=listitem]"))
            .ToHaveCSSAsync("translate", new System.Text.RegularExpressions.Regex("^0px 4"));
        await Release(kind);
        await Wait(1500);
        await Expect(Cards("Done")).ToHaveTextAsync(["Sketch", "Icon"]);
        await Expect(Cards("To do")).ToHaveCountAsync(6);
        await ExpectRest();
    }

    [Fact]
    public async Task A_list_scrolls_at_its_edge_and_without_a_hold_under_a_finger()
    {
        var from = await Show(".column .card");
        await Drag(PointerKind.Mouse, from, (0, 180));
        for (var frame = 0; frame < 12; frame++)
        {
            await Wait(48);
            await Painted();
        }

        await Wait(48);
        await Page.Mouse.UpAsync();
        await Wait(1500);
        await Expect(Cards("To do").Last).ToHaveTextAsync("Sketch");
        await ExpectRest();

        await Drag(PointerKind.Touch, from, (0, 150));
        await Expect(Page.Locator(".tactus-ghost")).ToHaveCountAsync(0);
        Assert.InRange(await Page.EvalOnSelectorAsync<double>(".column", "list => list.scrollTop"), 0, 40);
    }

    [Fact]
    public async Task A_cancelled_drag_changes_nothing_and_a_source_and_a_target_add_and_delete()
    {
        var (first, done) = (await Show(".column .card"), await CentreOf("[aria-label=Done]"));
        await Drag(PointerKind.Touch, first, done - first, holdMs: 500);
        await CancelTouches();
        await Wait(1500);
        await ExpectRest();

        foreach (var (from, to) in new[] { (await CentreOf("#stock"), done), (first, await CentreOf("#bin")) })
        {
            await Drag(PointerKind.Mouse, from, to - from);
            await Page.Mouse.UpAsync();
            await Wait(1500);
        }

        await Expect(Cards("Done")).ToHaveTextAsync(["Icon", "Card 1"]);
        await Expect(Cards("To do")).ToHaveCountAsync(6);
    }

    [Fact]
    public async Task The_keyboard_moves_a_card_keeps_the_focus_on_it_and_is_announced()
    {
        await Cards("To do").First.FocusAsync();
        await Press("Space ArrowDown");
        await Expect(Page.Locator("[aria-live]")).ToHaveTextAsync("Sketch is over To do, position 2 of 7.");
        await Wait(1000);
        await Press("ArrowRight ArrowUp Space");
        await Wait(1500);
        await Expect(Page.Locator("[aria-live]")).ToHaveTextAsync("Dropped Sketch in Done, position 1 of 2.");
        await Expect(Cards("Done").First).ToBeFocusedAsync();
        await ExpectRest();
    }

    [Theory]
    [MemberData(nameof(TouchAndMouse))]
    public async Task A_marquee_selects_live_without_a_render_and_a_cancel_restores(PointerKind kind)
    {
        var selected = Page.Locator("[aria-selected=true]");
        var first = await Show("[role=option]");
        await Drag(kind, first - (22, 22), (80, 80), holdMs: 500);
        await Expect(selected).ToHaveTextAsync(["1", "2", "7", "8"]);
        Near(first + (18, 18), await CentreOf(".tactus-marquee-box"));
        await Says("shapes", "0 selected");
        await Release(kind);
        await Says("shapes", "4 selected");

        await Drag(kind, first + (125, 125), (40, -30), holdMs: 500);
        await Expect(selected).ToHaveTextAsync(["16"]);
        await Press("Escape");
        await Release(kind);
        await Expect(selected).ToHaveTextAsync(["1", "2", "7", "8"]);

        await selected.First.FocusAsync();
        await Press("Space");
        await Says("shapes", "3 selected");
    }

    private ILocator Cards(string list) => Page.Locator($"[aria-label='{list}'] > [role=listitem]");

    private async Task ExpectRest()
    {
        await Expect(Page.Locator(".tactus-ghost, [data-dragover]")).ToHaveCountAsync(0);
        Assert.All(
            await Page.EvalOnSelectorAllAsync<string[]>("[role=listitem]", "all => all.map(item => item.style.cssText)"), Assert.Empty);
    }
}
