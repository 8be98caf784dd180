using Avalonia.Data;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Gives a <see cref="DraggableInteraction"/> a control's geometry, and shows its offset.</summary>
internal sealed class DraggableView
{
    private static readonly AttachedProperty<DraggableView?> ViewProperty =
        AvaloniaProperty.RegisterAttached<DraggableView, Control, DraggableView?>("View");

    private readonly Control _control;
    private readonly Control? _space;
    private readonly MovementLayer _layer;
    private readonly DisposeBag _whileShown;

    /// <summary>Makes a control draggable.</summary>
    /// <param name="control">The control.</param>
    /// <param name="handle">What it is grabbed by.</param>
    /// <param name="space">The ancestor in whose space it moves, if not its parent.</param>
    public DraggableView(Control control, Control handle, Control? space)
    {
        (_control, _space) = (control, space);
        var drag = Drag = new DraggableInteraction(handle.Gestures(), control.Frames())
        {
            FromRoot = point => Space.FromRoot(point),
            Home = () => Space == Parent ? control.Bounds.ToBox() : Parent.Convert(control.Bounds.ToBox(), Space),
            Bounds = FindLimits,
            Scrollers = () => Parent is Control parent ? Scroller.From(parent, pansViews: true) : [],
            Selection = () => SelectedItems.Beside(control).Select(DragWithin).OfType<DraggableInteraction>(),
        };
        (_layer, _whileShown, Recycle) = (new MovementLayer(control).AddTo(drag.Bag), new DisposeBag().AddTo(drag.Bag), drag.Reset);
        control.SetValue(ViewProperty, this, BindingPriority.Template)?.AddTo(drag.Bag);

        drag.Offset.Subscribe(_ => Show()).AddTo(drag.Bag);
        drag.IsGrabbed.Subscribe(isGrabbed => Mark(":grabbed", isGrabbed)).AddTo(drag.Bag);
        drag.IsDragging.Subscribe(isDragging => Mark(":dragging", isDragging)).AddTo(drag.Bag);
        control.Gestures().Presence.Subscribe(_ => Watch()).AddTo(drag.Bag);
        control.Changes(StyledElement.DataContextProperty).Where(_ => IsInReusedRow()).Subscribe(_ => Recycle()).AddTo(drag.Bag);
        control.OnLayout(Refresh).AddTo(drag.Bag);
        GestureExtensions.While(drag, drag.IsDragging, bag => control.GetVisualAncestors().OnTransforms(Refresh).AddTo(bag));
        GestureExtensions.CancelOnEscape(control, drag, drag.IsDragging);
        GestureExtensions.OfferKeys(handle, drag);
        SelectedItems.KeepThroughPress(control, drag);
    }

    public DraggableInteraction Drag { get; }

    /// <summary>The control that it stays within.</summary>
    public Control? Bounds
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Watch();
            }
        }
    }

    /// <summary>Called as the container that it is in lets go of its item.</summary>
    public Action Recycle { get; set; }

    private Visual? Parent => _control.GetVisualParent();

    // While it is on its way into a window or out of one, it may not be within the ancestor.
    private Visual? Space => _space is null || _space.IsVisualAncestorOf(_control) ? _space ?? Parent
        : _control.IsLoaded && _control.IsAttachedToVisualTree() && _space.IsAttachedToVisualTree()
            ? throw new InvalidOperationException($"A Draggable's Space must be an ancestor, and this {_space.GetType().Name} is none.")
            : Parent;

    private static DraggableInteraction? DragWithin(Visual item) =>
        item.GetSelfAndVisualDescendants().Select(visual => visual.GetValue(ViewProperty)?.Drag).FirstOrDefault(drag => drag is not null);

    // There are none until the two are laid out in one window.
    private Box FindLimits() =>
        Bounds is { Bounds.Size: not { Width: 0, Height: 0 } } bounds && TopLevel.GetTopLevel(_control) is { } root
        && TopLevel.GetTopLevel(bounds) == root
            ? bounds.BoundsIn(Space)
            : Box.Unbounded;

    private void Refresh()
    {
        if (_control.IsArrangeValid && _control.IsAttachedToVisualTree() && Drag.Pan.Element is not null)
        {
            Drag.Refresh();
            Show();
        }
    }

    private void Show() => _layer.Shift = _space is not null && Parent is { } parent && Space?.TransformToVisual(parent) is { } matrix
        ? (matrix.Transform(Drag.Offset.Value.ToPoint()) - matrix.Transform(default)).ToVec2()
        : Drag.Offset.Value;

    private void Mark(string pseudoClass, bool isSet)
    {
        _control.SetPseudoClass(pseudoClass, isSet);
        MovementStack.Restyle(_control);
    }

    private void Watch()
    {
        _whileShown.Clear();
        if (!_control.Gestures().Presence.Value)
        {
            return;
        }

        Surroundings.Between(Parent, Bounds).Union(Surroundings.Between(Parent, _space)).OnTransforms(Refresh).AddTo(_whileShown);
        foreach (var list in _control.GetVisualAncestors().OfType<ItemsControl>())
        {
            list.ContainerClearing += OnClearing;
            _whileShown.OnClear(() => list.ContainerClearing -= OnClearing);
        }

        Refresh();
    }

    // What scrolls by itself, such as a data grid, has no containers to tell of: it gives its rows other data.
    private bool IsInReusedRow() =>
        _control.GetSelfAndVisualAncestors().FirstOrDefault(visual => visual.IsSet(StyledElement.DataContextProperty))?.GetVisualParent()
            is { } rows
        && (rows is VirtualGrid || (rows is Panel { TemplatedParent: Visual whole } && Scroller.Of(whole) is not null));

    private void OnClearing(object? sender, ContainerClearingEventArgs e)
    {
        if (e.Container == _control || e.Container.IsVisualAncestorOf(_control))
        {
            Recycle();
        }
    }
}
