namespace Tactus.Scenarios;

public class FeedScenarios : Scenario
{
    // Six rows fill the view.
    private static readonly Box Frame = new(0, 0, 400, 300);

    public async Task A_feed_loads_once_for_each_arrival_near_its_bottom()
    {
        var feed = await Show(new FeedSpec("feed", ItemList.Numbers(20)) { Area = Frame, Offset = 100 });
        await Scroll("feed", 550);
        Assert.Equal(0, feed.Load.Starts);
        await Scroll("feed", 620);
        await Change(feed.Load.Finish);
        await Scroll("feed", 700);
        Assert.Equal(1, feed.Load.Starts);
        await Scroll("feed", 300);
        await Scroll("feed", 700);
        Assert.Equal(2, feed.Load.Starts);
    }

    public async Task A_feed_that_has_grown_loads_again_at_its_new_bottom()
    {
        var feed = await Show(Feed("abcdefgh"));
        await Scroll("feed", 100);
        await Deliver(feed, "ijkl");
        Assert.Equal(1, feed.Load.Starts);
        await Scroll("feed", 300);
        Assert.Equal(2, feed.Load.Starts);
    }

    public async Task A_short_feed_asks_again_after_each_load_until_it_fills_its_view()
    {
        var feed = await Show(Feed(string.Empty));
        await Deliver(feed, "ab");
        await Deliver(feed, "cd");
        await Deliver(feed, "efgh");
        Assert.Equal(3, feed.Load.Starts);
    }

    public async Task A_short_feed_that_grows_during_a_load_asks_again_only_when_the_load_ends()
    {
        var feed = await Show(Feed("a"));
        await Change(() => feed.Items.Add("b"));
        Assert.Equal(1, feed.Load.Starts);
        await Change(feed.Load.Finish);
        Assert.Equal(2, feed.Load.Starts);
    }

    public async Task A_second_arrival_during_a_load_starts_no_second_one()
    {
        var feed = await Show(Feed(ItemList.Numbers(20)));
        await Scroll("feed", 700);
        await Scroll("feed", 300);
        await Scroll("feed", 700);
        Assert.Equal(1, feed.Load.Starts);
    }

    public async Task A_short_feed_does_not_ask_again_when_nothing_more_came()
    {
        var feed = await Show(Feed("ab"));
        await Change(feed.Load.Finish);
        Assert.Equal(1, feed.Load.Starts);
    }

    public async Task A_feed_that_has_left_and_returned_loads_once_at_its_bottom()
    {
        var feed = await Show(Feed(ItemList.Numbers(20)));
        await DetachAndReturn(feed);
        Assert.Equal(0, feed.Load.Starts);
        await Scroll("feed", 700);
        await Change(feed.Load.Finish);
        Assert.Equal(1, feed.Load.Starts);
    }

    private static FeedSpec Feed(ItemList items) => new("feed", items) { Area = Frame };

    private Task Deliver(FeedSpec feed, ItemList more) => Change(() =>
    {
        feed.Items.InsertBatch(feed.Items.Count, more);
        feed.Load.Finish();
    });
}
