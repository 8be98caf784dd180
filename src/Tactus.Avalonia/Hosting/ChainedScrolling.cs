using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Input.GestureRecognizers;
using Avalonia.Interactivity;

namespace Tactus.Avalonia;

/// <summary>Makes movers of the scroll views under a press, where a drag can be handed to them or from them.</summary>
internal static class ChainedScrolling
{
    // Avalonia gives the share of its speed that a scroll keeps for a second.
    private static readonly Decay Inertia =
        new() { Rate = Math.Pow(ScrollGestureRecognizer.InertialResistance, 1.0 / TimeSpan.MillisecondsPerSecond) };

    /// <summary>Call this once the controls have their native recognizers. A wheel leaves those in place.</summary>
    public static void Enlist(Visual? pressed, bool isWheel)
    {
        var isChained = ScrollMover.ChainedAt(ControlElement.At(pressed)) != Movements.None;
        foreach (var control in NativeControls.Path(pressed))
        {
            var mover = ControlElement.Find(control)?.Movers.OfType<ScrollMover>().FirstOrDefault();
            if (mover is null && !isChained)
            {
                continue;
            }

            if (FindScroller(control) is not { } scroller)
            {
                mover?.Dispose();
                continue;
            }

            mover ??= Create(control, scroller);
            mover.Inertia = ScrollViewer.GetIsScrollInertiaEnabled(scroller.Control) ? Inertia : null;
            mover.HandsOver = ScrollViewer.GetIsScrollChainingEnabled(scroller.Control);
            if (isWheel)
            {
                mover.Stop();
            }
            else
            {
                mover.Engage(ControlElement.At(pressed));
            }
        }
    }

    // What scrolls by items or to snap points has rules that only Avalonia knows.
    private static Scroller? FindScroller(Control control) => control switch
    {
        ScrollViewer { Presenter.Child: ILogicalScrollable { IsLogicalScrollEnabled: true } } => null,
        ScrollViewer { HorizontalSnapPointsType: not SnapPointsType.None } => null,
        ScrollViewer { VerticalSnapPointsType: not SnapPointsType.None } => null,
        ScrollViewer => NativeControls.Scrolls(control) ? Scroller.Of(control) : null,
        { TemplatedParent: Control whole and not ScrollViewer } when control.GestureRecognizers.OfType<ScrollGestureRecognizer>().Any()
            && NativeControls.Scrolls(control) => Scroller.Of(whole),
        _ => null,
    };

    private static ScrollMover Create(Control control, Scroller scroller)
    {
        var mover = new ScrollMover(control.Gestures(), control.Frames(), () => scroller.Offset, () => scroller.End, scroller.ScrollTo);
        var whole = scroller.Control.TemplatedParent as Control ?? scroller.Control;
        mover.Recognizer.Name = whole.Name ?? whole.GetType().Name;

        // A finger stops a glide by claiming it. A mouse on the scroll bar, or a key, claims nothing.
        scroller.Control.On(InputElement.PointerPressedEvent, RoutingStrategies.Tunnel).Where(e => e.Pointer.Type == PointerType.Mouse)
            .Subscribe(_ => mover.Stop());
        scroller.Control.On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel).Subscribe(_ => mover.Stop());
        return mover;
    }
}
