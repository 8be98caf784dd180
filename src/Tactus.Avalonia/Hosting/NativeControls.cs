using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Enters Avalonia's own controls in the contest for a pointer, each as a <see cref="NativeRecognizer"/>.</summary>
internal static class NativeControls
{
    private static readonly AttachedProperty<bool> IsCoastingProperty =
        AvaloniaProperty.RegisterAttached<ScrollViewer, bool>("IsCoasting", typeof(NativeControls));

    public static void Listen(TopLevel topLevel)
    {
        topLevel.AddHandler(InputElement.ScrollGestureInertiaStartingEvent, (_, e) => SetCoasting(e, true), handledEventsToo: true);
        topLevel.AddHandler(InputElement.ScrollGestureEndedEvent, (_, e) => SetCoasting(e, false), handledEventsToo: true);
    }

    /// <summary>Readies the controls from a pressed visual up, if any gesture is there to compete, and returns the target.</summary>
    public static ControlElement? Enlist(Visual? pressed)
    {
        var isContested = false;
        for (var element = ControlElement.At(pressed); element is not null; element = (ControlElement?)element.Parent)
        {
            isContested |= element.Recognizers.Any(recognizer => recognizer is not NativeRecognizer);
        }

        for (var visual = pressed; isContested && visual is not (null or TopLevel); visual = visual.GetVisualParent())
        {
            if (visual is Control control)
            {
                Ready(control, RoleOf(control));
            }
        }

        return ControlElement.At(pressed);
    }

    private static NativeRole RoleOf(Control control) => Touch.GetNativeRole(control) ?? control switch
    {
        // The parts of a slider or a text box are its own business.
        { TemplatedParent: Control whole } when RoleOf(whole) == NativeRole.Drag => NativeRole.None,
        Slider or ScrollBar or Thumb or ToggleSwitch or TextBox or SelectableTextBlock => NativeRole.Drag,
        Button or ComboBox or MenuItem => NativeRole.Click,
        ScrollViewer => NativeRole.Scroll,
        _ => NativeRole.None,
    };

    private static void Ready(Control control, NativeRole role)
    {
        if (role == NativeRole.None && ControlElement.Find(control)?.Recognizers.Any(recognizer => recognizer is NativeRecognizer) != true)
        {
            return;
        }

        var native = control.Gestures().Native(role);
        if (control is ScrollViewer scroller)
        {
            (native.Directions, native.IsCoasting) = (WaysToDrag(scroller), scroller.GetValue(IsCoastingProperty));
        }
    }

    private static Directions WaysToDrag(ScrollViewer scroller)
    {
        var (offset, end) = (scroller.Offset, scroller.ScrollBarMaximum);
        var (back, onward) = scroller.FlowDirection == FlowDirection.RightToLeft
            ? (Directions.Left, Directions.Right)
            : (Directions.Right, Directions.Left);
        return (offset.Y > 0 ? Directions.Down : 0)
            | (offset.Y < end.Y ? Directions.Up : 0)
            | (offset.X > 0 ? back : 0)
            | (offset.X < end.X ? onward : 0);
    }

    private static void SetCoasting(RoutedEventArgs e, bool isCoasting) =>
        ((e.Source as ScrollContentPresenter)?.TemplatedParent as ScrollViewer)?.SetValue(IsCoastingProperty, isCoasting);
}
