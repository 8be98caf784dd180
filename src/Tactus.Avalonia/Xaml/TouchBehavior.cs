using Avalonia.LogicalTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>A gesture or an interaction in XAML. It has its control's data context, and acts while that control is in a window.</summary>
public abstract class TouchBehavior : StyledElement
{
    private readonly DisposeBag _link = new();
    private readonly DisposeBag _activity = new();
    private bool _isActive;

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
        Signal.FromEvent<LogicalTreeAttachmentEventArgs>(h => control.AttachedToLogicalTree += h, h => control.AttachedToLogicalTree -= h)
            .Subscribe(((ILogical)this).NotifyAttachedToLogicalTree).AddTo(_link);
        Signal.FromEvent<LogicalTreeAttachmentEventArgs>(h =>
            control.DetachedFromLogicalTree += h, h => control.DetachedFromLogicalTree -= h)
            .Subscribe(((ILogical)this).NotifyDetachedFromLogicalTree).AddTo(_link);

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
    private protected abstract void Activate(Control control, DisposeBag bag);

    /// <summary>Starts afresh, for options that only count at the start.</summary>
    private protected void Restart() => SetActive(_isActive);

    private void SetActive(bool isActive)
    {
        _activity.Clear();
        _isActive = isActive;
        if (isActive)
        {
            Activate(Control!, _activity);
        }
    }
}
