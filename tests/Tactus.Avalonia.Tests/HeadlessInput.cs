namespace Tactus.Avalonia.Tests;

/// <summary>Plays samples into a window as the platform's own input, so that Avalonia's controls get them too.</summary>
internal sealed class HeadlessInput(TopLevel window)
{
    private readonly Dictionary<long, IHeadlessTouchPointer> _touches = [];
    private readonly Pointer _pen = new(Pointer.GetNextFreeId(), PointerType.Pen, isPrimary: true);
    private MouseButton _button;

    public void Send(PointerSample sample)
    {
        var keys = ((sample.Modifiers & ModifierKeys.Shift) != 0 ? RawInputModifiers.Shift : 0)
            | ((sample.Modifiers & ModifierKeys.Control) != 0 ? RawInputModifiers.Control : 0)
            | ((sample.Modifiers & ModifierKeys.Alt) != 0 ? RawInputModifiers.Alt : 0);
        if (sample.Kind == PointerKind.Touch)
        {
            Touch(sample, sample.Position.ToPoint(), keys);
        }
        else if (sample is { Kind: PointerKind.Pen, Phase: PointerPhase.Down or PointerPhase.Move or PointerPhase.Up })
        {
            Pen(sample, sample.Position.ToPoint());
        }
        else
        {
            Mouse(sample, sample.Position.ToPoint(), keys);
        }
    }

    public void Deactivate() => ((Action)window.PlatformImpl!.GetType().GetProperty("Deactivated")!.GetValue(window.PlatformImpl)!)();

    private void Touch(PointerSample sample, Point at, RawInputModifiers keys)
    {
        _touches.TryGetValue(sample.Id, out var touch);
        switch (sample.Phase)
        {
            case PointerPhase.Down:
                touch?.Dispose();
                _touches[sample.Id] = window.TouchBegin(at, keys);
                break;
            case PointerPhase.Move when touch is not null:
                window.TouchMove(touch, at, keys);
                break;
            case PointerPhase.Up when _touches.Remove(sample.Id):
                window.TouchEnd(touch!, at, keys);
                break;
            case PointerPhase.Cancel when _touches.Remove(sample.Id):
                touch!.Dispose();
                break;
        }
    }

    private void Mouse(PointerSample sample, Point at, RawInputModifiers keys)
    {
        switch (sample.Phase)
        {
            case PointerPhase.Down:
                _button = sample.Button switch
                {
                    PointerButton.Secondary => MouseButton.Right,
                    PointerButton.Middle => MouseButton.Middle,
                    _ => MouseButton.Left,
                };
                window.MouseDown(at, _button, keys);
                break;
            case PointerPhase.Move:
                window.MouseMove(
                    at, keys | (_button == MouseButton.Left ? RawInputModifiers.LeftMouseButton : RawInputModifiers.RightMouseButton));
                break;
            case PointerPhase.Hover:
                window.MouseMove(at, keys);
                break;
            case PointerPhase.Up:
                window.MouseUp(at, _button, keys);
                break;
            case PointerPhase.Scroll:
                window.MouseWheel(at, new Vector(sample.Scroll.X, sample.Scroll.Y) / 50, keys);
                break;
            default:
                // A mouse is cancelled by its window's deactivation. The button comes up later, elsewhere.
                Deactivate();
                window.MouseUp(new Point(-1, -1), _button, keys);
                break;
        }
    }

    // The headless platform has no pen, so its routed events are raised by hand, with the capture that a device would take.
    private void Pen(PointerSample sample, Point at)
    {
        var time = (ulong)sample.Time.TotalMilliseconds;
        if (sample.Phase == PointerPhase.Down)
        {
            _pen.Capture(window.InputHitTest(at));
        }

        var target = _pen.Captured ?? window;
        target.RaiseEvent(sample.Phase switch
        {
            PointerPhase.Down => new PointerPressedEventArgs(
                target, _pen, window, at, time, new(RawInputModifiers.LeftMouseButton, PointerUpdateKind.LeftButtonPressed), default),
            PointerPhase.Up => new PointerReleasedEventArgs(
                target, _pen, window, at, time, new(default, PointerUpdateKind.LeftButtonReleased), default, MouseButton.Left),
            _ => new PointerEventArgs(InputElement.PointerMovedEvent,
                target, _pen, window, at, time, new(RawInputModifiers.LeftMouseButton, PointerUpdateKind.Other), default),
        });
        if (sample.Phase == PointerPhase.Up)
        {
            _pen.Capture(null);
        }
    }
}
