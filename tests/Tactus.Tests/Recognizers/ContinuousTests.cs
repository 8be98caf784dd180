namespace Tactus.Tests.Recognizers;

public class ContinuousTests : Stage
{
    [Fact]
    public void An_active_long_press_leaves_a_further_finger_free_to_tap()
    {
        Root.Add(new LongPressRecognizer { Name = "hold", Duration = Ms(200) });
        Root.Add(Tap());
        var finger = Hand.Down((0, 0));

        Wait(199);
        Expect();
        Wait(1);
        Hand.Tap((500, 500));
        finger.Up();

        Expect("hold Began", "tap Recognized", "hold Ended");
    }

    [Fact]
    public void A_long_press_says_how_early_the_lift_was()
    {
        var hold = Root.Add(LongPress());

        Hand.Hold((0, 0), Ms(120));

        Assert.Equal("hold failed at 120 ms: lifted after 120 ms, needs 500", FailureOf(hold).ToString());
    }

    [Fact]
    public void A_two_finger_pan_starts_between_them_and_ends_with_the_first_lift()
    {
        Root.Add(new PanRecognizer { Name = "pan", MinPointers = 2 });
        var first = Hand.Down((0, 0)).MoveTo((100, 0));
        var second = Hand.Down((200, 0));
        Expect();

        Hand.MoveTogether(Ms(50), (first, (100, 50)), (second, (200, 50)));
        second.Up();

        Expect("pan Began", "pan Ended");
        Assert.Equal((new Vec2(150, 0), new Vec2(0, 50), 2), (Events[^1].StartPosition, Events[^1].Translation, Events[^1].PointerCount));
    }

    [Fact]
    public void No_value_but_the_focus_changes_when_a_finger_comes_or_goes()
    {
        Root.Add(new TransformRecognizer());
        var first = Hand.Down((100, 100));
        Hand.Down((200, 100)).MoveTo((260, 180));
        var before = Events[^1];

        Hand.Down((900, 900));
        first.Up();

        Assert.Equal([2, 3, 2], Events.Select(e => e.PointerCount));
        Assert.All(Events, e => Assert.Equal(
            (before.Position, before.StartPosition, before.Translation, before.Scale, before.Degrees),
            (e.Position, e.StartPosition, e.Translation, e.Scale, e.Degrees)));
        Near((580, 540), Events[^1].Focus);
    }

    [Fact]
    public void The_steps_of_a_transform_keep_content_under_the_fingers()
    {
        var grabbed = new Vec2(200, 100);
        Root.Add(new TransformRecognizer()).Events.Subscribe(e =>
        {
            var arm = grabbed + e.TranslationStep - e.Focus;
            var (sine, cosine) = double.SinCosPi(e.DegreesStep / 180);
            grabbed = e.Focus + (new Vec2((arm.X * cosine) - (arm.Y * sine), (arm.X * sine) + (arm.Y * cosine)) * e.ScaleStep);
        });
        var (first, second) = (Hand.Down((100, 100)), Hand.Down(grabbed));

        Hand.MoveTogether(Ms(200), (first, (50, 300)), (second, (400, 20)));
        first.Up();
        second.MoveTo((500, 500), Ms(100));

        Near(second.Position, grabbed);
    }

    [Fact]
    public void A_pinch_from_one_spot_grows_from_the_width_of_a_finger()
    {
        Root.Add(Pinch());
        Hand.Down((100, 100));

        Hand.Down((100, 100)).MoveTo((260, 100), Ms(200)).Up();

        Assert.Equal(10, Events[^1].Scale, 6);
    }

    [Theory]
    [InlineData(720)]
    [InlineData(-6)]
    public void Rotation_is_unwrapped_and_clockwise(double degrees)
    {
        Root.Add(new RotateRecognizer());

        Hand.Rotate((500, 500), degrees);

        Assert.Equal(degrees, Events[^1].Degrees, 6);
    }

    [Theory]
    [InlineData(Edge.Left, 120, 250, 50, 0, null)]
    [InlineData(Edge.Left, 121, 250, 50, 0, FailureReason.MovedTooFar)]
    [InlineData(Edge.Left, 110, 250, 10, 50, FailureReason.WrongDirection)]
    [InlineData(Edge.Right, 390, 250, -50, 0, null)]
    [InlineData(Edge.Right, 390, 250, 50, 0, FailureReason.WrongDirection)]
    [InlineData(Edge.Top, 250, 110, 0, 50, null)]
    [InlineData(Edge.Bottom, 250, 390, 0, -50, null)]
    public void An_edge_pan_goes_inward_from_the_edge_of_its_own_element(Edge edge, int x, int y, int dx, int dy, FailureReason? reason)
    {
        Child(100, 100).Add(new EdgePanRecognizer { Name = "edge", Edge = edge });

        Hand.Drag((x, y), (x + dx, y + dy));

        Assert.Equal(reason, Failures.Select(failure => (FailureReason?)failure.Reason).SingleOrDefault());
        Expect(reason is null ? ["edge Began", "edge Ended"] : []);
    }

    [Fact]
    public void Totals_stay_in_root_space_while_the_gesture_moves_its_own_element()
    {
        var card = Child(100, 100);
        card.Add(Pan()).Events.Subscribe(e => card.SetBounds(card.Bounds with { X = 100 + e.Translation.X }));

        Hand.Drag((110, 120), (310, 120));

        Near((200, 0), Events[^1].Translation);
        Near((10, 20), Events[^1].PositionIn(card));
    }
}
