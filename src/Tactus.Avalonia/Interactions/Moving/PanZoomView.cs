using Avalonia.Controls.Presenters;
using Avalonia.Data;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Gives a <see cref="PanZoomInteraction"/> a control's geometry, and shows its view.</summary>
internal sealed class PanZoomView
{
    private static readonly AttachedProperty<PanZoomView?> ViewProperty =
        AvaloniaProperty.RegisterAttached<PanZoomView, Control, PanZoomView?>("View");

    private readonly Control _content;
    private readonly Control? _viewport;
    private readonly MovementLayer _layer;
    private bool _hasBeenLaidOut;

    public PanZoomView(Control content, Control? viewport)
    {
        (_content, _viewport) = (content, viewport);
        var zoom = Zoom = new PanZoomInteraction((viewport ?? content).Gestures(), content.Frames())
        {
            FromRoot = point => FromParent(Parent.FromRoot(point)),
            Viewport = FindViewport,
            Extent = FindExtent,
        };
        _layer = new MovementLayer(content, isInnermost: true).AddTo(zoom.Bag);
        content.SetValue(ViewProperty, this, BindingPriority.Template)?.AddTo(zoom.Bag);
        zoom.View.Subscribe(view => _layer.Matrix = Matrix.CreateScale(view.Scale, view.Scale)
            * Matrix.CreateRotation(Matrix.ToRadians(view.Degrees))
            * Matrix.CreateTranslation(view.Offset.ToPoint())).AddTo(zoom.Bag);
        content.OnLayout(Refresh).AddTo(zoom.Bag);
        GestureExtensions.While(zoom, content.Gestures().Presence, bag =>
            Surroundings.Between(Parent, viewport).OnTransforms(Refresh).AddTo(bag));
        GestureExtensions.While(zoom, zoom.IsDragging, bag => content.GetVisualAncestors().OnTransforms(Refresh).AddTo(bag));
        GestureExtensions.OfferKeys(viewport ?? content, zoom);
    }

    public PanZoomInteraction Zoom { get; }

    private Visual? Parent => _content.GetVisualParent();

    public static PanZoomInteraction? ZoomOf(Visual visual) => visual.GetValue(ViewProperty)?.Zoom;

    /// <summary>The content as it shows with no view.</summary>
    public Box FindContent() => WithAppTransform(_content.OwnBox());

    /// <summary>A part of the content, likewise.</summary>
    public Box Locate(Visual part) => WithAppTransform(part == _content ? part.OwnBox() : part.ShownIn(_content));

    public void Refresh()
    {
        if (_content.IsArrangeValid && _content.IsAttachedToVisualTree() && Zoom.Transform.Element is not null)
        {
            Zoom.Refresh();
        }
    }

    private Box WithAppTransform(Box box) => box.ToRect().TransformToAABB(_layer.AppMatrix).ToBox();

    // A canvas is as large as it is told to be, wherever its children are.
    private Box FindExtent()
    {
        var inner = _content is ItemsControl list ? list.ItemsPanelRoot : _content is ItemsPresenter presenter ? presenter.Panel : _content;
        return inner is Canvas { Width: double.NaN, Height: double.NaN } canvas && Zoom.Content is null
            && canvas.Children.Where(child => child.IsVisible).Select(child => Locate(child).ToRect()).ToList() is [_, ..] boxes
                ? boxes.Aggregate((all, box) => all.Union(box)).ToBox()
                : FindContent();
    }

    private Box FindViewport()
    {
        _hasBeenLaidOut |= _content.IsArrangeValid;

        // Seen through its parent, the viewport goes along when the content is dragged as a whole.
        return !_hasBeenLaidOut || Parent is not { } parent ? default
            : _viewport is null ? parent.OwnBox().Move(-_content.Bounds.Position.ToVec2())
            : _viewport.BoundsIn(parent).Map(FromParent);
    }

    private Vec2 FromParent(Vec2 point) =>
        (point.ToPoint() - _content.Bounds.Position).Transform(_layer.Later.TryInvert(out var back) ? back : Matrix.Identity).ToVec2();
}
