namespace Tactus.Scenarios;

public class PullScenarios : Scenario
{
    private const double Threshold = 56;

    private static readonly Box Frame = new(0, 0, 400, 400);

    public async Task The_list_follows_at_half_pace_and_stays_open_until_the_refresh_ends(Device device)
    {
        Device = device;
        var news = await Show(News());
        await Down((200, 60));
        await Move((0, 160));
        Lies("a", y: 80);
        Assert.Equal(0, news.Refresh.Starts);
        await Up();
        Lies("a", y: Threshold);
        Assert.Equal((1, true), (news.Refresh.Starts, news.IsRefreshing.Value));
        await Change(news.Refresh.Finish);
        Lies("a", y: 0);
        Assert.False(news.IsRefreshing.Value);
    }

    public async Task A_pull_short_of_the_threshold_refreshes_nothing()
    {
        var news = await Show(new PullSpec("news", "abc") { Area = Frame, Threshold = 100 });
        await Drag((200, 60), (0, 180));
        Lies("a", y: 0);
        Assert.Equal(0, news.Refresh.Starts);
    }

    public async Task One_stroke_scrolls_to_the_top_and_pulls()
    {
        var news = await Show(News());
        await Scroll("news", 100);
        await Down((200, 60));
        await Move((0, 60));
        Lies("a", y: -40);
        await Move((0, 180));
        Lies("a", y: 70);
        await Up();
        Assert.Equal(1, news.Refresh.Starts);
    }

    public async Task A_wheel_at_the_top_refreshes()
    {
        var news = await Show(News());
        await Wheel((200, 200), (0, 150));
        Assert.Equal(1, news.Refresh.Starts);
    }

    public async Task A_pull_during_a_refresh_starts_no_second_one()
    {
        var news = await Show(News());
        await Drag((200, 100), (0, 160));
        await Drag((200, 100), (0, 160));
        await Change(news.Refresh.Finish);
        Assert.Equal(1, news.Refresh.Starts);
        await Drag((200, 100), (0, 160));
        Assert.Equal(2, news.Refresh.Starts);
    }

    public async Task A_refresh_that_fails_is_told_and_closes_and_the_next_one_runs()
    {
        var news = await Show(News());
        await Drag((200, 60), (0, 160));
        await Change(() => news.Refresh.Fail("offline"));
        Told("failed: offline");
        Lies("a", y: 0);
        await Drag((200, 60), (0, 160));
        Assert.Equal((2, true), (news.Refresh.Starts, news.IsRefreshing.Value));
    }

    public async Task The_app_shows_and_hides_the_spinner_and_that_runs_nothing()
    {
        var news = await Show(News());
        await Change(() => news.IsRefreshing.Value = true);
        Lies("a", y: Threshold);
        await Change(() => news.IsRefreshing.Value = false);
        Lies("a", y: 0);
        Assert.Equal(0, news.Refresh.Starts);
    }

    public async Task A_refresh_shifts_no_row_of_a_scrolled_list()
    {
        var news = await Show(News());
        await Scroll("news", 200);
        await Change(() => news.IsRefreshing.Value = true);
        Lies("f", y: 50);
        await Change(() => news.IsRefreshing.Value = false);
        Lies("f", y: 50);
    }

    public async Task The_last_row_can_be_seen_during_a_refresh_and_the_gap_returns_at_the_top()
    {
        await Show(News());
        await Drag((200, 60), (0, 160));
        await Scroll("news", 400);
        Lies("p", y: 350);
        await Scroll("news", 0);
        Lies("a", y: Threshold);
    }

    public async Task Items_that_a_refresh_brings_show_at_the_top()
    {
        var news = await Show(News());
        await Drag((200, 60), (0, 160));
        await Change(() =>
        {
            news.Items.InsertBatch(0, "xy");
            news.Refresh.Finish();
        });
        Lies("x", y: 0);
        Lies("a", y: 100);
    }

    public async Task An_interrupted_pull_refreshes_nothing(Interruption way, Device device)
    {
        Device = device;
        var news = await Show(News());
        await Down((200, 60));
        await Move((0, 160));
        Lies("a", y: 80);
        await Interrupt(way, news);
        Lies("a", y: 0);
        Assert.Equal(0, news.Refresh.Starts);
    }

    public async Task A_list_that_has_left_and_returned_refreshes_once_for_a_pull()
    {
        var news = await Show(News());
        await DetachAndReturn(news);
        await Drag((200, 60), (0, 160));
        Assert.Equal(1, news.Refresh.Starts);
    }

    private static PullSpec News() => new("news", "abcdefghijklmnop") { Area = Frame, IsRefreshing = false };
}
