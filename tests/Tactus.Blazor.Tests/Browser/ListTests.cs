namespace Tactus.Blazor.Tests;

public class ListTests(Site site) : SceneVisit(site)
{
    [Theory]
    [InlineData("plain", 0, 90)]
    [InlineData("array", 0, 90)]
    [InlineData("reversed", 0, -90)]
    [InlineData("rtl", -170, 0)]
    [InlineData("css-zoom", 0, 135)]
    [InlineData("zoomed", 0, 135)]
    public async Task In_any_line_the_ghost_is_the_rows_size_and_the_next_row_takes_its_place(string scene, double x, double y)
    {
        await Visit($"Lists/{scene}");
        var row = await BoxOf("#a");
        await Lift("#a", (x, y));
        await Arrives(".tactus-ghost .row", row.Center + (x, y));
        Near(row.Size, (await BoxOf(".tactus-ghost .row")).Size);
        await Arrives("#b", row.Center);
        await Drop("bcade");
        await Reads("log", "a:0>2");
    }

    [Fact]
    public async Task In_a_wrapping_list_neighbours_change_lines_and_the_arrows_go_both_ways()
    {
        await Visit("Lists/wrap");
        var (a, c, e) = (await CentreOf("#a"), await CentreOf("#c"), await CentreOf("#e"));
        await Lift("#a", e - a);
        await Arrives("#d", c);
        await Drop("bcdea");
        await Run("$('#b').parentElement.focus()");
        await Keys("Space ArrowDown ArrowRight Space");
        await Reads("data", "cdeab");
    }

    [Fact]
    public async Task A_tables_own_rows_keep_their_columns_and_their_handlers_and_so_does_the_ghost()
    {
        await Visit("Lists/table");
        var column = (await BoxOf("#head2")).X;
        Assert.Equal(column, (await BoxOf("tbody > tr.own[data-tactus-item] > #a2")).X, 0.5);
        await Lift("#a", (0, 90));
        await Arrives(".tactus-ghost td + td", await CentreOf("#a2") + (0, 90));
        await ExpectNoFlicker();
        await Drop("bcade");
        await Page.ClickAsync("#e");
        await Reads("log", "a:0>2 e");
    }

    [Fact]
    public async Task Of_equal_items_the_one_that_was_dragged_moves()
    {
        await Visit("Lists/twins");
        await Lift("[role=listitem]:nth-child(3) .row", (0, 50));
        await Drop("abcaa");
    }

    [Theory]
    [InlineData("input", "$('#in-a').selectionEnd > $('#in-a').selectionStart")]
    [InlineData("editable", "String(getSelection())")]
    [InlineData("plaintext", "String(getSelection())")]
    [InlineData("shadow", "(field => field.selectionEnd > field.selectionStart)($('#in-a').shadowRoot.firstChild)")]
    public async Task A_drag_in_an_editable_part_selects_text_and_lifts_nothing(string scene, string isSelected)
    {
        await Visit($"Lists/{scene}");
        await Drag(PointerKind.Mouse, await EdgeOf("#in-a"), (120, 0));
        await Holds(isSelected);
        await Quiet();
        await Expect(Ghost).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_ghost_shows_the_rows_form_state_and_takes_none_of_it()
    {
        await Visit("Lists/form");
        await Run("$('#in-a').checked = true; $('#a select').value = 'two'; $('#a canvas').getContext('2d').fillRect(0, 0, 9, 9)");
        await Lift("#a", (0, 90));
        await Expect(Ghost.Locator("select")).ToHaveValueAsync("two");
        await Expect(Ghost.Locator("input").Last).ToBeCheckedAsync();
        await Holds("$('.tactus-ghost canvas').getContext('2d').getImageData(4, 4, 1, 1).data[3] == 255");
        await Drop("bcade");
        await Expect(Page.Locator("#in-a")).ToBeCheckedAsync();
    }

    [Fact]
    public async Task The_ghost_keeps_styles_that_go_by_place_and_by_id()
    {
        await Visit("Lists/styled");
        await Lift("#a", (0, 90));
        await Expect(Ghost.Locator("> *")).ToHaveCSSAsync("background-color", "rgb(255, 200, 0)");
        await Expect(Ghost.Locator(".row")).ToHaveCSSAsync("color", "rgb(0, 128, 0)");
    }

    [Fact]
    public async Task A_scroll_under_a_still_pointer_moves_the_gap_and_not_the_ghost()
    {
        await Visit("Lists/scrolled");
        var at = await CentreOf("#b");
        await Lift("#b", (0, 40));
        await Run("$('#inner').scrollTop = 160");
        await Quiet();
        await Arrives(".tactus-ghost .row", at + (0, 40));
        await Drop("acdefgbhijklmnop");
    }

    [Fact]
    public async Task A_branch_is_no_target_for_itself_and_a_child_moves_without_its_parent()
    {
        await Visit("Lists/tree");
        await Lift("#F", (0, 40));
        await Expect(Page.Locator("[data-dragover]")).ToHaveIdAsync("in-root");
        await Drop("F(pqr)G(s)t");
        await Lift("#p", await CentreOf("#s") - await CentreOf("#p") - (0, 12));
        await Drop("F(qr)G(ps)t");
    }

    [Fact]
    public async Task A_nested_list_that_makes_room_does_not_slide_in_and_out_under_a_still_pointer()
    {
        await Visit("Lists/tree");
        await Lift("#t", (0, -60));
        foreach (var y in new[] { 230, 200, 170, 110, 50 })
        {
            await MouseTo((90, y));
            await ExpectNoFlicker();
        }
    }

    [Fact]
    public async Task A_drag_outlasts_a_render_that_replaces_its_list()
    {
        await Visit("Lists/plain");
        await Lift("#a", (0, 90));
        await App("replace");
        await Quiet();
        await MouseTo((26, 130));
        await Drop("bcade");
    }

    [Fact]
    public async Task A_read_only_list_lifts_nothing_and_the_page_lives_on()
    {
        await Visit("Lists/read-only");
        await Drag(PointerKind.Mouse, await EdgeOf("#a"), (0, 90));
        await Quiet();
        await Expect(Ghost).ToHaveCountAsync(0);
        await Drop("abcde");
    }

    [Fact]
    public async Task A_handler_that_throws_half_way_loses_nothing_and_reaches_its_own_boundary()
    {
        await Visit("Lists/throwing");
        await Lift("#a", (360, -5));
        await Page.Mouse.UpAsync();
        await Reads("fault", "The server is down.");
        await Expect(Page.Locator("#list > [role=listitem]")).ToHaveTextAsync(["a", "b", "c", "d", "e"]);
    }

    [Fact]
    public async Task A_drop_on_a_canvas_says_where_the_item_lies()
    {
        await Visit("Lists/canvas");
        await Lift("#a", (360 + 150, 120));
        await Drop("bcde");
        await Reads("log", "150,120 lost:a");
    }

    [Fact]
    public async Task Only_the_handle_drags_and_a_finger_needs_no_hold_there()
    {
        await Visit("Lists/handle");
        await DragAndDrop(await EdgeOf("#e"), (0, -90));
        await Expect(Page.Locator("#list")).ToHaveCSSAsync("touch-action", "auto");
        await Drag(PointerKind.Touch, await CentreOf("#in-a"), (0, 90));
        await Up();
        await Reads("data", "bcade");
        await Expect(Ghost).ToHaveCountAsync(0);
        await Page.FocusAsync("#in-b");
        await Keys("Space ArrowDown Space");
        await Reads("data", "cbade");
    }

    [Fact]
    public async Task With_a_key_an_item_that_is_replaced_keeps_the_focus_and_so_does_one_that_is_dropped()
    {
        await Visit("Lists/renaming");
        await Page.FocusAsync("#in-a");
        await Keys("End x y");
        await Reads("data", "axybcde");
        await Lift("#axy", (0, 90));
        await Drop("bcaxyde");
        await Holds("document.activeElement == $('#axy').parentElement");
    }

    [Fact]
    public async Task In_a_modal_dialog_steps_are_announced_and_the_arrows_reach_no_list_behind_it()
    {
        await Visit("Lists/dialog");
        await Run("$('#dialog').showModal(); $('#a').parentElement.focus()");
        await Keys("Space ArrowLeft ArrowDown");
        await Expect(Page.Locator("#dialog [aria-live]")).ToHaveTextAsync("a is over list, position 2 of 5.");
        await Keys("Space");
        await Reads("data", "bacde");
    }

    [Fact]
    public async Task Steps_are_announced_after_a_navigation_has_swept_the_page()
    {
        await Visit("Lists/plain");
        await Run("$('[aria-live]').remove(); $('#a').parentElement.focus()");
        await Keys("Space ArrowDown");
        await Expect(Page.Locator("[aria-live]")).ToHaveTextAsync("a is over list, position 2 of 5.");
    }

    private async Task Lift(string row, Vec2 by)
    {
        await Drag(PointerKind.Mouse, await EdgeOf(row), by);
        await Expect(Ghost).ToHaveCountAsync(1);
        await Quiet();
    }

    private async Task ExpectNoFlicker()
    {
        await Holds("!document.getAnimations().length");
        await Quiet();
        await Run("""
            window.flips = 0;
            new MutationObserver(() => flips++).observe(document, { subtree: true, attributeFilter: ['data-dragover'] });
            """);
        await Holds("!document.getAnimations().length");
        await Quiet();
        Assert.Equal(0, await Page.EvaluateAsync<int>("flips"));
    }

    private async Task Drop(string result)
    {
        await Page.Mouse.UpAsync();
        await Quiet();
        await Expect(Ghost).ToHaveCountAsync(0);
        await Reads("data", result);
    }

    private async Task Keys(string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            await Press(key);
            await Quiet();
        }
    }
}
