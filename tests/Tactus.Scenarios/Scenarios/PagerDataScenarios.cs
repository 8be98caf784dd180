namespace Tactus.Scenarios;

public class PagerDataScenarios : Scenario
{
    private static readonly Box Frame = new(100, 100, 400, 300);

    public async Task Of_a_hundred_thousand_pages_three_exist_and_the_app_picks_one()
    {
        var pager = await Show(Pager(ItemList.Numbers(100_000), page: 70_000));
        Fills("70000", Frame);
        await Change(() => pager.Page.Value = 77_777);
        Fills("77777", Frame);
        await Down((450, 250));
        await Move((-50, 0));
        Assert.Equal(["77776", "77777", "77778"], Shown.Where(name => name.All(char.IsDigit)).Order());
        await Move((-250, 0));
        await Up();
        Assert.Equal(77_778, pager.Page.Value);
    }

    public async Task A_page_that_is_only_heard_stays_where_the_user_turned_it()
    {
        var pager = await Show(Pager("abc", Bound.HeardOnly<int>()));
        await Drag((450, 250), (-300, 0));
        Shows(pager, "b", page: 1);
    }

    public async Task An_echo_ends_no_drag()
    {
        var pager = await Show(Pager("abc", page: 1));
        await Down((450, 250));
        await Move((-100, 0));
        await Change(() => pager.Page.Value = 1);
        await Move((-200, 0));
        await Up();
        Shows(pager, "c", page: 2);
    }

    public async Task A_page_that_is_asked_for_before_its_item_is_shown_when_the_items_arrive()
    {
        var pager = await Show(Pager(string.Empty, page: 2));
        Assert.Equal(2, pager.Page.Value);
        await Change(() => pager.Items = "abcd");
        Shows(pager, "c", page: 2);
    }

    public async Task A_page_that_is_asked_for_outlasts_a_list_that_fills_item_by_item()
    {
        var pager = await Show(Pager(string.Empty, page: 3));
        foreach (var letters in new ItemList[] { "ab", "cde" })
        {
            await Change(() => letters.ToList().ForEach(pager.Items.Add));
        }

        Shows(pager, "d", page: 3);
    }

    public async Task The_same_item_shows_after_an_insertion_and_a_removal()
    {
        var pager = await Show(Pager("abcd", page: 2));
        await Change(() => pager.Items.Insert(0, "z"));
        Shows(pager, "c", page: 3);
        await Change(() => pager.Items.Remove("b"));
        Shows(pager, "c", page: 2);
    }

    public async Task The_same_item_shows_after_it_or_another_has_moved()
    {
        var pager = await Show(Pager("abcdef", page: 1));
        await Change(() => pager.Items.Move(1, 4));
        Shows(pager, "b", page: 4);
        await Change(() => pager.Items.Move(0, 5));
        Shows(pager, "b", page: 3);
    }

    public async Task The_same_item_shows_after_a_batch_has_come_or_gone()
    {
        var pager = await Show(Pager("abcd", page: 2));
        await Change(() => pager.Items.InsertBatch(0, "xyz"));
        Shows(pager, "c", page: 5);
        await Change(() => pager.Items.RemoveBatch(1, 4));
        Shows(pager, "c", page: 1);
    }

    public async Task The_same_item_shows_after_a_reset()
    {
        var pager = await Show(Pager("abcd", page: 1));
        await Change(() => pager.Items.Reset("dxycb"));
        Shows(pager, "b", page: 4);
    }

    public async Task A_drag_goes_on_while_an_item_is_inserted()
    {
        var pager = await Show(Pager("abc", page: 1));
        await Down((450, 250));
        await Move((-100, 0));
        await Change(() => pager.Items.Insert(0, "z"));
        Lies("b", x: 0);
        await Move((-200, 0));
        await Up();
        Shows(pager, "c", page: 3);
    }

    public async Task A_removed_page_gives_way_to_the_next_or_else_to_the_last()
    {
        var pager = await Show(Pager("abc", page: 1));
        await Change(() => pager.Items.Remove("b"));
        Shows(pager, "c", page: 1);
        await Change(() => pager.Items.Remove("c"));
        Shows(pager, "a", page: 0);
        await Change(pager.Items.Clear);
        await Drag((450, 250), (-300, 0));
        Assert.Equal(["page", "pager"], Shown);
    }

    private static PagerSpec Pager(ItemList items, Bound<int> page) => new("pager", items) { Area = Frame, Page = page };

    private void Shows(PagerSpec pager, string item, int page)
    {
        Fills(item, Frame);
        Assert.Equal(page, pager.Page.Value);
    }
}
