using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.VisualTree;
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
        var drag = new DraggableInteraction((handle ?? control).Gestures(), control.Frames())
        {
            FromRoot = point => control.GetVisualParent().FromRoot(point),
            Home = () => control.Bounds.ToBox(),
            Bounds = () => control.LimitsFrom(bounds),
            Axis = axis,
            Snap = snap,
            Inertia = inertia ? new Decay() : null,
            RubberBand = rubberBand ? new RubberBand() : null,
        };

        // Only at the first move, so that a transform that XAML or a style sets later is kept too.
        (MatrixTransform Own, Matrix Earlier)? shown = null;
        drag.Offset.Where(offset => offset != Vec2.Zero || shown is not null).Subscribe(offset =>
        {
            shown ??= (new MatrixTransform(), control.RenderTransform?.Value ?? Matrix.Identity);
            shown.Value.Own.Matrix = shown.Value.Earlier * Matrix.CreateTranslation(offset.ToPoint());
            control.RenderTransform = shown.Value.Own;
        }).AddTo(drag.Bag);
        drag.IsGrabbed.Subscribe(isGrabbed => control.SetPseudoClass(":grabbed", isGrabbed)).AddTo(drag.Bag);
        drag.IsDragging.Subscribe(isDragging => control.SetPseudoClass(":dragging", isDragging)).AddTo(drag.Bag);
        CancelOnEscape(control, drag, drag.IsDragging);
        OfferKeys(handle ?? control, drag);
        return drag;
    }

    /// <summary>Lets a control be panned, zoomed and turned, by taking over its render transform.</summary>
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
        var view = new PanZoomInteraction((viewport ?? content).Gestures(), content.Frames())
        {
            FromRoot = point => content.GetVisualParent().FromRoot(point) - content.Bounds.Position.ToVec2(),
            Viewport = () => (viewport ?? content.GetVisualParent() ?? content).BoundsIn(content.GetVisualParent())
                .Move(-content.Bounds.Position.ToVec2()),
            Content = isBounded ? content.OwnBox : null,
            MinScale = minScale,
            MaxScale = maxScale,
            Rotates = rotates,
            KeepsCenter = keepsCenter,
        };
        var transform = new MatrixTransform();
        (content.RenderTransform, content.RenderTransformOrigin) = (transform, RelativePoint.TopLeft);
        view.View.Subscribe(shown => transform.Matrix = Matrix.CreateScale(shown.Scale, shown.Scale)
            * Matrix.CreateRotation(Matrix.ToRadians(shown.Degrees))
            * Matrix.CreateTranslation(shown.Offset.ToPoint())).AddTo(view.Bag);
        OfferKeys(viewport ?? content, view);
        return view;
    }

    /// <summary>Another control's bounds in the space of this one's parent. There are none while the two are not in one window.</summary>
    internal static Box LimitsFrom(this Control control, Control? bounds) =>
        bounds is not null && TopLevel.GetTopLevel(control) is { } root && TopLevel.GetTopLevel(bounds) == root
            ? bounds.BoundsIn(control.GetVisualParent())
            : Box.Unbounded;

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

    private static void OfferKeys(Control control, Interaction interaction) =>
        control.On(InputElement.KeyDownEvent).Where(e => e.Source == control).Subscribe(e => Keys.Offer(e, interaction.PressKey))
            .AddTo(interaction.Bag);

    private static void While(Interaction interaction, Signal<bool> condition, Action<DisposeBag> start)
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
