using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Input.GestureRecognizers;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.VisualTree;
using AvaloniaRecognizer = Avalonia.Input.GestureRecognizers.GestureRecognizer;

namespace Tactus.Avalonia;

/// <summary>Enters Avalonia's own controls in the contest for a pointer, each as a <see cref="NativeRecognizer"/>.</summary>
internal static class NativeControls
{
    private const Directions Sideways = Directions.Left | Directions.Right;
    private const Directions Upright = Directions.Up | Directions.Down;

    private static readonly AttachedProperty<bool> IsCoastingProperty =
        AvaloniaProperty.RegisterAttached<Control, bool>("IsCoasting", typeof(NativeControls));

    public static void Listen(TopLevel topLevel)
    {
        topLevel.AddHandler(InputElement.ScrollGestureInertiaStartingEvent, (_, e) => SetCoasting(e, true), handledEventsToo: true);
        topLevel.AddHandler(InputElement.ScrollGestureEndedEvent, (_, e) => SetCoasting(e, false), handledEventsToo: true);
    }

    /// <summary>Readies the controls from a pressed visual up, if any gesture is there to compete, and returns the target.</summary>
    public static ControlElement? Enlist(Visual? pressed, bool isWheel = false)
    {
        if (Path(pressed).Any(control => GesturesOn(control).Any()))
        {
            var inner = WithinMovers(pressed).ToHashSet();
            foreach (var control in Path(pressed).Where(control => control is not TopLevel))
            {
                Ready(control, RoleOf(control) ?? GuessRole(control, inner.Contains(control)));
            }
        }

        ChainedScrolling.Enlist(pressed, isWheel);
        return ControlElement.At(pressed);
    }

    /// <summary>The control under a press that has no role, but listens to moves and so may yet show that it drags.</summary>
    public static Control? FindSuspect(Visual? pressed) =>
        WithinMovers(pressed).FirstOrDefault(control => RoleOf(control) is null && PointerHabits.ListensToMoves(control));

    /// <summary>A visual and its ancestors, as far as they are controls.</summary>
    public static IEnumerable<Control> Path(Visual? visual) => visual?.GetSelfAndVisualAncestors().OfType<Control>() ?? [];

    /// <summary>Whether a control is to scroll under a finger, and not only because it has a scroll viewer for a part.</summary>
    public static bool Scrolls(Control control) => (RoleOf(control) ?? GuessRole(control, isWithinMover: false)) == NativeRole.Scroll;

    public static IEnumerable<Recognizer> GesturesOn(Control control) =>
        ControlElement.Find(control)?.Recognizers.Where(recognizer => recognizer is not NativeRecognizer) ?? [];

    // What is only guessed at competes with the drags around it, and never with a drag on it or inside it.
    private static List<Control> WithinMovers(Visual? pressed)
    {
        var path = Path(pressed).ToList();
        var mover = path.FindIndex(control => GesturesOn(control).Any(recognizer => recognizer.Movements != Movements.None));
        return mover > 0 ? path[..mover] : [];
    }

    private static NativeRole? RoleOf(Control control) => Touch.GetNativeRole(control) ?? control switch
    {
        // The parts of a slider or a text box are its own business.
        { TemplatedParent: Control whole } when RoleOf(whole) == NativeRole.Drag => NativeRole.None,
        Slider or ScrollBar or Thumb or ToggleSwitch or TextBox or SelectableTextBlock => NativeRole.Drag,
        Button or ComboBox or MenuItem => NativeRole.Click,
        ScrollViewer => NativeRole.Scroll,

        // A menu follows the pointer only to open its items. Nothing is guessed about the parts of what was told to keep out.
        MenuBase => NativeRole.None,
        { TemplatedParent: Control whole } when Touch.GetNativeRole(whole) == NativeRole.None => NativeRole.None,
        _ => null,
    };

    private static NativeRole GuessRole(Control control, bool isWithinMover) =>
        isWithinMover && PointerHabits.IsBuiltToDrag(control) ? NativeRole.Drag
        : RecognizersOf(control).Any() ? NativeRole.Scroll
        : NativeRole.None;

    // A scroll viewer stands for its presenter's scrolling.
    private static IEnumerable<AvaloniaRecognizer> RecognizersOf(Control control) => control.GestureRecognizers.Where(recognizer =>
        recognizer is not (PinchGestureRecognizer or SwipeGestureRecognizer { IsEnabled: false })
        && !(recognizer is ScrollGestureRecognizer && control is ScrollContentPresenter { TemplatedParent: ScrollViewer }));

    private static void Ready(Control control, NativeRole role)
    {
        if (role == NativeRole.None && ControlElement.Find(control)?.Recognizers.Any(recognizer => recognizer is NativeRecognizer) != true)
        {
            return;
        }

        var native = control.Gestures().Native(role);
        if (control is SelectableTextBlock or TextBox)
        {
            // A finger on text that is only there to be read scrolls what is around it, as it does in a ScrollViewer.
            var isOnlyRead = control is not TextBox { IsReadOnly: false } && Touch.GetNativeRole(control) is null;
            native.Kinds = isOnlyRead ? PointerKinds.Mouse | PointerKinds.Pen : PointerKinds.All;
        }

        if (role == NativeRole.Scroll)
        {
            var own = RecognizersOf(control).ToList();
            native.Directions = own.Aggregate(
                control is ScrollViewer ? WaysToScroll(control) : own.Count > 0 ? Directions.None : Directions.All,
                (ways, recognizer) => ways | WaysOf(recognizer, control));
            native.IsCoasting = control.GetValue(IsCoastingProperty);
            native.MouseButtons = own.Any(recognizer => Option(recognizer, "IsMouseEnabled") is true) ? PointerButtons.Primary : null;
        }
    }

    private static Directions WaysOf(AvaloniaRecognizer recognizer, Control control) => recognizer switch
    {
        ScrollGestureRecognizer scroll => WaysToScroll(control.TemplatedParent as Visual)
            & ((scroll.CanHorizontallyScroll ? Sideways : 0) | (scroll.CanVerticallyScroll ? Upright : 0)),
        SwipeGestureRecognizer swipe => (swipe.CanHorizontallySwipe ? Sideways : 0) | (swipe.CanVerticallySwipe ? Upright : 0),
        _ => Option(recognizer, nameof(PullGestureRecognizer.PullDirection)) switch
        {
            PullDirection.TopToBottom => Directions.Down,
            PullDirection.BottomToTop => Directions.Up,
            PullDirection.LeftToRight => Directions.Right,
            PullDirection.RightToLeft => Directions.Left,
            _ => Directions.All,
        },
    };

    // By name, as the recognizer of a refresh container is not public.
    private static object? Option(AvaloniaRecognizer recognizer, string name) =>
        AvaloniaPropertyRegistry.Instance.FindRegistered(recognizer, name) is { } property ? recognizer.GetValue(property) : null;

    private static Directions WaysToScroll(Visual? visual)
    {
        if (Scroller.Of(visual) is not { Offset: var offset, End: var end })
        {
            return Directions.All;
        }

        var (back, onward) = visual!.FlowDirection == FlowDirection.RightToLeft
            ? (Directions.Left, Directions.Right)
            : (Directions.Right, Directions.Left);
        return (offset.Y > 0 ? Directions.Down : 0)
            | (offset.Y < end.Y ? Directions.Up : 0)
            | (offset.X > 0 ? back : 0)
            | (offset.X < end.X ? onward : 0);
    }

    private static void SetCoasting(RoutedEventArgs e, bool isCoasting) =>
        ((e.Source as ScrollContentPresenter)?.TemplatedParent ?? e.Source as Control)?.SetValue(IsCoastingProperty, isCoasting);
}
