using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>The way in, from any control.</summary>
public static partial class GestureExtensions
{
    /// <summary>The control's place for recognizers: <c>photo.Gestures().Tap(taps: 2)</c>.</summary>
    /// <remarks>
    /// A control is only under a pointer where it draws something, so give a panel a background, if only a transparent one.
    /// </remarks>
    public static ControlElement Gestures(this Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return ControlElement.Of(control);
    }

    /// <summary>A bag that is cleared each time that the control leaves its window, after its gestures have been cancelled.</summary>
    public static DisposeBag Bag(this Control control) => control.Gestures().Bag;

    /// <summary>Time and frames for motion in the control. While it is in no window, all motion jumps to its end.</summary>
    public static IFrameClock Frames(this Control control) => new ControlFrames(control.Gestures());
}
