namespace Tactus.Tests.Engine;

public class WaitingTests : Stage
{
    [Fact]
    public void A_tap_that_has_finished_does_not_wait_for_an_attempt_that_starts_after_it()
    {
        var card = Child();
        card.Add(Tap()).WaitsFor(card.Add(Tap("double", 2))).WaitsFor(Child(500).Add(Pan()));
        Hand.Tap((100, 100));
        Hand.Down((600, 100));
        Wait(300);
        Expect("tap Recognized");
    }

    [Fact]
    public void A_single_tap_waits_out_the_double_and_the_engine_says_until_when()
    {
        var waits = new List<string>();
        Engine.Waits.Subscribe(wait => waits.Add(wait.ToString()));
        var single = Root.Add(Tap("single")).WaitsFor(Root.Add(Tap("double", 2)));

        Hand.Tap((1, 1));
        Assert.Equal((Ms(350), RecognizerStatus.Waiting), (Engine.NextDeadline, single.Status));
        Wait(299);
        Expect();
        Wait(1);

        Expect("single Recognized");
        Assert.Equal(["single waited 300 ms for double"], waits);
        Assert.Null(Engine.NextDeadline);
    }

    [Fact]
    public void Two_taps_that_waited_for_a_triple_are_both_delivered_in_order()
    {
        Root.Add(Tap()).WaitsFor(Root.Add(Tap("triple", 3)));

        Hand.Tap((10, 10));
        Hand.Tap((20, 10));
        Expect();
        Wait(300);

        Assert.Equal([10, 20], Events.Select(e => e.Position.X));
    }

    [Theory]
    [InlineData(1, "single Recognized")]
    [InlineData(2, "double Recognized")]
    [InlineData(3, "triple Recognized")]
    public void A_chain_of_waits_gives_only_the_highest_count(int taps, string verdict)
    {
        Root.Add(Tap("single")).WaitsFor(Root.Add(Tap("double", 2)).WaitsFor(Root.Add(Tap("triple", 3))));

        Hand.Tap((1, 1), taps);
        Wait(1000);

        Expect(verdict);
    }

    [Fact]
    public void Pans_that_finished_while_held_are_delivered_one_after_the_other()
    {
        Child().Add(Pan()).WaitsFor(Child(500).Add(Tap()));
        var blocker = Hand.Down((600, 10));

        Hand.Drag((0, 0), (100, 0));
        Hand.Drag((0, 0), (0, 70));
        Expect();
        blocker.Cancel();

        Expect("pan Began", "pan Ended", "pan Began", "pan Ended");
        Near((100, 70), Events.Aggregate(Vec2.Zero, (sum, e) => sum + e.TranslationStep));
    }

    [Fact]
    public void A_waiter_fails_when_the_other_wins_even_if_they_are_simultaneous()
    {
        var hold = Root.Add(LongPress());
        Root.Add(Pan()).WaitsFor(hold).SimultaneousWith(hold);
        var finger = Hand.Down((0, 0));

        Wait(500);
        finger.MoveTo((100, 0)).Up();

        Expect("hold Began", "hold Ended");
    }

    [Fact]
    public void Disabling_the_other_releases_the_waiter_at_once()
    {
        var twice = Root.Add(Tap("double", 2));
        Root.Add(Tap()).WaitsFor(twice);
        Hand.Tap((1, 1));

        twice.IsEnabled = false;

        Expect("tap Recognized");
    }

    [Fact]
    public void A_cycle_is_refused_when_declared_and_is_spelt_out()
    {
        var (a, b, c) = (Tap("a"), Tap("b"), Tap("c"));
        a.WaitsFor(b.After(c));

        Assert.Contains("c -> a -> b -> c", Assert.Throws<InvalidOperationException>(() => c.WaitsFor(a)).Message);
        Assert.Throws<InvalidOperationException>(() => a.WaitsFor(a));
        Root.Add(c);
        Root.Add(a);
        Hand.Tap((1, 1));
        Expect("c Recognized");
    }

    [Fact]
    public void A_waiter_that_starts_while_the_awaited_gesture_is_finished_but_held_comes_after_it_and_is_not_lost()
    {
        var (left, right) = (Child(), Child(x: 500));
        var single = left.Add(Tap("single")).WaitsFor(left.Add(Tap("double", taps: 2)));
        right.Add(Tap("later")).WaitsFor(single);

        Hand.Tap((100, 100));
        Hand.Tap((600, 100));
        Expect();
        Wait(300);

        Expect("single Recognized", "later Recognized");
    }
}
