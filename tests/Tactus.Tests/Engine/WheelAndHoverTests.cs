namespace Tactus.Tests.Engine;

public class WheelAndHoverTests : Stage
{
    [Fact]
    public void A_burst_of_scrolling_is_one_pan_for_those_who_ask_for_it()
    {
        Root.Add(new PanRecognizer { Name = "scroll", AcceptsScroll = true });
        Child().Add(Pan("drag"));

        Hand.Scroll((10, 10), (0, 2));
        Wait(149);
        Hand.Scroll((10, 10), (0, 40));
        Expect("scroll Began");
        Wait(150);

        Expect("scroll Ended");
        Near((0, 42), Events[^1].Translation);
        Assert.True(Engine.IsIdle);
    }

    [Fact]
    public void Control_and_the_wheel_pinch_about_the_pointer()
    {
        Root.Add(Pinch());
        Hand.Modifiers = ModifierKeys.Control;

        Hand.Scroll((30, 40), (0, 200));
        Wait(150);

        Expect("pinch Began", "pinch Ended");
        Assert.Equal((2, new Vec2(30, 40)), (Events[^1].Scale, Events[^1].Focus));
    }

    [Fact]
    public void A_trackpad_magnifies_and_turns_one_transform_until_a_press_ends_it()
    {
        Root.Add(new TransformRecognizer { Name = "transform" });

        Engine.Send(new PointerSample(Ms(0), PointerPhase.Magnify, 9, (5, 5)) { Scale = 1.5 });
        Engine.Send(new PointerSample(Ms(0), PointerPhase.Rotate, 9, (5, 5)) { Degrees = 20 });
        Hand.Down((5, 5));

        Expect("transform Began", "transform Ended");
        Assert.Equal((1.5, 20), (Events[^1].Scale, Events[^1].Degrees));
    }

    [Fact]
    public void Every_enter_gets_its_exit_and_exits_come_first()
    {
        Root.Add(new HoverRecognizer { Name = "page" });
        Child().Add(new HoverRecognizer { Name = "a" });
        Child(500).Add(new HoverRecognizer { Name = "b" });
        Hand.Kind = PointerKind.Mouse;

        Hand.Hover((10, 10));
        Hand.Tap((10, 10));
        Expect("a Began", "page Began");
        Hand.Hover((600, 10));
        Expect("a Ended", "b Began");
        Hand.Hover((-5, 10));
        Expect("page Ended", "b Ended");
        Hand.Hover((400, 10));
        Engine.CancelPointers();

        Expect("page Began", "page Cancelled");
    }
}
