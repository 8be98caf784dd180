namespace Tactus.Tests;

public class BoundValueTests : Nest
{
    [Fact]
    public void An_app_that_only_listens_leaves_the_thing_where_the_user_put_it()
    {
        var (drag, offset) = Card();
        var heard = new List<Vec2>();
        offset.Take(null);
        drag.Settled.Subscribe(at => offset.Report(at, Calling<Vec2>(heard.Add)));
        Drag((100, 100), (220, 180));
        Assert.Equal([(120, 80)], heard);
        Near((120, 80), drag.Offset.Value);
    }

    [Fact]
    public void An_app_that_keeps_its_value_gets_the_thing_back_only_after_the_release()
    {
        var (drag, offset) = Card();
        drag.Offset.Subscribe(at => offset.Report(at, Calling<Vec2>(_ => offset.Take(Vec2.Zero))));
        var finger = Press((100, 100)).MoveTo((220, 180), Ms(200));
        Wait(200);
        Near((120, 80), drag.Offset.Value);
        finger.Up();
        Wait(100);
        Near(Vec2.Zero, drag.Offset.Value);
    }

    [Fact]
    public void An_app_that_rounds_each_move_ends_neither_the_drag_nor_the_throw()
    {
        var (drag, offset) = Card();
        drag.Inertia = new Decay();
        drag.Offset.Subscribe(at => offset.Report(at, Calling<Vec2>(told => offset.Take((Math.Round(told.X / 10) * 10, 0)))));
        Fling((100, 100), (100, 0));
        Wait(10_000);
        Assert.True(drag.Offset.Value.X > 500);
        Assert.Equal(0, drag.Offset.Value.X % 10);
        Assert.True(Clock.IsQuiet);
    }

    [Fact]
    public async Task A_late_echo_is_no_command_but_another_value_is_one_at_once()
    {
        var pager = Pager();
        var (page, answer) = (BoundValues.PageOf(pager, Clock), new TaskCompletionSource());
        var reports = new List<Task>();
        pager.Page.Subscribe(shown => reports.Add(page.Report(shown, _ => answer.Task)));
        pager.TurnBy(1);
        pager.TurnBy(1);
        page.Take(1);
        Assert.Equal(2, pager.Page.Value);
        page.Take(4);
        Assert.Equal(4, pager.Page.Value);
        answer.SetResult();
        await Task.WhenAll(reports);
        Assert.Equal(4, pager.Page.Value);
    }

    [Fact]
    public void A_sheet_returns_to_the_detent_that_was_asked_for_when_that_comes_back()
    {
        var sheet = Sheet("100, 200, 300");
        var (detent, told) = (BoundValues.DetentOf(sheet, Clock), new List<int>());
        sheet.Detent.Subscribe(shown => detent.Report(shown, Calling<int>(value =>
        {
            told.Add(value);
            detent.Take(value);
        })));
        detent.Take(2);
        sheet.Detents = Detent.ParseList("100, 200");
        sheet.Detents = Detent.ParseList("100, 200, 300");
        Assert.Equal([1, 2], told);
    }

    [Fact]
    public void A_page_whose_item_has_yet_to_come_is_not_overwritten()
    {
        var pager = Pager(count: 2);
        var (page, told) = (BoundValues.PageOf(pager, Clock), new List<int>());
        pager.Page.Subscribe(shown => page.Report(shown, Calling<int>(told.Add)));
        page.Take(3);
        pager.FollowItems(3);
        pager.FollowItems(9);
        Assert.Equal(3, pager.Page.Value);
        Assert.Empty(told);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_unset_view_or_scale_fits_the_content(bool isView)
    {
        var zoom = new PanZoomInteraction(Inner(), Clock) { Extent = () => new(0, 0, 1200, 1200) };
        BoundValues.ViewOf(zoom, Clock).Take(isView ? default(ViewTransform) : null);
        BoundValues.ScaleOf(zoom, Clock).Take(isView ? null : 0);
        Assert.Equal(0.5, zoom.View.Value.Scale);
    }

    [Fact]
    public void A_recycled_row_tells_its_old_item_nothing_and_takes_the_side_of_the_new_one()
    {
        var row = new SwipeRowInteraction(Inner(), Clock) { ActionsWidth = _ => 80 };
        var (side, told) = (BoundValues.OpenSideOf(row, Clock), new List<SwipeSide>());
        row.OpenSide.Subscribe(shown => side.Report(shown, Calling<SwipeSide>(told.Add)));
        side.Take(SwipeSide.End);
        side.Restart(SwipeSide.Start);
        Assert.Equal(80, row.Offset.Value);
        Assert.Empty(told);
    }

    [Fact]
    public void A_listener_that_throws_leaves_later_values_working()
    {
        var pager = Pager();
        var page = BoundValues.PageOf(pager, Clock);
        page.Take(null);
        Assert.Throws<IOException>(() => { _ = page.Report(2, _ => throw new IOException()); });
        page.Take(2);
        Assert.Equal(2, pager.Page.Value);
    }

    private static Func<T, Task> Calling<T>(Action<T> listener) => value =>
    {
        listener(value);
        return Task.CompletedTask;
    };

    private (DraggableInteraction, BoundValue<Vec2>) Card() =>
        new DraggableInteraction(Inner(), Clock) is var drag ? (drag, BoundValues.OffsetOf(drag, Clock)) : default;
}
