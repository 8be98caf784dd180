namespace Tactus.Tests.Engine;

public class InterruptionTests : Stage
{
    public enum Cause
    {
        Disabled,
        Removed,
        ElementLeft,
        AncestorLeft,
        MovedToAnotherTree,
        PointersCancelled,
    }

    public static TheoryData<Cause> Causes => [.. Enum.GetValues<Cause>()];

    [Theory]
    [MemberData(nameof(Causes))]
    public void An_active_gesture_is_cancelled_exactly_once(Cause cause)
    {
        var pan = Nested().Add(Pan());
        var finger = Hand.Down((0, 0)).MoveTo((50, 0));

        Interrupt(pan, cause);
        Expect("pan Began", "pan Cancelled");
        finger.MoveTo((90, 0)).Up();

        Expect();
        Assert.True(Engine.IsIdle);
    }

    [Theory]
    [MemberData(nameof(Causes))]
    public void An_undecided_gesture_fails_and_loses_its_deadline(Cause cause)
    {
        var hold = Nested().Add(LongPress());
        Hand.Down((0, 0));

        Interrupt(hold, cause);

        Assert.Null(Engine.NextDeadline);
        Assert.Equal(cause == Cause.Disabled ? FailureReason.Disabled : FailureReason.Cancelled, FailureOf(hold).Reason);
    }

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_handler_can_interrupt_its_own_gesture_and_every_subscriber_sees_began_first(Cause cause)
    {
        var pan = Nested().Add(Pan());
        var seen = new List<GestureState>();
        pan.Began.Subscribe(_ => Interrupt(pan, cause));
        pan.Events.Subscribe(e => seen.Add(e.State));

        Hand.Drag((0, 0), (100, 0));

        Assert.Equal([GestureState.Began, GestureState.Cancelled], seen);
    }

    [Fact]
    public void A_waiting_tap_does_not_fire_as_its_element_leaves()
    {
        var card = Child();
        var twice = card.Add(Tap("double", 2));
        card.Add(Tap()).WaitsFor(twice);
        Hand.Tap((1, 1));

        Root.RemoveChild(card);
        Wait(1000);

        Expect();
    }

    [Fact]
    public void Enabling_again_does_not_revive_the_finger_that_was_dropped()
    {
        var pan = Root.Add(Pan());
        var finger = Hand.Down((0, 0));

        (pan.IsEnabled, pan.IsEnabled) = (false, true);
        finger.MoveTo((100, 0)).Up();
        Expect();
        Hand.Drag((0, 0), (100, 0));

        Expect("pan Began", "pan Ended");
    }

    private SceneElement Nested() => Child().AddChild(new SceneElement(new Box(0, 0, 100, 100)));

    private void Interrupt(Recognizer recognizer, Cause cause)
    {
        var element = (SceneElement)recognizer.Element!;
        var parent = (SceneElement)element.Parent!;
        switch (cause)
        {
            case Cause.Disabled: recognizer.IsEnabled = false; break;
            case Cause.Removed: element.Remove(recognizer); break;
            case Cause.ElementLeft: parent.RemoveChild(element); break;
            case Cause.AncestorLeft: Root.RemoveChild(parent); break;
            case Cause.MovedToAnotherTree: new SceneElement(default).AddChild(element); break;
            case Cause.PointersCancelled: Engine.CancelPointers(); break;
        }
    }
}
