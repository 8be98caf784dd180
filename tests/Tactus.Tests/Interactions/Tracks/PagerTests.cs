namespace Tactus.Tests;

public class PagerTests : Nest
{
    [Fact]
    public void A_fling_turns_one_page_however_fast_and_a_short_drag_turns_none()
    {
        var pager = Pager();
        Hand.Fling((550, 300), (50, 300), speed: 9000);
        Wait(3000);
        Assert.Equal(1, pager.Position.Value);
        Drag((400, 300), (200, 300));
        Assert.Equal(1, pager.Position.Value);
    }

    [Fact]
    public void It_is_caught_in_flight_without_a_jump_and_each_quick_fling_counts()
    {
        var pager = Pager();
        Fling((400, 300), (-100, 0));
        Wait(50);
        var shown = pager.Position.Value;
        var finger = Press((400, 300));
        Wait(100);
        Assert.Equal(shown, pager.Position.Value);
        finger.MoveTo((340, 300), Ms(40)).Up();
        Wait(3000);
        Assert.Equal(2, pager.Position.Value);
    }

    [Fact]
    public void Only_neighbours_exist_even_on_the_way_to_a_far_page()
    {
        var (pager, seen) = (Pager(100_000), new HashSet<int>());
        pager.Moved.Subscribe(_ => seen.UnionWith(pager.Slots.Select(slot => slot.Page)));
        pager.GoTo(70_000);
        Wait(3000);
        Assert.Equal([69_998, 69_999, 70_000, 70_001], seen.Order());
    }

    [Fact]
    public void A_loop_goes_on_from_the_first_page_to_the_last_with_neighbours_peeking()
    {
        var pager = Pager(3);
        (pager.Loops, pager.Peek, pager.Spacing) = (true, 40, 10);
        Drag((100, 300), (500, 300));
        Assert.Equal((2, 2), (pager.Page.Value, pager.Position.Value));
        Assert.Equal([(1, -490), (2, 40), (0, 570)], pager.Slots.Select(slot => (slot.Page, (int)slot.Bounds.X)));
    }

    [Fact]
    public void A_page_that_is_asked_for_before_there_are_any_is_kept()
    {
        var pager = Pager(0);
        pager.GoTo(3);
        pager.Count = 2;
        pager.Count = 5;
        Assert.Equal((3, 3), (pager.Page.Value, pager.Position.Value));
    }

    [Fact]
    public void A_notch_of_the_wheel_and_the_keys_turn_a_page_and_mirror()
    {
        var pager = Pager();
        pager.FromRoot = point => (600 - point.X, point.Y);
        Hand.Scroll((300, 300), (50, 0));
        Wait(3000);
        Assert.Equal(1, pager.Page.Value);
        Assert.True(pager.PressKey(InteractionKey.Left));
        Assert.Equal(2, pager.Page.Value);
        Assert.True(pager.PressKey(InteractionKey.End));
        Assert.False(pager.PressKey(InteractionKey.PageDown));
    }

    [Fact]
    public void With_reduced_motion_it_is_there_at_the_lift()
    {
        var pager = Pager();
        Clock.ReducedMotion = true;
        Fling((400, 300), (-100, 0));
        Assert.Equal(1, pager.Position.Value);
    }
}
