using Avalonia.Input;
using Avalonia.Interactivity;
using Tactus.Signals;

namespace Tactus.Avalonia;

public static partial class GestureExtensions
{
    /// <summary>
    /// Lets a control be dragged, by adding to its render transform. It has the pseudo-class <c>:grabbed</c> while it is pressed,
    /// and <c>:dragging</c> while it follows. Escape cancels.
    /// </summary>
    /// <param name="control">The control.</param>
    /// <param name="bounds">The control that it stays within.</param>
    /// <param name="inertia">Whether it can be thrown.</param>
    /// <param name="axis">The only axis that it moves along.</param>
    /// <param name="handle">The part that it is grabbed by, if not all of it.</param>
    /// <param name="snap">Where its top left corner may come to rest, in its parent.</param>
    /// <param name="rubberBand">Whether it gives and bounces at its bounds.</param>
    public static DraggableInteraction Draggable(
        this Control control,
        Control? bounds = null,
        bool inertia = false,
        Axis? axis = null,
        Control? handle = null,
        Snap? snap = null,
        bool rubberBand = false)
    {
        ArgumentNullException.ThrowIfNull(control);
        var view = new DraggableView(control, handle ?? control, space: null);
        var drag = view.Drag;
        (drag.Axis, drag.Snap, drag.Inertia, drag.RubberBand) = (axis, snap, inertia ? new() : null, rubberBand ? new() : null);
        view.Bounds = bounds;
        return drag;
    }

    /// <summary>Lets a control be panned, zoomed and turned, by adding to its render transform.</summary>
    /// <param name="content">The control.</param>
    /// <param name="viewport">The ancestor that it is seen through, if that is to take the touches. Otherwise, its parent.</param>
    /// <param name="minScale">The least scale that it rests at.</param>
    /// <param name="maxScale">The greatest.</param>
    /// <param name="rotates">Whether fingers turn it.</param>
    /// <param name="keepsCenter">Whether it only zooms and turns about the middle of the viewport.</param>
    /// <param name="isBounded">Whether it comes to rest inside the viewport, or covering it.</param>
    public static PanZoomInteraction PanZoom(
        this Control content,
        Control? viewport = null,
        double minScale = 0.25,
        double maxScale = 8,
        bool rotates = true,
        bool keepsCenter = false,
        bool isBounded = false)
    {
        ArgumentNullException.ThrowIfNull(content);
        var view = new PanZoomView(content, viewport);
        var zoom = view.Zoom;
        (zoom.MinScale, zoom.MaxScale, zoom.Rotates, zoom.KeepsCenter) = (minScale, maxScale, rotates, keepsCenter);
        zoom.Content = isBounded ? view.FindContent : null;
        view.Refresh();
        return zoom;
    }

    // The keyboard's focus may be anywhere, so the window is listened to, and only for as long as it matters.
    internal static void CancelOnEscape(Control control, Interaction interaction, Signal<bool> isActive) =>
        While(interaction, isActive, bag => TopLevel.GetTopLevel(control)?.On(InputElement.KeyDownEvent, RoutingStrategies.Tunnel)
            .Where(e => e.Key == Key.Escape)
            .Subscribe(e =>
            {
                e.Handled = true;
                interaction.Cancel();
            })
            .AddTo(bag));

    internal static void OfferKeys(Control control, Interaction interaction) =>
        control.On(InputElement.KeyDownEvent).Subscribe(e => Keys.Offer(e, interaction, isFromContent: e.Source != control))
            .AddTo(interaction.Bag);

    internal static void While(Interaction interaction, Signal<bool> condition, Action<DisposeBag> start)
    {
        var bag = new DisposeBag().AddTo(interaction.Bag);
        condition.DistinctUntilChanged().Subscribe(holds =>
        {
            bag.Clear();
            if (holds)
            {
                start(bag);
            }
        }).AddTo(interaction.Bag);
    }
}
