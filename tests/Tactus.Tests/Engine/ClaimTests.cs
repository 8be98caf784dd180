namespace Tactus.Tests.Engine;

public class ClaimTests : Stage
{
    [Fact]
    public void A_single_tap_does_not_defeat_a_double_and_loses_their_tie_although_it_was_added_first()
    {
        Root.Add(Tap("single"));
        Root.Add(Tap("double", 2));
        Hand.Tap((100, 100), taps: 2);
        Expect("single Recognized", "double Recognized");
    }

    [Fact]
    public void ShouldBegin_sees_the_event_and_its_veto_leaves_the_field_to_a_rival()
    {
        Root.Add(Pan("outer"));
        var inner = Child().Add(Pan("inner"));
        inner.ShouldBegin = e => e.Direction == Directions.Left;

        Hand.Drag((100, 100), (200, 100));
        Expect("outer Began", "outer Ended");
        Assert.Equal(FailureReason.Vetoed, FailureOf(inner).Reason);

        Hand.Drag((200, 100), (100, 100));
        Expect("inner Began", "inner Ended");
    }

    [Fact]
    public void On_one_element_a_tie_goes_to_the_one_added_first()
    {
        var (first, second) = (Root.Add(Pan("first")), Root.Add(Pan("second")));

        Hand.Drag((100, 100), (200, 100));

        Expect("first Began", "first Ended");
        Assert.Same(first, FailureOf(second).Winner);
    }

    [Fact]
    public void Being_simultaneous_is_not_transitive()
    {
        var (a, b, c) = (Root.Add(Pan("a")), Root.Add(Pan("b")), Root.Add(Pan("c")));
        b.SimultaneousWith(a).SimultaneousWith(c);

        Hand.Down((0, 0)).MoveTo((50, 0));

        Expect("a Began", "b Began");
    }

    [Fact]
    public void A_group_can_declare_all_of_its_members_simultaneous_each_with_itself_too()
    {
        List<PanRecognizer> group = [Root.Add(Pan("a")), Root.Add(Pan("b"))];
        group.ForEach(one => group.ForEach(other => one.SimultaneousWith(other)));

        Hand.Down((0, 0)).MoveTo((50, 0));

        Expect("a Began", "b Began");
    }

    [Fact]
    public void The_lift_that_ends_a_pan_is_no_tap()
    {
        Root.Add(Pan());
        Root.Add(Tap());
        var first = Hand.Down((0, 0)).MoveTo((50, 0));
        var second = Hand.Down((500, 500));

        first.Up();
        second.Up();

        Expect("pan Began", "pan Ended");
    }

    [Fact]
    public void A_tap_that_an_active_rival_blocks_does_not_outwait_it()
    {
        Root.Add(Pan());
        Root.Add(Tap()).WaitsFor(Root.Add(Tap("double", 2)));
        var finger = Hand.Down((0, 0)).MoveTo((50, 0));

        Hand.Tap((500, 500));
        finger.Up();
        Wait(1000);

        Expect("pan Began", "pan Ended");
    }

    [Fact]
    public void A_taker_is_not_failed_by_the_other_and_cancels_it_before_it_begins()
    {
        var hold = Root.Add(LongPress());
        Root.Add(Pan()).TakesOverFrom(hold);
        var finger = Hand.Down((0, 0));

        Wait(500);
        finger.MoveTo((50, 0)).Up();

        Expect("hold Began", "hold Cancelled", "pan Began", "pan Ended");
    }

    [Fact]
    public void A_follower_fails_with_its_leader_and_for_its_reason()
    {
        var hold = Root.Add(LongPress());
        var drag = Root.Add(Pan()).After(hold);

        Hand.Drag((0, 0), (100, 0));

        Expect();
        Assert.Equal((FailureReason.MovedTooFar, hold), (FailureOf(drag).Reason, FailureOf(drag).Leader));
    }

    [Fact]
    public void A_follower_whose_leader_is_disabled_cannot_claim()
    {
        var hold = Root.Add(new LongPressRecognizer { IsEnabled = false });
        var drag = Root.Add(Pan()).After(hold);

        Hand.Drag((0, 0), (100, 0));

        Expect();
        Assert.Same(hold, FailureOf(drag).Leader);
    }

    [Fact]
    public void An_early_follower_is_held_until_its_leader_is_active()
    {
        Root.Add(Pan()).After(Root.Add(Pinch()));
        var finger = Hand.Down((100, 0)).MoveTo((200, 0));
        Hand.Down((0, 0));
        finger.MoveTo((200, 40));
        Expect();

        finger.MoveTo((300, 40));

        Expect("pinch Began", "pan Began");
    }

    [Fact]
    public void A_press_observes_without_winning_losing_or_being_waited_for()
    {
        var press = Child().Add(new PressRecognizer { Name = "press" });
        Root.Add(Pan()).WaitsFor(press).TakesOverFrom(press);

        Hand.Drag((0, 0), (100, 0));

        Expect("press Began", "pan Began", "press Ended", "pan Ended");
    }
}
