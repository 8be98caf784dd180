namespace Tactus.Scenarios;

public class SwipeRowScenarios : Scenario
{
    // Two actions of 60 px each show beside an open row.
    private const double Open = -120;

    private static readonly Box Frame = new(0, 0, 400, 300);

    public async Task A_row_follows_the_pointer_opens_and_closes_when_its_action_has_run(Device device)
    {
        Device = device;
        await Show(Mails());
        await Down(CenterOf("b"));
        await Move((-100, 0));
        Lies("b", x: -100);
        await Up();
        Lies("b", x: Open);
        Lies("delete b", x: 340);
        await Tap(CenterOf("keep b"));
        Told("keep b");
        Lies("b", x: 0);
    }

    public async Task A_short_drag_and_a_drag_towards_no_actions_open_nothing()
    {
        await Show(Mails());
        await Drag(CenterOf("b"), (-40, 0));
        await Drag(CenterOf("c"), (150, 0));
        Lies("b", x: 0);
        Lies("c", x: 0);
    }

    public async Task A_full_swipe_runs_the_first_action_of_its_own_row(Device device)
    {
        Device = device;
        await Show(Mails());
        await Drag((380, 75), (-300, 0));
        await Drag((380, 75), (-300, 0));
        Told("delete b", "delete c");
        Lies("d", 0, 50);
        Lies("e", 0, 100);
    }

    public async Task Without_full_swipes_a_long_drag_only_opens()
    {
        await Show(new SwipeListSpec("mails", "abc") { Area = Frame, FullSwipe = false });
        await Drag((380, 75), (-300, 0));
        Lies("b", x: Open);
        Told();
    }

    public async Task One_row_is_open_at_a_time_and_a_tap_closes_it()
    {
        await Show(Mails());
        await Drag(CenterOf("a"), (-100, 0));
        await Drag(CenterOf("c"), (-100, 0));
        Lies("a", x: 0);
        Lies("c", x: Open);
        await Tap((100, 125));
        Lies("c", x: 0);
        Assert.Empty(Selection);
    }

    public async Task A_tap_elsewhere_closes_an_open_row_and_does_nothing_else(Device device)
    {
        Device = device;
        await Show(Mails(), new ButtonSpec("compose") { Area = new(500, 0, 80, 40) });
        foreach (var elsewhere in new[] { "d", "compose" })
        {
            await Drag(CenterOf("b"), (-100, 0));
            Lies("b", x: Open);
            await Tap(CenterOf(elsewhere));
            Lies("b", x: 0);
        }

        Assert.Empty(Selection);
        Told();
        await Tap(CenterOf("compose"));
        Told("compose clicked");
    }

    public async Task A_sideways_wheel_opens_a_row_and_never_commits()
    {
        await Show(Mails());
        await Wheel(CenterOf("b"), (-350, 0));
        Lies("b", x: Open);
        Told();
    }

    public async Task A_row_closes_when_its_list_scrolls()
    {
        await Show(Mails());
        await Drag(CenterOf("c"), (-100, 0));
        await Scroll("mails", 30);
        Lies("c", 0, 70);
    }

    public async Task An_arrow_key_opens_a_row_and_Escape_closes_it()
    {
        await Show(Mails());
        await Focus("b");
        await Press(Key.Left);
        Lies("b", x: Open);
        await Press(Key.Escape);
        Lies("b", x: 0);
        HasFocus("b");
    }

    public async Task For_right_to_left_text_the_end_is_on_the_left()
    {
        await Show(new SwipeListSpec("mails", "abc") { Area = Frame, IsRightToLeft = true });
        await Drag(CenterOf("b"), (100, 0));
        Lies("b", x: -Open);
        Lies("delete b", x: 0);
    }

    public async Task An_interrupted_full_swipe_commits_nothing(Interruption way, Device device)
    {
        Device = device;
        var mails = await Show(Mails());
        await Down((380, 75));
        await Move((-300, 0));
        Lies("b", x: -300);
        await Interrupt(way, mails);
        Lies("b", x: 0);
        Told();
    }

    public async Task The_open_side_goes_both_ways()
    {
        var row = await Show(new SwipeRowSpec("a") { Area = Frame with { Height = 50 }, OpenSide = SwipeSide.End });
        Lies("a", x: Open);
        await Change(() => row.OpenSide.Value = SwipeSide.None);
        Lies("a", x: 0);
        await Drag(CenterOf("a"), (-100, 0));
        Assert.Equal(SwipeSide.End, row.OpenSide.Value);
    }

    public async Task A_row_returns_to_the_page_with_its_bound_side_open()
    {
        var row = await Show(new SwipeRowSpec("a") { Area = Frame with { Height = 50 }, OpenSide = SwipeSide.None });
        await Drag(CenterOf("a"), (-100, 0));
        await DetachAndReturn(row);
        Assert.Equal(SwipeSide.End, row.OpenSide.Value);
        Lies("a", x: Open);
    }

    public async Task A_side_that_is_only_heard_stays_open()
    {
        var row = await Show(new SwipeRowSpec("a") { Area = Frame with { Height = 50 }, OpenSide = Bound.HeardOnly<SwipeSide>() });
        await Drag(CenterOf("a"), (-100, 0));
        Lies("a", x: Open);
        Assert.Equal(SwipeSide.End, row.OpenSide.Value);
    }

    public async Task An_open_row_stays_with_its_item_as_others_come_and_go()
    {
        var mails = await Show(Mails());
        await Drag(CenterOf("c"), (-100, 0));
        await Change(() => mails.Items.Insert(0, "z"));
        Lies("c", Open, 150);
        Lies("b", x: 0);
        await Change(() => mails.Items.RemoveBatch(0, 2));
        Lies("c", Open, 50);
        await Tap(CenterOf("keep c"));
        Told("keep c");
    }

    public async Task A_row_that_is_removed_in_mid_swipe_commits_nothing_and_opens_no_other()
    {
        var mails = await Show(Mails());
        await Down((380, 75));
        await Move((-300, 0));
        await Change(() => mails.Items.Remove("b"));
        await Move((-20, 0));
        await Up();
        Lies("c", 0, 50);
        Told();
    }

    private static SwipeListSpec Mails() => new("mails", "abcdefghij") { Area = Frame };
}
