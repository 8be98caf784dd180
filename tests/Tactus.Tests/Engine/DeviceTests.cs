using Tactus.Testing;
using Tactus.Traces;

namespace Tactus.Tests.Engine;

public class DeviceTests : Stage
{
    private Hand Pen => field ??= new Hand(Engine, Hand.Clock) { Kind = PointerKind.Pen };

    [Theory]
    [InlineData(false, 200)]
    [InlineData(true, 110)]
    public void A_touch_joins_a_pens_gesture_only_if_asked(bool mixes, double expected)
    {
        Root.Add(Pan()).MixesKinds = mixes;
        var absences = new List<AbsenceReason>();
        Engine.Absences.Subscribe(absence => absences.Add(absence.Reason));
        var pen = Pen.Down((100, 100)).MoveTo((120, 100));
        Hand.Down((400, 400));
        pen.MoveTo((300, 100));
        Assert.Equal(expected, Events[^1].Translation.X);
        Assert.Equal(mixes ? [] : [AbsenceReason.OtherKind], absences);
    }

    [Fact]
    public void A_pen_replaces_a_hand_that_came_down_first_and_has_begun_nothing()
    {
        Root.Add(Tap());
        var palm = Hand.Down((400, 400));
        Pen.Tap((100, 100));
        palm.Up();
        Assert.Equal(PointerKind.Pen, Assert.Single(Events).Kind);
    }

    [Fact]
    public void Touches_can_be_ignored_while_a_pen_is_down_or_near()
    {
        Engine.Settings = new() { IgnoresTouchNearPen = true };
        Child(500, 500).Add(Pan());
        var early = Hand.Down((600, 600)).MoveTo((650, 600));
        Pen.Hover((100, 100));
        Assert.Equal(CancelReason.Palm, Events[^1].Cancellation!.Reason);
        early.MoveTo((700, 600)).Up();
        Hand.Drag((600, 600), (700, 600), Ms(100));

        var pen = Pen.Down((100, 100));
        Wait(2000);
        Hand.Drag((600, 600), (700, 600));
        pen.Up();
        Expect("pan Began", "pan Cancelled");

        Wait(500);
        Hand.Drag((600, 600), (700, 600));
        Expect("pan Began", "pan Ended");
    }

    [Fact]
    public void Tilt_eraser_and_size_reach_events_and_survive_a_trace()
    {
        var sample = new PointerSample(Ms(5), PointerPhase.Down, 1, (9, 9))
        {
            Tilt = (12.3, -45),
            IsEraser = true,
            ContactSize = (8, 11.5),
        };
        Root.Press();
        var file = new MemoryStream();
        using (new TraceRecorder(Engine, file))
        {
            Engine.Send(sample);
        }

        Assert.Equal((new Vec2(12.3, -45), true, new Vec2(8, 11.5)), (Events[0].Tilt, Events[0].IsEraser, Events[0].ContactSize));
        Assert.Equal(sample, Assert.Single(new TraceReader(new MemoryStream(file.ToArray()), "pen").ReadSamples()).Sample);
        Assert.Contains("tilt", Assert.Throws<ArgumentException>(() => Engine.Send(sample with { Tilt = (double.NaN, 0) })).Message);
        Assert.Contains("size", Assert.Throws<ArgumentException>(() => Engine.Send(sample with { ContactSize = (-1, 0) })).Message);
    }

    [Fact]
    public void A_tap_and_a_long_press_can_have_their_own_slop_and_a_tap_a_longest_duration()
    {
        var tap = Child().Add(new TapRecognizer { Name = "tap", Slop = 30, MaxDuration = Ms(300) });
        Child(500).Add(new LongPressRecognizer { Name = "hold", Slop = 2 });
        Hand.Drag((100, 100), (125, 100), Ms(50));
        Expect("tap Recognized");
        Hand.Hold((100, 100), Ms(300));
        Hand.Drag((600, 100), (605, 100), Ms(900));
        Expect();
        Assert.EndsWith("was still down after 300 ms", $"{FailureOf(tap)}");
    }

    [Theory]
    [InlineData(CancelReason.PointerCancelled)]
    [InlineData(CancelReason.InputLost)]
    [InlineData(CancelReason.TakenOver)]
    [InlineData(CancelReason.Disabled)]
    [InlineData(CancelReason.Removed)]
    [InlineData(CancelReason.OptionChanged)]
    [InlineData(CancelReason.Requested)]
    public void A_cancelled_event_says_why(CancelReason reason)
    {
        var child = Child();
        var pan = child.Add(Pan());
        var pinch = child.Add(Pinch()).TakesOverFrom(pan);
        var finger = Hand.Down((100, 100)).MoveTo((150, 100));
        Action cancel = reason switch
        {
            CancelReason.PointerCancelled => finger.Cancel,
            CancelReason.InputLost => Engine.CancelPointers,
            CancelReason.TakenOver => () => Hand.Down((200, 100)).MoveTo((290, 100)),
            CancelReason.Disabled => () => pan.IsEnabled = false,
            CancelReason.Removed => () => Root.RemoveChild(child),
            CancelReason.OptionChanged => () => pan.Axis = Axis.X,
            _ => pan.Cancel,
        };
        cancel();
        Assert.Equal(
            new Cancellation(reason, reason == CancelReason.TakenOver ? pinch : null),
            Assert.Single(Events, e => e.Cancellation is not null).Cancellation);
    }

    [Fact]
    public void A_toolkit_that_takes_the_pointer_to_scroll_has_won_it()
    {
        var (scroll, tap) = (Root.Native(NativeRole.Scroll), Child().Add(Tap()));
        using var monitor = new GestureMonitor(Engine);
        Send(0, PointerPhase.Down, 1, 100, 100);
        Engine.Send(new PointerSample(Ms(20), PointerPhase.Cancel, 1, (100, 106)) { CancelReason = CancelReason.Scrolled });
        Assert.Equal(("won", "failed: lost to root, which scrolls"), (monitor.Explain(scroll), monitor.Explain(tap)));
    }
}
