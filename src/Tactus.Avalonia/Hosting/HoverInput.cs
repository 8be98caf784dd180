using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Sends the engine a mouse or pen that is not down, for as long as it is over a hover recognizer.</summary>
internal sealed class HoverInput
{
    private readonly GestureHost _host;
    private readonly ContactInput _contacts;
    private readonly Dictionary<long, (PointerSample Sample, GestureElement Target)> _hovering = [];

    public HoverInput(GestureHost host, ContactInput contacts) => (_host, _contacts) = (host, contacts);

    public void OnMoved(PointerEventArgs e)
    {
        if (IsHovering(e) && _host.Owns(e))
        {
            Send(_host.Read(e, PointerPhase.Hover), e.Source as Visual);
        }
    }

    /// <summary>Looks again at what is under a pointer, which changes without a move when content does, or a drag ends.</summary>
    public void Recheck(PointerEventArgs e)
    {
        if (IsHovering(e))
        {
            var hasLeft = e.RoutedEvent == InputElement.PointerExitedEvent && e.Source == _host.TopLevel;
            var sample = _host.Read(e, PointerPhase.Hover);
            Send(sample, hasLeft ? null : _host.TopLevel.InputHitTest(sample.Position.ToPoint()) as Visual);
        }
    }

    /// <summary>Moves the pointers that are over an element off it, so that the engine lets go of it.</summary>
    public void Leave(ControlElement element, Visual? formerParent)
    {
        foreach (var (sample, _) in _hovering.Values.Where(hover => hover.Target == element).ToList())
        {
            if (_contacts.Find(sample.Id) is null)
            {
                Send(sample with { Time = _host.Time.Now }, formerParent);
            }
        }
    }

    public void Clear() => _hovering.Clear();

    private static ControlElement? FindWatcher(Visual? visual)
    {
        var element = ControlElement.At(visual);
        while (element is not null && !IsWatched(element))
        {
            element = (ControlElement?)element.Parent;
        }

        return element;
    }

    private static bool IsWatched(ControlElement element)
    {
        for (var i = 0; i < element.Recognizers.Count; i++)
        {
            if (element.Recognizers[i] is HoverRecognizer)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsHovering(PointerEventArgs e) => e.Pointer.Type != PointerType.Touch && _contacts.Find(e.Pointer.Id) is null;

    private void Send(in PointerSample sample, Visual? over)
    {
        if (FindWatcher(over) is { } target && target.Host == _host)
        {
            var isNews =
                !_hovering.TryGetValue(sample.Id, out var last) || last.Target != target || last.Sample.Position != sample.Position;
            _hovering[sample.Id] = (sample, target);
            if (isNews)
            {
                _host.Send(sample, target);
            }
        }
        else if (_hovering.Remove(sample.Id) || (sample.Kind == PointerKind.Pen && _host.Engine.Settings.IgnoresTouchNearPen))
        {
            _host.Send(sample);
        }
    }
}
