namespace Tactus.Tests;

public class FeedLoaderTests : Nest
{
    private const double ViewHeight = 400;

    private readonly List<TaskCompletionSource> _loads = [];
    private readonly FeedLoader _feed;
    private double _scrolled;
    private double _content = 1000;

    public FeedLoaderTests()
    {
        SynchronizationContext.SetSynchronizationContext(null);
        _feed = new FeedLoader(Clock, then => Clock.RequestFrame(() =>
        {
            Lay();
            then();
        }))
        { Offset = 120, Handler = Load };
    }

    [Fact]
    public void A_second_arrival_during_a_load_starts_no_other()
    {
        ScrollToEnd();
        Grow(168);
        ScrollToEnd();
        Assert.Single(_loads);
        Finish(grownBy: 560 - 168);
        Assert.Single(_loads);
        ScrollToEnd();
        Assert.Equal(2, _loads.Count);
    }

    [Fact]
    public void Short_pages_are_loaded_until_the_bottom_is_beyond_the_offset()
    {
        ScrollToEnd();
        Finish(grownBy: 50);
        Finish(grownBy: 50);
        Finish(grownBy: 50);
        Assert.Equal((3, true), (_loads.Count, Clock.IsQuiet));
    }

    [Fact]
    public void A_load_that_brings_nothing_is_not_repeated_though_its_placeholders_came_and_went()
    {
        ScrollToEnd();
        Grow(168);
        Finish(grownBy: -168);
        Assert.Equal((1, true), (_loads.Count, Clock.IsQuiet));
    }

    [Fact]
    public void A_failed_load_is_reported_and_tried_again_at_the_next_arrival()
    {
        var failures = new List<Exception>();
        _feed.Failed.Subscribe(failures.Add);
        ScrollToEnd();
        _loads[0].SetException(new IOException());
        Wait(1000);
        Assert.Equal((1, 1), (_loads.Count, failures.Count));
        _feed.Update(0, ViewHeight, _content);
        ScrollToEnd();
        Assert.Equal(2, _loads.Count);
    }

    [Fact]
    public void An_arrival_while_the_command_cannot_execute_loads_as_soon_as_it_can()
    {
        var command = new SwitchedCommand(() => Load()) { IsOn = false };
        (_feed.Handler, _feed.Command) = (null, command);
        ScrollToEnd();
        Assert.Empty(_loads);
        command.IsOn = true;
        Wait(1000);
        Assert.Single(_loads);
    }

    [Fact]
    public void A_plain_command_with_a_spinner_row_does_not_load_for_ever_at_the_end_of_its_data()
    {
        (_feed.Handler, _feed.Command) = (null, new SwitchedCommand(() => Load()));
        ScrollToEnd();
        Grow(40);
        var loads = _loads.Count;
        Grow(-40);
        Assert.Equal((loads, true), (_loads.Count, Clock.IsQuiet));
    }

    [Fact]
    public void A_list_that_is_filtered_while_the_view_is_at_its_bottom_loads_on()
    {
        ScrollToEnd();
        Finish(grownBy: 0);
        _scrolled -= 300;
        Grow(-300);
        Assert.Equal(2, _loads.Count);
    }

    private Task Load()
    {
        _loads.Add(new());
        return _loads[^1].Task;
    }

    private void Lay() => _feed.Update(_scrolled, ViewHeight, _content);

    private void ScrollToEnd()
    {
        _scrolled = _content - ViewHeight;
        Grow(0);
    }

    private void Grow(double by)
    {
        _content += by;
        Lay();
        Wait(1000);
    }

    // The new content is laid out only after the task has ended.
    private void Finish(double grownBy)
    {
        _content += grownBy;
        _loads[^1].SetResult();
        Wait(1000);
    }
}
