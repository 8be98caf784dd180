namespace Tactus.Tests.Engine;

public class PredicateTests : Stage
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_wait_can_be_declared_from_either_side(bool byTheWaiter)
    {
        var (single, twice) = (Child().Add(Tap()), Root.Add(Tap("double", 2)));
        _ = byTheWaiter ? single.WaitsFor(other => other == twice) : twice.HoldsBack(other => other == single);

        Hand.Tap((1, 1), taps: 2);

        Expect("double Recognized");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_takeover_can_be_declared_from_either_side(bool byTheTaker)
    {
        var (hold, pan) = (Root.Add(LongPress()), Root.Add(Pan()));
        _ = byTheTaker ? (Recognizer)pan.TakesOverFrom(other => other == hold) : hold.YieldsTo(other => other == pan);

        HoldThenMove();

        Expect("hold Began", "hold Cancelled", "pan Began");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_sequence_can_be_declared_from_either_side(bool byTheFollower)
    {
        var (hold, pan) = (Root.Add(LongPress()), Root.Add(Pan()));
        _ = byTheFollower ? (Recognizer)pan.After(other => other == hold) : hold.Leads(other => other == pan);

        Hand.Drag((0, 0), (100, 0));
        Expect();
        HoldThenMove();

        Expect("hold Began", "pan Began");
    }

    [Fact]
    public void A_declared_wait_outweighs_an_earlier_answer_with_which_it_would_close_a_cycle()
    {
        var (first, middle, last) = (Root.Add(Pan("first")), Child(500).Add(LongPress()), Root.Add(Pan("last")));
        last.WaitsFor(middle.WaitsFor(first)).HoldsBack(other => other == first);
        var finger = Hand.Down((100, 100));
        Hand.Down((600, 100));
        Wait(500);
        Expect();
        finger.MoveTo((200, 100));
        Expect("first Began");
    }

    [Fact]
    public void A_predicate_is_asked_once_an_attempt_however_many_fingers_and_moves_it_has()
    {
        var asked = 0;
        Root.Add(Pan("a")).SimultaneousWith(_ => ++asked == 1);
        Root.Add(Pan("b"));

        Hand.Drag((100, 100), (300, 100), fingers: 3);
        Expect("a Began", "b Began", "a Ended", "b Ended");
        Hand.Drag((100, 100), (300, 100));

        Expect("a Began", "a Ended");
        Assert.Equal(2, asked);
    }

    [Fact]
    public void A_predicate_is_not_asked_about_fingers_on_unrelated_elements()
    {
        Child().Add(Tap()).WaitsFor(_ => true);
        Child(500).Add(Pan());
        Hand.Down((600, 10));

        Hand.Tap((1, 1));

        Expect("tap Recognized");
    }

    [Fact]
    public void Predicates_that_wait_for_each_other_do_not_wedge()
    {
        Root.Add(Tap("a")).WaitsFor(_ => true);
        Root.Add(Tap("b")).WaitsFor(_ => true);

        Hand.Tap((1, 1));

        Assert.Single(Events);
        Assert.True(Engine.IsIdle);
    }

    private void HoldThenMove()
    {
        var finger = Hand.Down((0, 0));
        Wait(500);
        finger.MoveTo((100, 0));
    }
}
