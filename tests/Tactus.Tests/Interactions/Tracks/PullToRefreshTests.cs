namespace Tactus.Tests;

public class PullToRefreshTests : Nest
{
    [Fact]
    public void One_stroke_scrolls_to_the_top_and_pulls_and_a_failed_task_closes_it_again()
    {
        SynchronizationContext.SetSynchronizationContext(null);
        var (work, runs, failures) = (new TaskCompletionSource(), 0, new List<Exception>());
        var pull = new PullToRefreshInteraction(Inner(), Clock) { Handler = () => runs++ == 0 ? work.Task : Task.CompletedTask };
        pull.Failed.Subscribe(failures.Add);
        List(scrolled: 100);
        Drag((300, 100), (300, 300));
        Assert.Equal(0, runs);
        Drag((300, 100), (300, 300));
        Drag((300, 100), (300, 300));
        Assert.Equal((1, true, 56), (runs, pull.IsRefreshing.Value, pull.Distance.Value));
        work.SetException(new IOException("offline"));
        Wait(3000);
        Assert.Equal(("offline", false, 0), (Assert.Single(failures).Message, pull.IsRefreshing.Value, pull.Distance.Value));
        Assert.True(pull.Request());
        Assert.Equal(2, runs);
    }

    [Fact]
    public void A_pull_that_is_taken_back_refreshes_nothing_and_then_scrolls()
    {
        var pull = new PullToRefreshInteraction(Inner(), Clock);
        var list = List();
        Press((300, 200)).MoveTo((300, 500), Ms(200)).MoveTo((300, 150), Ms(200)).Up();
        Assert.False(pull.IsRefreshing.Value);
        Near((0, 50), list.Offset);
    }

    [Fact]
    public void A_long_pull_goes_on_in_the_sheet()
    {
        var sheet = Sheet(at: 1);
        var pull = new PullToRefreshInteraction(Inner(), Clock);
        List();
        Press((300, 100)).MoveTo((300, 368), Ms(200));
        Near((84, 500), (pull.Distance.Value, sheet.Extent.Value));
    }
}
