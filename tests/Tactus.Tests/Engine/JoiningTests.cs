namespace Tactus.Tests.Engine;

public class JoiningTests : Stage
{
    [Fact]
    public void A_finger_that_lands_on_two_running_gestures_which_are_simultaneous_goes_to_both()
    {
        var inner = Child().Add(Pan("inner"));
        Hand.Down((100, 100)).MoveTo((150, 100));
        var outer = Root.Add(Pan("outer")).SimultaneousWith(inner);
        Hand.Down((700, 700)).MoveTo((750, 700));
        Hand.Down((200, 200));
        Assert.Equal((2, 2), (Events.Last(e => e.Recognizer == inner).PointerCount, Events.Last(e => e.Recognizer == outer).PointerCount));
    }

    [Fact]
    public void A_recognizer_that_is_disabled_as_a_press_releases_an_earlier_tap_does_not_join_that_press()
    {
        var hold = Child(500).Add(LongPress());
        Root.Add(Tap()).WaitsFor(Root.Add(Tap("double", 2))).Recognized.Subscribe(_ => hold.IsEnabled = false);
        Hand.Tap((100, 100));
        Hand.Down((600, 100));
        Wait(1000);
        Expect("tap Recognized");
        Assert.DoesNotContain(Failures, failure => failure.Recognizer == hold);
    }

    [Fact]
    public void A_pinch_that_ends_keeps_its_last_finger_for_the_next()
    {
        Root.Add(Pinch());
        Hand.Down((100, 100));
        Hand.Down((200, 100)).MoveTo((300, 100)).Up();
        Hand.Down((200, 100)).MoveTo((300, 100));
        Expect("pinch Began", "pinch Ended", "pinch Began");
    }

    [Fact]
    public void A_disabled_recognizer_is_reported_absent_and_its_hook_is_not_asked()
    {
        var tap = Root.Add(Tap());
        (tap.IsEnabled, tap.ShouldReceive) = (false, _ => throw new InvalidOperationException());
        var reasons = new List<AbsenceReason>();
        Engine.Absences.Subscribe(absence => reasons.Add(absence.Reason));
        Hand.Tap((100, 100));
        Assert.Equal([AbsenceReason.Disabled], reasons);
    }

    [Fact]
    public void A_finger_that_lands_on_two_running_rivals_goes_to_the_deeper_alone()
    {
        var (inner, outer) = (Child().Add(Pan("inner")), Root.Add(Pan("outer")));
        Hand.Down((100, 100)).MoveTo((150, 100));
        Hand.Down((700, 700)).MoveTo((750, 700));
        Hand.Down((200, 200));
        Expect("inner Began", "outer Began");
        Assert.Equal((2, 1), (Events.Last(e => e.Recognizer == inner).PointerCount, Events.Last(e => e.Recognizer == outer).PointerCount));
    }

    [Fact]
    public void A_pointer_joins_the_element_under_it_and_its_ancestors_but_not_what_lies_beneath()
    {
        var (outer, beneath, top) = (Root.Add(Pan()), Child().Add(Pan()), Child().Add(Pan()));

        Hand.Down((10, 10));

        Assert.Equal(RecognizerStatus.Undecided, outer.Status);
        Assert.Equal(RecognizerStatus.Undecided, top.Status);
        Assert.Equal(RecognizerStatus.Idle, beneath.Status);
    }

    [Fact]
    public void ShouldReceive_keeps_a_pointer_away_without_a_failure()
    {
        Root.Add(Tap()).ShouldReceive = sample => sample.Position.X > 500;

        Hand.Tap((100, 100));
        Expect();
        Hand.Tap((600, 100));

        Expect("tap Recognized");
        Assert.Empty(Failures);
    }

    [Theory]
    [InlineData(PointerKind.Mouse, PointerButton.Secondary, 1)]
    [InlineData(PointerKind.Mouse, PointerButton.Primary, 0)]
    [InlineData(PointerKind.Pen, PointerButton.Secondary, 0)]
    public void Kind_and_button_must_both_be_accepted(PointerKind kind, PointerButton button, int taps)
    {
        Root.Add(new TapRecognizer { Kinds = PointerKinds.Mouse, Buttons = PointerButtons.Secondary });
        (Hand.Kind, Hand.Button) = (kind, button);

        Hand.Tap((1, 1));

        Assert.Equal(taps, Events.Count);
    }

    [Fact]
    public void A_gesture_survives_the_reparenting_of_its_element()
    {
        var (card, elsewhere) = (Child(), Child(600, 600));
        card.Add(Pan());
        var finger = Hand.Down((10, 10)).MoveTo((50, 10));

        elsewhere.AddChild(card);
        finger.MoveTo((900, 10)).Up();

        Expect("pan Began", "pan Ended");
        Near((890, 0), Events[^1].Translation);
    }

    [Fact]
    public void A_host_can_name_the_target_but_not_one_in_another_tree()
    {
        var far = Child(600, 600);
        far.Add(new PressRecognizer { Name = "press" });
        var down = new PointerSample(default, PointerPhase.Down, 1, (0, 0));

        Assert.Throws<ArgumentException>(() => Engine.Send(down, new SceneElement(default)));
        Engine.Send(down, far);

        Expect("press Began");
    }

    [Fact]
    public void After_too_many_pointers_a_recognizer_sits_out_only_for_the_fingers_on_its_element()
    {
        Child().Add(Tap());
        Hand.Down((900, 900));
        var (first, second) = (Hand.Down((10, 10)), Hand.Down((20, 10)));

        first.Up();
        Hand.Tap((30, 10));
        Expect();
        second.Up();
        Hand.Tap((30, 10));

        Expect("tap Recognized");
    }

    [Fact]
    public void A_recognizer_is_on_one_element_at_a_time()
    {
        var tap = Root.Add(Tap());

        Assert.Throws<InvalidOperationException>(() => Child().Add(tap));
        Assert.True(Root.Remove(tap));
        Assert.Same(tap, Child().Add(tap));
    }
}
