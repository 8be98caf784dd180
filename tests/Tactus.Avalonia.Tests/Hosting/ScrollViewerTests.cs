using Avalonia.Controls.Primitives;

namespace Tactus.Avalonia.Tests;

public class ScrollViewerTests : Desk
{
    private readonly Border _content = Tile(height: 3000);
    private readonly ScrollViewer _list;

    public ScrollViewerTests()
    {
        _list = Put(new ScrollViewer { Content = _content }, width: 600, height: 800);
        _list.Offset = new Vector(0, 1000);
        Settle();
    }

    private double Scrolled => _list.Offset.Y - 1000;

    [AvaloniaFact]
    public void A_sloppy_horizontal_pan_works_and_never_scrolls()
    {
        _content.Gestures().Pan(Axis.X, name: "slide");
        Hand.Down((100, 300)).MoveTo((107, 294)).MoveTo((300, 200), Ms(100)).Up();
        Expect("slide Began", "slide Ended");
        Assert.Equal(0, Scrolled);
    }

    [AvaloniaFact]
    public void A_vertical_pinch_works_and_never_scrolls()
    {
        _content.Gestures().Pinch("pinch");
        var (still, moving) = (Hand.Down((100, 300)), Hand.Down((100, 400)));
        moving.MoveTo((100, 500), Ms(300)).Up();
        still.MoveTo((100, 200), Ms(50)).Up();
        Expect("pinch Began", "pinch Ended");
        Assert.Equal((2, 0), (Math.Round(Events[^1].Scale, 6), Scrolled));
    }

    [AvaloniaFact]
    public void A_long_press_and_then_a_vertical_drag_works_and_never_scrolls()
    {
        _content.Gestures().Pan(name: "drag").After(_content.Gestures().LongPress(name: "hold"));
        var finger = Hand.Down((100, 300)).MoveTo((100, 293));
        Wait(500);
        finger.MoveTo((100, 100), Ms(100)).Up();
        Expect("hold Began", "drag Began", "drag Ended", "hold Ended");
        Assert.Equal(0, Scrolled);
    }

    [AvaloniaFact]
    public void A_plain_vertical_drag_scrolls_from_slop_on_whatever_is_undecided()
    {
        var gestures = _content.Gestures();
        Recognizer[] all =
        [
            gestures.Pan(Axis.X), gestures.Pinch(), gestures.Rotate(), gestures.Tickle(), gestures.Tap(), gestures.Tap(taps: 2),
            gestures.Swipe(Directions.Left), gestures.Pan().After(gestures.LongPress()), gestures.Pan(minPointers: 2),
        ];
        var failed = new List<Recognizer>();
        Host.Engine.Failures.Subscribe(failure => failed.Add(failure.Recognizer));

        var finger = Hand.Down((100, 500)).MoveTo((100, 490), Ms(50));
        Assert.Equal(0, Scrolled);
        finger.MoveTo((100, 489));
        Assert.Equal(6, Scrolled);
        finger.MoveTo((100, 300), Ms(50));
        Assert.Equal(195, Scrolled, precision: 6);

        Expect();
        Assert.Empty(all.Except(failed));
        Assert.True(Host.Engine.IsIdle);
    }

    [AvaloniaFact]
    public void A_fling_keeps_its_inertia_and_the_touch_that_stops_it_is_no_tap()
    {
        _content.Gestures().Tap(name: "tap");
        _content.Gestures().Pan(Axis.X);
        var inertia = Vector.Zero;
        _list.AddHandler(InputElement.ScrollGestureInertiaStartingEvent, (_, e) => inertia = e.Inertia, handledEventsToo: true);

        // Avalonia measures this fling by the platform's own timestamps, which the raw events let us set.
        var screen = new TimedTouchScreen(Window);
        screen.Fling((100, 600), (100, 400), Ms(100));
        Assert.InRange(inertia.Y, 1500, 2500);

        screen.Tap((100, 400));
        Expect();
        screen.Tap((100, 400));
        Expect("tap Recognized");
    }

    [AvaloniaFact]
    public void With_no_gesture_in_the_contest_scrolling_starts_as_early_as_ever()
    {
        _content.Gestures().Press("press");
        Hand.Down((100, 500)).MoveTo((100, 493));
        Assert.Equal(2, Scrolled);
        Expect("press Began", "press Cancelled");
    }

    [AvaloniaFact]
    public void A_vertical_swipe_is_waited_for_and_a_slow_drag_still_scrolls()
    {
        _content.Gestures().Swipe(Directions.Up, name: "swipe");
        Hand.Fling((100, 500), (100, 300));
        Expect("swipe Recognized");
        Assert.Equal(0, Scrolled);

        Hand.Down((100, 500)).MoveTo((100, 440), Ms(600));
        Expect();
        Assert.Equal(55, Scrolled, precision: 6);
    }

    [AvaloniaFact]
    public void A_pan_around_the_list_gets_the_drag_only_where_the_list_cannot_scroll()
    {
        Canvas.Gestures().Pan(name: "sheet");
        _list.IsScrollInertiaEnabled = false;
        Hand.Drag((100, 300), (100, 400), Ms(100));
        Expect();
        Assert.Equal(-95, Scrolled, precision: 6);

        _list.Offset = default;
        Hand.Drag((100, 300), (100, 400), Ms(100));
        Expect("sheet Began", "sheet Ended");
    }

    [AvaloniaFact]
    public void An_edge_pan_goes_before_a_list_that_scrolls_sideways()
    {
        (_content.Width, _list.HorizontalScrollBarVisibility) = (3000, ScrollBarVisibility.Hidden);
        Settle();
        _list.Offset = new Vector(500, 1000);
        Canvas.Gestures().EdgePan(Edge.Left, "back");
        Hand.Drag((5, 300), (100, 300), Ms(100));
        Expect("back Began", "back Ended");
        Assert.Equal(500, _list.Offset.X);
    }

    [AvaloniaFact]
    public void A_mouse_drag_is_not_the_lists_business()
    {
        Canvas.Gestures().Pan(name: "pan");
        Hand.Kind = PointerKind.Mouse;
        Hand.Drag((100, 300), (100, 400), Ms(50));
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void The_wheel_goes_to_the_innermost_that_can_use_it()
    {
        Canvas.Gestures().Pan(acceptsScroll: true, name: "outer");
        _content.Gestures().Pan(Axis.X, acceptsScroll: true, name: "inner");
        _content.Gestures().Pinch("pinch");

        Hand.Scroll((100, 300), (0, -50));
        Wait(200);
        Expect();
        Hand.Scroll((100, 300), (-50, -10));
        Wait(200);
        Hand.Modifiers = ModifierKeys.Control;
        Hand.Scroll((100, 300), (0, -50));
        Wait(200);
        Expect("inner Began", "inner Ended", "pinch Began", "pinch Ended");
        Assert.Equal(50, Scrolled);
    }

    [AvaloniaFact]
    public void The_loser_is_told_that_it_lost_to_the_list()
    {
        var pinch = _content.Gestures().Pinch();
        using var monitor = new GestureMonitor(Host.Engine);
        Hand.Down((100, 500)).MoveTo((100, 400), Ms(50));
        Assert.Equal("ScrollViewer", monitor.LastFailure(pinch)?.Winner?.Name);
    }
}
