using Avalonia.LogicalTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A gesture or an interaction in XAML. It has its control's data context, and acts while that control is in a window.</summary>
public abstract class TouchBehavior : StyledElement
{
    private readonly DisposeBag _link = new();
    private readonly DisposeBag _activity = new();

    private protected TouchBehavior()
    {
    }

    /// <summary>The control that it is on, if any.</summary>
    public Control? Control { get; private set; }

    internal void AttachTo(Control control)
    {
        if (Control is not null)
        {
            throw new InvalidOperationException($"This {GetType().Name} is on a control already. Give each control its own.");
        }

        Control = control;
        ((ISetLogicalParent)this).SetParent(control);

        // It is not among the control's logical children, so it is told by hand what bindings to ancestors wait for.
        ILogical self = this;
        EventHandler<LogicalTreeAttachmentEventArgs> attached = (_, e) => self.NotifyAttachedToLogicalTree(e);
        EventHandler<LogicalTreeAttachmentEventArgs> detached = (_, e) => self.NotifyDetachedFromLogicalTree(e);
        control.AttachedToLogicalTree += attached;
        control.DetachedFromLogicalTree += detached;
        _link.OnClear(() => control.AttachedToLogicalTree -= attached);
        _link.OnClear(() => control.DetachedFromLogicalTree -= detached);

        var element = control.Gestures();
        OnAttached(element);
        element.Presence.Subscribe(SetActive).AddTo(_link);
    }

    internal void Detach()
    {
        OnDetached(Control!.Gestures());
        _link.Clear();
        SetActive(false);
        ((ISetLogicalParent)this).SetParent(null);
        Control = null;
    }

    private protected virtual void OnAttached(ControlElement element)
    {
    }

    private protected virtual void OnDetached(ControlElement element)
    {
    }

    /// <summary>Starts to act, and puts whatever must end with that in the bag.</summary>
    private protected virtual void Activate(Control control, DisposeBag bag)
    {
    }

    private void SetActive(bool isActive)
    {
        _activity.Clear();
        if (isActive)
        {
            Activate(Control!, _activity);
        }
    }
}
