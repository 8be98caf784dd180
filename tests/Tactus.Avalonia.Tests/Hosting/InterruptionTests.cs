using System.Runtime.CompilerServices;

namespace Tactus.Avalonia.Tests;

public class InterruptionTests : Desk
{
    private static readonly string[] Ways =
        ["cancel", "release capture", "steal capture", "deactivate", "detach", "detach parent", "hide", "hide parent", "disable",
            "disable parent"];

    public static MatrixTheoryData<string, PointerKind> Interruptions => new(Ways, [PointerKind.Touch, PointerKind.Mouse]);

    [AvaloniaTheory]
    [MemberData(nameof(Interruptions))]
    public void An_interrupted_gesture_is_cancelled_at_once_and_the_next_one_works(string way, PointerKind kind)
    {
        var tile = Tile();
        var (parent, thief) = (Put(Tile(child: tile)), Put(Tile(), 500));
        IPointer? pointer = null;
        tile.PointerPressed += (_, e) => pointer = e.Pointer;
        tile.Gestures().Pan(name: "pan");
        Hand.Kind = kind;
        var finger = Hand.Down((100, 100)).MoveTo((150, 100));

        Action interrupt = way switch
        {
            "cancel" => finger.Cancel,
            "release capture" => () => pointer!.Capture(null),
            "steal capture" => () => pointer!.Capture(thief),
            "deactivate" => Input.Deactivate,
            "detach" => () => parent.Child = null,
            "detach parent" => () => Canvas.Children.Remove(parent),
            "hide" => () => tile.IsVisible = false,
            "hide parent" => () => parent.IsVisible = false,
            "disable" => () => tile.IsEnabled = false,
            _ => () => parent.IsEnabled = false,
        };
        interrupt();
        Expect("pan Began", "pan Cancelled");
        if (way != "cancel")
        {
            finger.MoveTo((200, 100)).Up();
        }

        Expect();
        Assert.True(Host.Engine.IsIdle);
        (tile.IsVisible, tile.IsEnabled, parent.IsVisible, parent.IsEnabled, parent.Child) = (true, true, true, true, tile);
        Canvas.Children.Clear();
        Put(parent);
        Hand.Drag((100, 100), (150, 100), Ms(20));
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void Closing_the_window_cancels()
    {
        Put(Tile()).Gestures().Pan(name: "pan");
        Hand.Down((100, 100)).MoveTo((150, 100));
        Window.Close();
        Expect("pan Began", "pan Cancelled");
    }

    [AvaloniaFact]
    public void A_mouse_that_moves_with_no_button_has_lost_its_release()
    {
        Put(Tile()).Gestures().Pan(name: "pan");
        Hand.Kind = PointerKind.Mouse;
        Hand.Down((100, 100)).MoveTo((150, 100));
        Hand.Hover((200, 100));
        Expect("pan Began", "pan Cancelled");
        Window.MouseUp(default, MouseButton.Left);
    }

    [AvaloniaFact]
    public void A_waiting_tap_does_not_fire_as_its_control_leaves()
    {
        var tile = Put(Tile());
        tile.Gestures().Tap().WaitsFor(tile.Gestures().Tap(taps: 2));
        Hand.Tap((100, 100));
        Canvas.Children.Clear();
        Wait(1000);
        Expect();
    }

    [AvaloniaFact]
    public void A_pan_goes_on_when_the_child_under_the_finger_is_removed()
    {
        var list = Put(Tile(child: Tile()));
        list.Gestures().Pan(name: "pan");
        var finger = Hand.Down((100, 100)).MoveTo((150, 100));
        list.Child = null;
        finger.MoveTo((200, 100)).Up();
        Expect("pan Began", "pan Ended");
    }

    [AvaloniaFact]
    public void A_handler_may_move_its_control_to_another_parent()
    {
        var card = Tile();
        var (from, to) = (Put(Tile(child: card)), Put(Tile(), 500));
        var pan = card.Gestures().Pan(name: "pan");
        pan.Began.Subscribe(_ => (from.Child, to.Child) = (null, card));
        pan.Ended.Subscribe(_ => Log("still subscribed")).AddTo(card.Bag());

        Hand.Drag((100, 100), (200, 100), Ms(50));
        Expect("pan Began", "still subscribed", "pan Ended");
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_bag_is_cleared_on_detaching_after_its_subscribers_had_their_ending(bool fromHandler)
    {
        var tile = Put(Tile());
        var pan = tile.Gestures().Pan(name: "pan");
        pan.Cancelled.Subscribe(_ => Log("ending")).AddTo(tile.Bag());
        tile.Bag().OnClear(() => Log("cleared"));
        pan.Began.Where(_ => fromHandler).Subscribe(_ => Canvas.Children.Clear());

        Hand.Down((100, 100)).MoveTo((150, 100));
        Canvas.Children.Clear();
        Expect("pan Began", "ending", "pan Cancelled", "cleared");
    }

    [AvaloniaFact]
    public void A_handler_that_throws_does_not_stop_the_deadlines()
    {
        var tile = Put(Tile()).Gestures();
        tile.Press("press").Began.Subscribe(_ => throw new InvalidOperationException("mine"));
        tile.LongPress(name: "hold");
        Assert.Equal("mine", Assert.Throws<InvalidOperationException>(() => Hand.Down((100, 100))).Message);
        Wait(500);
        Expect("press Began", "hold Began");
    }

    [AvaloniaFact]
    public void A_detached_control_and_its_handlers_can_be_collected()
    {
        var (control, handler) = UseAndDetach(Canvas.Gestures().Pinch());
        Events.Clear();

        // Avalonia remembers the last control that the mouse was over.
        Hand.Hover((900, 900));
        Settle();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Assert.Equal((false, false), (control.IsAlive, handler.IsAlive));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (WeakReference Control, WeakReference Handler) UseAndDetach(Recognizer survivor)
    {
        var (tile, seen) = (Put(Tile()), new List<GestureEvent>());
        var pan = tile.Gestures().Pan();
        survivor.SimultaneousWith(pan);
        pan.Events.Merge(tile.Gestures().Hover().Events).Subscribe(seen.Add);
        Touch.GetGestures(tile).Add(new TapGesture());
        Hand.Kind = PointerKind.Mouse;
        Hand.Hover((100, 100));

        // As a second click, since after a first Avalonia's own hold timer keeps the control for a moment.
        using var finger = new global::Avalonia.Input.Pointer(-1, PointerType.Touch, true);
        tile.RaiseEvent(new PointerPressedEventArgs(tile, finger, Window, new Point(9, 9), 0, default, default, clickCount: 2));
        tile.RaiseEvent(new PointerEventArgs(InputElement.PointerMovedEvent, tile, finger, Window, new Point(99, 9), 0, default, default));
        tile.RaiseEvent(new PointerReleasedEventArgs(tile, finger, Window, new Point(99, 9), 0, default, default, MouseButton.Left));
        Canvas.Children.Clear();
        Assert.Contains(seen, e => e.Recognizer == pan && e.State == GestureState.Ended);
        Assert.Equal(GestureState.Cancelled, seen[^1].State);
        return (new(tile), new(seen));
    }
}
