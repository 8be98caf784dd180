namespace Tactus.Avalonia.Tests;

public class ControlTests : Desk
{
    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_drag_that_starts_on_a_button_does_not_click_it(PointerKind kind)
    {
        var button = PutButton();
        Canvas.Gestures().Pan(name: "pan");
        Hand.Kind = kind;

        var finger = Hand.Down((100, 100));
        Assert.True(button.IsPressed);
        finger.MoveTo((150, 100));
        Assert.False(button.IsPressed);
        finger.Up();
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_tap_on_a_button_clicks_it_and_no_ancestors_tap(PointerKind kind)
    {
        PutButton();
        Canvas.Gestures().Tap(name: "tap").WaitsFor(Canvas.Gestures().Tap(taps: 2, name: "double"));
        Hand.Kind = kind;

        Hand.Tap((100, 100), taps: 2);
        Wait(500);
        Expect("click", "click");
        Hand.Tap((700, 700));
        Wait(500);
        Expect("tap Recognized");
    }

    [AvaloniaFact]
    public void A_pan_that_finishes_while_it_waits_still_cancels_the_button()
    {
        PutButton();
        Canvas.Gestures().Pan(name: "pan").WaitsFor(Canvas.Gestures().Swipe());
        Hand.Fling((100, 100), (130, 100));
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void A_long_press_on_the_button_itself_cancels_its_click_and_a_short_one_does_not()
    {
        var button = PutButton();
        button.Gestures().LongPress(name: "hold");
        var finger = Hand.Down((100, 100));
        Wait(500);
        Assert.False(button.IsPressed);
        finger.Up();
        Hand.Tap((100, 100));
        Expect("hold Began", "hold Ended", "click");
    }

    [AvaloniaFact]
    public void A_tap_inside_a_button_goes_before_it()
    {
        var cross = Tile(100, 100);
        PutButton().Content = cross;
        cross.Gestures().Tap(name: "close");
        Settle();
        Hand.Tap(At(cross));
        Expect("close Recognized");
    }

    [AvaloniaFact]
    public void A_double_tap_on_the_button_itself_outlives_the_first_click()
    {
        PutButton().Gestures().Tap(taps: 2, name: "double");
        Hand.Tap((100, 100), taps: 2);
        Expect("click", "double Recognized");
    }

    [AvaloniaFact]
    public void A_recognizer_can_leave_the_control_to_act_too()
    {
        PutButton();
        Canvas.Gestures().Tap(name: "tap").CancelsControl = false;
        Canvas.Gestures().Pan(name: "pan").CancelsControl = false;

        Hand.Tap((100, 100));
        Expect("tap Recognized", "click");
        Hand.Drag((100, 100), (150, 100), Ms(50));
        Expect("pan Began", "pan Ended", "click");
    }

    [AvaloniaFact]
    public void A_finger_that_joins_a_running_gesture_never_presses_the_button_under_it()
    {
        var button = PutButton();
        Canvas.Gestures().Pan(name: "pan");
        Hand.Down((700, 700)).MoveTo((750, 700));
        var second = Hand.Down((100, 100));
        Assert.False(button.IsPressed);
        second.Up();
        Expect("pan Began");
    }

    [AvaloniaTheory]
    [InlineData(PointerKind.Touch, 0)]
    [InlineData(PointerKind.Mouse, 0)]
    [InlineData(PointerKind.Touch, 60)]
    [InlineData(PointerKind.Mouse, 60)]
    public void A_slider_keeps_its_drag_by_thumb_or_track(PointerKind kind, double offThumb)
    {
        var slider = Put(new Slider { Value = 50 }, height: 50);
        Canvas.Gestures().Pan(name: "pan");
        Canvas.Gestures().LongPress(name: "hold");
        Hand.Kind = kind;

        var finger = Hand.Down(At(slider) + (offThumb, 0));
        Wait(600);
        finger.MoveTo((600, At(slider).Y), Ms(100)).Up();
        Expect();
        Assert.Equal(100, slider.Value);
    }

    [AvaloniaFact]
    public void A_text_box_keeps_its_selecting_drag()
    {
        var box = Put(new TextBox { Text = "select me" }, height: 32);
        Canvas.Gestures().Pan(name: "pan");
        Hand.Kind = PointerKind.Mouse;
        Hand.Drag((11, 16), (350, 16), Ms(100));
        Expect();
        Assert.Equal("select me", box.SelectedText);
    }

    [AvaloniaFact]
    public void A_control_of_ones_own_can_declare_its_drag()
    {
        var knob = Put(Tile());
        Touch.SetNativeRole(knob, NativeRole.Drag);
        knob.PointerReleased += (_, _) => Log("released");
        Canvas.Gestures().Pan(name: "pan");
        Hand.Drag((100, 100), (200, 100), Ms(50));
        Expect("released");

        Touch.SetNativeRole(knob, null);
        Hand.Drag((100, 100), (200, 100), Ms(50));
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void A_tap_leaves_a_list_to_select_and_a_pan_does_not()
    {
        var list = Put(new ListBox { ItemsSource = new[] { "a", "b", "c" } });
        list.Gestures().Tap(name: "tap");
        list.Gestures().Pan(name: "pan");

        Hand.Drag(At(list.ContainerFromIndex(0)!), At(list.ContainerFromIndex(0)!) + (50, 0), Ms(50));
        Assert.Null(list.SelectedItem);
        Hand.Tap(At(list.ContainerFromIndex(1)!));
        Assert.Equal("b", list.SelectedItem);
        Expect("pan Began", "pan Ended", "tap Recognized");
    }

    private Button PutButton()
    {
        var button = Put(new Button());
        button.Clicks().Subscribe(_ => Log("click"));
        return button;
    }
}
