namespace Tactus.Avalonia.Tests;

public class GestureTests : Desk
{
    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_double_tap_brings_no_single_tap_first(PointerKind kind)
    {
        var photo = Put(Tile());
        var doubleTap = photo.Gestures().Tap(taps: 2, name: "double");
        photo.Gestures().Tap(name: "single").WaitsFor(doubleTap);
        Hand.Kind = kind;

        Hand.Tap((100, 100), taps: 2);
        Wait(1000);
        Expect("double Recognized");

        Hand.Tap((100, 100));
        Wait(299);
        Expect();
        Wait(1);
        Expect("single Recognized");
    }

    [AvaloniaFact]
    public void A_drag_out_and_back_is_no_tap()
    {
        Put(Tile()).Gestures().Tap();
        Hand.Down((100, 100)).MoveTo((300, 100), Ms(100)).MoveTo((100, 100), Ms(100)).Up();
        Expect();
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_pan_out_and_back_keeps_Avalonia_from_raising_Tapped(PointerKind kind)
    {
        var tile = Put(Tile());
        tile.Gestures().Pan(name: "pan");
        tile.Tapped += (_, _) => Log("Tapped");
        Hand.Kind = kind;

        Hand.Down((100, 100)).MoveTo((300, 100), Ms(100)).MoveTo((100, 100), Ms(100)).Up();
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void After_a_pan_and_a_pinch_the_finger_that_is_left_pans_on()
    {
        var photo = Put(Tile()).Gestures();
        photo.Pan(name: "pan").SimultaneousWith(photo.Pinch("pinch"));

        var first = Hand.Down((100, 100)).MoveTo((150, 100), Ms(50));
        var second = Hand.Down((250, 100));
        Hand.MoveTogether(Ms(50), (first, (100, 100)), (second, (300, 100)));
        first.Up();
        second.MoveTo((300, 180), Ms(50)).Up();

        Expect("pan Began", "pinch Began", "pinch Ended", "pan Ended");
        Near((50, 80), Events[^1].Translation);
    }

    [AvaloniaFact]
    public void A_long_press_begins_with_no_input()
    {
        Put(Tile()).Gestures().LongPress(name: "hold");
        Hand.Down((100, 100));
        Wait(499);
        Expect();
        Wait(1);
        Expect("hold Began");
    }

    [AvaloniaFact]
    public async Task A_deadline_also_fires_on_the_system_clock()
    {
        Host.Clock = TimeProvider.System;
        var began = Put(Tile()).Gestures().LongPress(Ms(1)).Began.NextAsync(TestContext.Current.CancellationToken);
        Hand.Down((100, 100));
        Assert.Equal(new Vec2(100, 100), (await began).Position);
    }

    [AvaloniaFact]
    public void A_gesture_added_before_there_is_a_window_needs_no_set_up()
    {
        var tile = Tile();
        tile.Gestures().Tap().Recognized.Subscribe(_ => Log("tapped"));
        var window = new Window { Content = tile };
        window.Show();

        window.TouchEnd(window.TouchBegin(new Point(5, 5)), new Point(5, 5));
        window.Close();
        Expect("tapped");
    }

    [AvaloniaFact]
    public void A_control_that_moves_scales_and_turns_under_its_own_gesture_stays_under_the_fingers()
    {
        var photo = Put(Tile(), 300, 300);
        photo.RenderTransformOrigin = RelativePoint.TopLeft;
        var matrix = Matrix.Identity;
        photo.Gestures().Transform().Events.Subscribe(e =>
        {
            var focus = e.Focus.ToPoint() - new Point(300, 300);
            matrix *= Matrix.CreateTranslation(e.TranslationStep.ToPoint() - focus) * Matrix.CreateScale(e.ScaleStep, e.ScaleStep)
                * Matrix.CreateRotation(Matrix.ToRadians(e.DegreesStep)) * Matrix.CreateTranslation(focus);
            photo.RenderTransform = new MatrixTransform(matrix);
        });

        var (one, other) = (Hand.Down((400, 400)), Hand.Down((500, 400)));
        for (var step = 1; step <= 12; step++)
        {
            Hand.MoveTogether(Ms(10), (one, (400 + (12 * step), 400)), (other, (500 + (12 * step), 400 + (20 * step))));
            Near(one.Position, At(photo, (100, 100)));
            Near(other.Position, At(photo, (200, 100)));
        }
    }

    [AvaloniaFact]
    public void Events_convert_to_the_space_of_a_turned_control()
    {
        var tile = Put(Tile(), 100, 100, 200, 200);
        tile.RenderTransform = new RotateTransform(90);
        tile.Gestures().Pan();

        Hand.Drag((200, 200), (200, 250));
        Near((150, 100), Events[^1].PositionIn(tile).ToVec2());
        Near((50, 0), ((Point)Events[^1].TranslationIn(tile)).ToVec2());
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_popup_takes_its_own_touches_with_an_engine_of_its_own_unless_it_is_an_overlay(bool isOverlay)
    {
        var inside = Tile(100, 100);
        var taps = new List<GestureEvent>();
        inside.Gestures().Tap(name: "popup").Recognized.Subscribe(taps.Add);
        Canvas.Gestures().Tap(name: "window");
        var popup = Put(new global::Avalonia.Controls.Primitives.Popup { Child = inside, ShouldUseOverlayLayer = isOverlay });
        popup.Open();
        Settle();

        var root = TopLevel.GetTopLevel(inside)!;
        var at = inside.TranslatePoint(new Point(10, 20), root)!.Value;
        root.TouchEnd(root.TouchBegin(at), at);
        Assert.Equal(isOverlay, Host == GestureHost.For(root));
        Assert.Equal(new Point(10, 20), Assert.Single(taps).PositionIn(inside));
        Expect(isOverlay ? ["popup Recognized"] : []);
    }

    [AvaloniaFact]
    public void A_host_can_also_be_played_straight_through_its_engine()
    {
        Put(Tile()).Gestures().Tap(name: "tap");
        var hand = new Hand(Host.Engine);
        hand.Tap((500, 500));
        Expect();
        hand.Tap((100, 100));
        Expect("tap Recognized");
    }
}
