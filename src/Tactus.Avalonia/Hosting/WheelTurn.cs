using Avalonia.Controls.Primitives;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Gives the controls within a gesture's own the first turn at the wheel, since no type tells which use it.</summary>
internal static class WheelTurn
{
    /// <summary>Calls back once they have had it, or returns false if no control lies within a gesture that wants the wheel.</summary>
    /// <param name="e">The event, on its way down.</param>
    /// <param name="done">Given the target to send the sample to.</param>
    public static bool Offer(PointerEventArgs e, Action<ControlElement?> done)
    {
        var path = NativeControls.Path(e.Source as Visual).ToList();
        var gesture = path.FindIndex(control => NativeControls.GesturesOn(control).Any(each => each.Movements.HasFlag(Movements.Scroll)));
        if (gesture <= 0)
        {
            return false;
        }

        // The gesture goes before its own control, and before one that was told to keep out.
        var keptOut = path.FindIndex(0, gesture, control => Touch.GetNativeRole(control) == NativeRole.None);
        var limit = keptOut >= 0 ? keptOut : gesture;
        var last = path[limit] switch
        {
            ScrollViewer { Presenter: { } presenter } when path.IndexOf(presenter) is >= 0 and var index => index - 1,
            _ when limit < gesture || path[limit] is TemplatedControl => limit - 1,
            _ => limit,
        };
        if (last < 0)
        {
            return false;
        }

        Control? user = null;
        Bubbling.Follow(e, passed =>
        {
            user ??= !e.Handled ? null : passed == path[gesture] ? path[gesture - 1] : passed;
            if (passed == path[last])
            {
                done(Enlist(path[..(last + 1)], user));
            }
        });
        return true;
    }

    // The control that used the wheel wins the burst in the arena too, so that what it leaves at its end zooms nothing.
    private static ControlElement? Enlist(List<Control> offered, Control? user)
    {
        NativeControls.Enlist(offered[0], isWheel: true);
        foreach (var native in offered.SelectMany(control => ControlElement.Find(control)?.Recognizers ?? []).OfType<NativeRecognizer>())
        {
            native.Directions = Directions.None;
        }

        user?.Gestures().Native(NativeRole.Scroll).Directions = Directions.All;
        return ControlElement.At(offered[0]);
    }
}
