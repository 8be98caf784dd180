namespace Tactus.Blazor.Tests;

public class NestTests(Site site) : SceneVisit(site)
{
    private const string Panel = ".tactus-sheet-panel";

    [Fact]
    public async Task A_drag_on_a_modal_sheet_does_not_reach_the_row_that_it_is_written_in()
    {
        await Visit("Nests/sheet-in-row");
        await Drag(PointerKind.Touch, (600, 700), (-300, 0));
        await Quiet();
        await Lies("#face", "x", 20);
    }

    [Fact]
    public async Task A_row_that_is_fully_open_hands_the_rest_to_its_pager()
    {
        await Visit("Nests/rows-in-pager");
        await Drag(PointerKind.Touch, (500, 40), (-400, 0));
        await Lies("#b", "x", 200);
        await Up();
        await Reads("data", "abc page1");
    }

    [Fact]
    public async Task An_inner_pager_turns_first_and_at_its_end_the_outer()
    {
        await Visit("Nests/pagers");
        await Stroke((500, 40), (-300, 0));
        await Lies("#a2", "x", 20);
        await Stroke((500, 40), (-300, 0));
        await Lies("#b1", "x", 20);
    }

    [Fact]
    public async Task In_a_sheet_a_row_is_held_to_sort_swiped_to_delete_and_dragged_to_open_the_sheet()
    {
        await Visit("Nests/sortable-in-sheet");
        await Down(await CentreOf("#a"));
        await Expect(Ghost).ToHaveCountAsync(1);
        await Move((0, 50));
        await Up();
        await Reads("data", "bac sorted");
        await Expect(Ghost).ToHaveCountAsync(0);
        await Fling(await CentreOf("#c") + (150, 0), (-280, 0));
        await Reads("data", "ba sorted");
        await Fling(await CentreOf("#a"), (0, -250));
        await Lies(Panel, "y", 300);
    }

    [Fact]
    public async Task A_drag_on_a_list_turns_its_pager_though_an_empty_list_comes_in_meanwhile()
    {
        await Visit("Nests/lists-in-pager");
        await Stroke(await EdgeOf("#a2"), (400, 0));
        await Lies("#a1", "x", 20);
        await Quiet();
        await Stroke(await EdgeOf("#a1"), (400, 0));
        await Lies("#list0", "x", 20);
    }

    [Fact]
    public async Task A_row_held_at_the_windows_edge_scrolls_a_half_open_sheet()
    {
        await Visit("Nests/sortable-in-sheet");
        await Lies(Panel, "y", 600);
        await Run("$('.list').style.height = '800px'");
        await Down(await CentreOf("#a"));
        await Expect(Ghost).ToHaveCountAsync(1);
        await Move((0, 250));
        await Holds("$('.tactus-sheet-view').scrollTop > 100");
    }

    [Fact]
    public async Task On_a_zoomed_canvas_a_pager_and_a_sheet_stay_under_the_pointer()
    {
        await Visit("Nests/canvas");
        await Drag(PointerKind.Mouse, (400, 60), (-300, 0));
        await Lies("#b", "x", 120);
        await Page.Mouse.UpAsync();
        await Lies("#b", "x", 20);
        await Drag(PointerKind.Mouse, (300, 400), (0, -100));
        await Lies(Panel, "y", 240);
    }

    [Fact]
    public async Task In_a_dialog_that_opens_later_they_are_in_place_and_escape_closes_only_the_sheet()
    {
        await Visit("Nests/dialog");
        await Run("$('#dialog').showModal()");
        await Lies("#b", "x", 0);
        await Lies(Panel, "y", 600);
        await Stroke((400, 100), (-300, 0));
        await Lies("#c", "x", 0);
        await Page.Locator(".tactus-sheet").PressAsync("Escape");
        await Reads("data", "abc shut");
        await Expect(Page.Locator("#dialog")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_virtualized_list_in_a_sheet_is_thrown_and_its_rows_act_on_their_own_items()
    {
        await Visit("Nests/virtualized");
        await Fling((600, 850), (0, -300));
        await Holds("$('.tactus-sheet-view').scrollTop > 1200");
        await Run("$('.tactus-sheet-view').scrollTop = 200000");
        await Lies("#n5000", "y", 320);
        await Quiet();
        await Stroke((1100, 340), (-900, 0));
        await Reads("data", "abc gone5000");
    }

    [Fact]
    public async Task A_thousand_areas_take_few_calls_to_show_and_none_to_render_again()
    {
        var calls = 0;
        await DevTools.SendAsync("Network.enable");
        await Visit("Nests/thousand");
        DevTools.Event("Network.webSocketFrameReceived").OnEvent += (_, frame) =>
            calls += frame!.Value.GetProperty("response").GetProperty("payloadData").GetBytesFromBase64().AsSpan().Count("BeginInvokeJS"u8);
        await App("show");
        await Holds("$('#n499')?.style.touchAction");
        for (var before = 0; before != calls;)
        {
            before = calls;
            await Page.WaitForTimeoutAsync(1000);
            await Quiet();
        }

        Assert.InRange(calls, 1, 50);
        calls = 0;
        await App("show");
        await Quiet();
        Assert.Equal(0, calls);
    }
}
