namespace Tactus.Tests;

public class SwipeRowTests : Nest
{
    private readonly List<SwipeSide> _commits = [];

    [Fact]
    public void It_opens_past_half_its_actions_and_a_tap_closes_it()
    {
        var row = Row(0);
        Drag((400, 25), (330, 25));
        Assert.Equal((SwipeSide.End, -100), (row.OpenSide.Value, row.Offset.Value));
        Hand.Tap((550, 25));
        Assert.Equal(SwipeSide.End, row.OpenSide.Value);
        Hand.Tap((200, 25));
        Assert.Equal(SwipeSide.None, row.OpenSide.Value);
        Assert.Empty(_commits);
    }

    [Fact]
    public void A_full_swipe_commits_once_unless_it_is_cancelled()
    {
        var row = Row(0);
        var finger = Press((550, 25)).MoveTo((100, 25), Ms(200));
        Assert.True(row.IsArmed.Value);
        finger.Cancel();
        Wait(3000);
        Assert.Empty(_commits);
        Drag((550, 25), (100, 25));
        Assert.Equal([SwipeSide.End], _commits);
        Assert.Equal((0, false), (row.Offset.Value, row.IsArmed.Value));
    }

    [Fact]
    public void One_row_is_open_at_a_time()
    {
        var (upper, lower) = (Row(0), Row(50));
        upper.PressKey(InteractionKey.Left);
        Drag((400, 75), (330, 75));
        Assert.Equal((0, -100), (upper.Offset.Value, lower.Offset.Value));
    }

    [Fact]
    public void A_row_that_is_recycled_in_mid_swipe_commits_nothing()
    {
        var row = Row(0);
        var finger = Press((550, 25)).MoveTo((100, 25), Ms(200));
        row.Reset();
        finger.MoveTo((50, 25), Ms(50)).Up();
        Assert.Equal((0, 0), (row.Offset.Value, _commits.Count));
    }

    private SwipeRowInteraction Row(double y)
    {
        var row = new SwipeRowInteraction(Root.AddChild(new SceneElement(new Box(0, y, 600, 50))), Clock) { ActionsWidth = _ => 100 };
        row.Committed.Subscribe(_commits.Add);
        return row;
    }
}
