using Tactus.Testing;
using Tactus.Traces;

namespace Tactus.Tests;

public class NativeTests : Stage
{
    [Fact]
    public void A_pointer_is_held_while_a_gesture_may_want_it_and_taken_once_one_has_won_even_past_its_lift()
    {
        Root.Pan();
        var finger = Hand.Down((100, 100)).MoveTo((105, 100));
        Assert.Equal(PointerClaim.Held, ClaimOn(finger));
        Assert.Equal(PointerClaim.Taken, ClaimOn(finger.MoveTo((120, 100))));
        finger.Up();
        Assert.Equal(PointerClaim.Taken, ClaimOn(finger));
    }

    [Fact]
    public void A_moving_finger_is_not_held_for_a_gesture_that_takes_two()
    {
        Root.Pinch();
        var finger = Hand.Down((100, 100));
        Assert.Equal(PointerClaim.Held, ClaimOn(finger));
        Assert.Equal(PointerClaim.None, ClaimOn(finger.MoveTo((120, 100))));
    }

    [Fact]
    public void A_tap_that_wins_late_does_not_take_the_next_press_of_the_same_mouse()
    {
        var button = Child();
        button.Add(new NativeRecognizer());
        button.Tap().WaitsFor(button.Swipe());
        Root.Tap().WaitsFor(Root.Tap(taps: 2));
        Hand.Kind = PointerKind.Mouse;
        Hand.Tap((800, 800));
        Assert.Equal(PointerClaim.Held, ClaimOn(Hand.Down((100, 100))));
    }

    [Fact]
    public void A_contest_with_native_controls_replays_the_same()
    {
        var list = Child(size: 900);
        var scroller = list.Add(new NativeRecognizer { Name = "list", Role = NativeRole.Scroll, Directions = Directions.Up });
        Root.Pan(name: "sheet").CancelsControl = false;
        var file = new MemoryStream();
        using (new TraceRecorder(Engine, file))
        {
            Hand.Drag((100, 500), (100, 400));
            scroller.Directions = Directions.None;
            Hand.Drag((100, 500), (100, 400));
        }

        Expect("list Began", "list Ended", "sheet Began", "sheet Ended");
        var trace = new TraceReader(new MemoryStream(file.ToArray()), "trace", Assert.Fail);
        var (player, replayed) = (new TracePlayer(trace.Scene), new List<string>());
        player.Engine.Events.Subscribe(e => replayed.Add($"{e.Recognizer} {e.State}"));
        player.PlayToEnd(trace.ReadSamples());
        Assert.Equal(Events.Select(e => $"{e.Recognizer} {e.State}"), replayed);
    }

    [Fact]
    public void Changing_an_option_cancels_and_setting_it_to_its_value_does_not()
    {
        var pan = Root.Pan(name: "pan");
        Hand.Down((100, 100)).MoveTo((150, 100));
        pan.SetPointers(1, int.MaxValue);
        Expect("pan Began");
        pan.Axis = Axis.Y;
        Expect("pan Cancelled");
    }

    [Fact]
    public void A_relation_by_name_finds_the_recognizer_that_has_it_by_the_next_press()
    {
        Root.Tap(name: "tap").RelateByName(waitsFor: "double");
        for (var round = 0; round < 2; round++)
        {
            var doubleTap = Root.Tap(taps: 2, name: "double");
            Hand.Tap((100, 100), taps: 2);
            Expect("double Recognized");
            Root.Remove(doubleTap);
        }
    }

    [Fact]
    public void A_deferred_action_runs_after_every_subscriber_has_had_the_event()
    {
        Root.Tap().Recognized.Subscribe(_ => Engine.Defer(() => Assert.Single(Events)));
        Hand.Tap((100, 100));
        var ran = false;
        Engine.Defer(() => ran = true);
        Assert.True(ran);
    }

    private PointerClaim ClaimOn(Finger finger) =>
        Engine.ClaimOn(new PointerSample(Engine.Now, PointerPhase.Move, finger.Id, finger.Position));
}
