namespace Tactus.Tests.Recognizers;

public class DiscreteTests : Stage
{
    [Theory]
    [InlineData(PointerKind.Touch, 10, 1)]
    [InlineData(PointerKind.Touch, 10.1, 0)]
    [InlineData(PointerKind.Pen, 10, 1)]
    [InlineData(PointerKind.Mouse, 4, 1)]
    [InlineData(PointerKind.Mouse, 4.1, 0)]
    public void A_tap_may_go_up_to_slop_and_take_any_time(PointerKind kind, double distance, int taps)
    {
        Root.Add(Tap());
        Hand.Kind = kind;

        Hand.Drag((0, 0), (distance, 0), Ms(5000));

        Assert.Equal(taps, Events.Count);
    }

    [Fact]
    public void Slop_is_a_setting()
    {
        Root.Add(Tap());
        Engine.Settings = new GestureSettings { Touch = new Thresholds { Slop = 30 } };

        Hand.Drag((0, 0), (30, 0));

        Expect("tap Recognized");
    }

    [Fact]
    public void A_two_finger_double_tap_is_between_its_fingers_whichever_lands_first()
    {
        Root.Add(new TapRecognizer { TapCount = 2, PointerCount = 2 });

        Hand.Tap((100, 100), fingers: 2);
        var (right, left) = (Hand.Down((135, 100)), Hand.Down((85, 100)));
        right.Up();
        left.Up();

        var e = Assert.Single(Events);
        Assert.Equal((new Vec2(100, 100), new Vec2(110, 100), 2), (e.StartPosition, e.Position, e.PointerCount));
    }

    [Fact]
    public void A_touch_and_a_click_are_no_double_tap()
    {
        Root.Add(Tap("double", 2));

        Hand.Tap((1, 1));
        Hand.Kind = PointerKind.Mouse;
        Hand.Tap((1, 1));

        Expect();
    }

    [Theory]
    [InlineData(50, 0, 1, 100, null)]
    [InlineData(100, -57, 1, 100, null)]
    [InlineData(100, -59, 1, 100, FailureReason.WrongDirection)]
    [InlineData(-100, 0, 1, 100, FailureReason.WrongDirection)]
    [InlineData(45, 0, 1, 50, FailureReason.LiftedEarly)]
    [InlineData(100, 0, 1, 1000, FailureReason.TimedOut)]
    [InlineData(100, 0, 2, 100, FailureReason.TooManyPointers)]
    public void A_swipe_needs_distance_speed_direction_and_the_right_fingers(int dx, int dy, int fingers, int ms, FailureReason? reason)
    {
        Root.Add(new SwipeRecognizer { Directions = Directions.Right | Directions.Down });

        Hand.Drag((500, 500), (500 + dx, 500 + dy), Ms(ms), fingers);

        Assert.Equal(reason, Failures.Select(failure => (FailureReason?)failure.Reason).SingleOrDefault());
        Assert.Equal(reason is null ? [Directions.Right] : [], Events.Select(e => e.Direction));
    }

    [Theory]
    [InlineData(25, 0, 1)]
    [InlineData(24, 0, 0)]
    [InlineData(30, 80, 0)]
    public void A_tickle_is_three_horizontal_legs(double leg, double drop, int tickles)
    {
        Root.Add(new TickleRecognizer());

        Hand.Down((100, 0)).MoveTo((100 - leg, drop)).MoveTo((100, 2 * drop)).MoveTo((100 - leg, 3 * drop)).Up();

        Assert.Equal(tickles, Events.Count);
    }

    [Fact]
    public void A_custom_recognizer_that_never_decides_fails_with_its_last_finger()
    {
        var idle = Root.Add(new Indecisive());
        Root.Add(Tap()).WaitsFor(idle);

        Hand.Tap((1, 1));

        Expect("tap Recognized");
        Assert.Equal(FailureReason.LiftedEarly, FailureOf(idle).Reason);
    }

    [Fact]
    public void Options_are_refused_by_name_where_they_are_set()
    {
        Assert.Throws<ArgumentOutOfRangeException>("TapCount", () => new TapRecognizer { TapCount = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("MinPointers", () => new PanRecognizer { MaxPointers = 1, MinPointers = 2 });
        Assert.Throws<ArgumentOutOfRangeException>("MaxPointers", () => new PanRecognizer { MinPointers = 2, MaxPointers = 1 });
        Assert.Throws<ArgumentOutOfRangeException>("Duration", () => new LongPressRecognizer { Duration = Ms(-1) });
        Assert.Throws<ArgumentOutOfRangeException>("Directions", () => new SwipeRecognizer { Directions = Directions.None });
        Assert.Throws<ArgumentOutOfRangeException>("Slop", () => new Thresholds { Slop = double.NaN });
    }

    private sealed class Indecisive : DiscreteRecognizer;
}
