using Avalonia.Input;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A control, as a place for recognizers. <see cref="GestureExtensions.Gestures"/> gives a control's own.</summary>
public sealed class ControlElement : GestureElement
{
    private static readonly AttachedProperty<ControlElement?> ElementProperty =
        AvaloniaProperty.RegisterAttached<ControlElement, Control, ControlElement?>("Element");

    static ControlElement()
    {
        // Avalonia tells nobody that an ancestor was hidden.
        Visual.IsVisibleProperty.Changed.AddClassHandler<Visual, bool>(CancelIfSwitchedOff);
        InputElement.IsEffectivelyEnabledProperty.Changed.AddClassHandler<Visual, bool>(CancelIfSwitchedOff);
    }

    private ControlElement(Control control)
    {
        Control = Shown = control;
        control.AttachedToVisualTree += (_, _) => Enter();
        control.DetachedFromVisualTree += (_, e) => Leave(e.AttachmentPoint);
        control.PointerEntered += (_, e) => Host?.Hover.Recheck(e);
        control.PointerExited += (_, e) => Host?.Hover.Recheck(e);
    }

    /// <summary>The control.</summary>
    public Control Control { get; }

    /// <summary>The control's name, or else its type's.</summary>
    public override string Name => Control.Name ?? Control.GetType().Name;

    /// <inheritdoc/>
    public override GestureElement? Parent => Control is TopLevel ? null : At(Shown.GetVisualParent());

    /// <inheritdoc/>
    public override IReadOnlyList<GestureElement> Children => [.. Below(Shown)];

    /// <inheritdoc/>
    public override Box Bounds => Shown.BoundsIn(Host?.TopLevel);

    /// <inheritdoc/>
    public override Vec2 Size => (Shown.Bounds.Width, Shown.Bounds.Height);

    /// <summary>The host of the control's top level, while it is in one.</summary>
    internal GestureHost? Host { get; private set; }

    /// <summary>Where the control shows: in its own place, or in a stand-in elsewhere in the window.</summary>
    internal Control Shown { get; private set; }

    internal DisposeBag Bag { get; } = new();

    /// <summary>Whether the control is in a window. It turns false only after its gestures have had their endings.</summary>
    internal Variable<bool> Presence { get; } = new(false, EqualityComparer<bool>.Default);

    /// <inheritdoc/>
    public override Vec2 FromRoot(Vec2 point) => Shown.FromRoot(point);

    /// <inheritdoc/>
    public override Vec2 ToRoot(Vec2 point) => Shown.ToRoot(point);

    /// <inheritdoc/>
    public override bool Contains(Vec2 point) => Control.IsEffectivelyEnabled && Shown.Shows(point);

    /// <inheritdoc/>
    public override GestureElement? HitTest(Vec2 point) =>
        NativeControls.Enlist(Shown.InputHitTest(FromRoot(point).ToPoint()) as Visual);

    internal static ControlElement Of(Control control)
    {
        if (control.GetValue(ElementProperty) is not { } element)
        {
            control.SetValue(ElementProperty, element = new ControlElement(control));
            element.Enter();
        }

        return element;
    }

    /// <summary>The element of a visual, if it has been given one.</summary>
    internal static ControlElement? Find(Visual visual) => visual.GetValue(ElementProperty);

    /// <summary>The element of a visual or of its nearest ancestor that has one.</summary>
    internal static ControlElement? At(Visual? visual)
    {
        while (visual is not null && Find(visual) is null)
        {
            visual = visual.GetVisualParent();
        }

        return visual is null ? null : Find(visual);
    }

    /// <summary>Takes the presses and the geometry of a stand-in, or given the control itself, goes back to the control's own.</summary>
    internal void ShowAs(Control standIn) => (Shown = standIn).SetValue(ElementProperty, this);

    private static IEnumerable<GestureElement> Outermost(Visual visual) =>
        Find(visual) is { } element && element.Shown == visual ? [element] : Below(visual);

    private static IEnumerable<GestureElement> Below(Visual visual) =>
        visual.GetVisualChildren().OrderBy(child => child.ZIndex).SelectMany(Outermost);

    private static void CancelIfSwitchedOff(Visual visual, AvaloniaPropertyChangedEventArgs<bool> change)
    {
        if (!change.NewValue.Value && At(visual)?.Host?.Engine is { IsIdle: false } engine)
        {
            var elements = Outermost(visual).ToList();
            engine.Defer(() => elements.ForEach(element => element.CancelGestures()));
        }
    }

    private void Enter()
    {
        Host = TopLevel.GetTopLevel(Control) is { } topLevel ? GestureHost.For(topLevel) : null;
        Presence.Value = Host is not null;
    }

    private void Leave(Visual? formerParent)
    {
        if (Host is not { } host)
        {
            return;
        }

        // Deferred, so that a handler can move its control within the window.
        Host = null;
        host.Engine.Defer(() =>
        {
            if (Host != host && !host.Engine.IsIdle)
            {
                CancelGestures();
                host.Hover.Leave(this, formerParent);
            }

            // Deferred again, so that the subscribers in the bag get their ending.
            host.Engine.Defer(() =>
            {
                if (Host is null)
                {
                    Presence.Value = false;
                    Bag.Clear();
                }
            });
        });
    }
}
