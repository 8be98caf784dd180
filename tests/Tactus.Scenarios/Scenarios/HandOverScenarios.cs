namespace Tactus.Scenarios;

public class HandOverScenarios : Scenario
{
    private static readonly Box Frame = new(0, 0, 400, 300);

    public async Task A_zoomed_photo_turns_the_page_at_its_edge_and_gives_the_stroke_back_in_order()
    {
        var pager = await Show(new PagerSpec("pager", "ab") { Area = Frame, Page = 0, Content = Photo });
        await Pinch(Frame.Center, scale: 2);
        await Down((390, 150));
        await Move((-300, 0));
        Lies("b", x: 300);
        await Move((250, 0));
        Lies("b", x: 400);
        Lies("photo a", x: -250);
        await Move((-330, 0));
        await Up();
        Assert.Equal(0, pager.Page.Value);
        await Drag((390, 150), (-300, 0));
        Assert.Equal(1, pager.Page.Value);
        await Drag((10, 150), (300, 0));
        Lies("photo a", x: -400);
    }

    public async Task A_fitted_photo_in_a_pager_pulls_its_sheet_shut()
    {
        var pager = new PagerSpec("pager", "ab") { Area = Frame, Page = 1, Content = Photo };
        var sheet = await Show(new SheetSpec("sheet", "100%") { Children = { pager } });
        await Down((200, 100));
        await Move((30, 400));
        Fills("photo b", Frame.Move((0, 400)));
        await Up();
        Assert.Equal((false, 1), (sheet.IsOpen.Value, pager.Page.Value));
    }

    public async Task One_stroke_opens_a_sheet_and_scrolls_its_list_and_another_undoes_both()
    {
        var list = new ScrollSpec("list", contentHeight: 2000) { Children = { new TileSpec("top") { Area = new(0, 0, 10, 10) } } };
        var sheet = await Show(new SheetSpec("sheet", "200, 400") { Detent = 0, Children = { list } });
        await Drag((400, 550), (0, -300));
        Lies("sheet", y: 200);
        Lies("top", y: 100);
        await Down((400, 220));
        await Move((0, 350));
        Lies("sheet", y: 450);
        Lies("top", y: 450);
        await Up();
        Assert.Equal((true, 0), (sheet.IsOpen.Value, sheet.Detent.Value));
    }

    public async Task A_row_with_no_actions_that_way_leaves_the_drag_to_a_pager()
    {
        var pager = await Show(new PagerSpec("pager", "ab") { Area = Frame, Page = 1, Content = Mails });
        await Drag((60, 75), (300, 0));
        Assert.Equal(0, pager.Page.Value);
    }

    public async Task A_grid_hands_the_rest_of_a_stroke_to_the_scroll_view_around_it()
    {
        var grid = new GridSpec("grid", GridSource.From((row, _) => $"row {row}", rows: 10, columns: 1)) { Area = Frame, HandsOver = true };
        await Show(new ScrollSpec("list", contentHeight: 2000) { Children = { grid } });
        await Drag((50, 280), (0, -160));
        Lies("grid", y: -60);
        Lies("row 9", y: 200);
    }

    private static SwipeListSpec Mails(string item) => new($"list {item}", new([$"first of {item}", $"second of {item}"]));

    private static PanZoomSpec Photo(string item) =>
        new($"view {item}", $"photo {item}", Frame.Size) { HandsOver = true, IsBounded = true, MinScale = 1, Rotates = false };
}
