using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Sends the engine the pointers that are down, before any control sees them, and enforces its claims on them.</summary>
internal sealed class ContactInput
{
    // Android ends every finger with the cancel of one. Elsewhere the other fingers have a moment to show that they are still down.
    private static readonly TimeSpan AfterCancel = TimeSpan.FromMilliseconds(OperatingSystem.IsAndroid() ? 0 : 1000);

    private readonly GestureHost _host;
    private readonly List<Contact> _contacts = [];
    private readonly MoveQueue _queue;

    // The pointer whose move is being routed. A capture that is lost meanwhile has gone to a control's own gesture.
    private Contact? _onItsWay;

    public ContactInput(GestureHost host)
    {
        (_host, _queue) = (host, new MoveQueue((contact, sample) => Report(contact, sample)));
        host.TopLevel.AddHandler(InputElement.PointerPressedEvent, OnPressed, RoutingStrategies.Tunnel, handledEventsToo: true);
        host.TopLevel.AddHandler(InputElement.PointerMovedEvent, OnMoved, RoutingStrategies.Tunnel, handledEventsToo: true);
        host.TopLevel.AddHandler(
            InputElement.PointerMovedEvent, (_, _) => _onItsWay = null, RoutingStrategies.Bubble, handledEventsToo: true);
        host.TopLevel.AddHandler(InputElement.PointerReleasedEvent, OnReleased, RoutingStrategies.Tunnel, handledEventsToo: true);
        host.TopLevel.AddHandler(InputElement.ContextRequestedEvent, CancelTapsIfUsed, RoutingStrategies.Bubble, handledEventsToo: true);
        host.TopLevel.AddHandler(InputElement.HoldingEvent, CancelTapsIfUsed, RoutingStrategies.Bubble, handledEventsToo: true);

        // The top level hears of this only when the capture leaves it altogether: a system cancel, or a ScrollViewer's start.
        host.TopLevel.AddHandler(
            InputElement.PointerCaptureLostEvent, OnCaptureLost, RoutingStrategies.Direct, handledEventsToo: true);
        SystemCancels.Listen(host.TopLevel, OnSystemCancel);
    }

    public Contact? Find(long pointerId)
    {
        foreach (var contact in _contacts)
        {
            if (contact.Pointer.Id == pointerId)
            {
                return contact;
            }
        }

        return null;
    }

    /// <summary>A gesture can win a pointer that is still, by a deadline or by what another pointer does.</summary>
    public void CancelBeatenControls()
    {
        for (var i = 0; i < _contacts.Count; i++)
        {
            if (_contacts[i] is { IsTaken: false } contact && _host.Engine.ClaimOn(contact.Latest) == PointerClaim.Taken)
            {
                contact.Take();
            }
        }
    }

    /// <summary>Sends the moves that were waiting for the other pointers' moves.</summary>
    public void Flush() => _queue.Flush();

    public void Clear()
    {
        _queue.Clear();
        while (_contacts is [var first, ..])
        {
            Drop(first);
        }
    }

    private void OnPressed(object? sender, PointerPressedEventArgs e)
    {
        if (!_host.Owns(e) || Samples.ButtonOf(e) is not { } button)
        {
            return;
        }

        if (Find(e.Pointer.Id) is { HoldsBarrel: false } stroke
            && e is { Pointer.Type: PointerType.Pen, Properties.IsBarrelButtonPressed: true })
        {
            stroke.HoldsBarrel = true;
            e.Handled |= stroke.IsTaken;
            return;
        }

        Cancel(Find(e.Pointer.Id), CancelReason.InputLost);
        _contacts.FindAll(each => each.Doubt is not null).ForEach(Abandon);
        var sample = _host.Read(e, PointerPhase.Down) with { Button = button };
        var target = NativeControls.Enlist(e.Source as Visual);
        PageEdges.Enlist(e);
        var contact = new Contact(e.Pointer, _host.TopLevel, Cancel)
        {
            Button = button,
            Pressed = e.Source as Visual,
            Suspect = NativeControls.FindSuspect(e.Source as Visual),
            SecondFinger = _host.SimulatesSecondFinger ? SecondFinger.For(sample, target) : null,
        };
        _contacts.Add(contact);
        Send(contact, sample, target);

        if (_host.SpendsPress?.Invoke(e) == true)
        {
            e.Handled = contact.IsSpent = true;
            CancelTaps([contact]);
        }

        // A ScrollViewer that is only held must see the press, or it could never start.
        if (contact.IsTaken)
        {
            contact.Filter(e, PointerClaim.Taken);
        }

        YieldIfUsed(contact, e);
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        try
        {
            if (FindIntact(e) is { } contact)
            {
                Move(contact, e);
            }
        }
        finally
        {
            _host.Hover.OnMoved(e);
        }
    }

    private void Move(Contact contact, PointerEventArgs e)
    {
        if (Samples.Releases(e, contact.Button))
        {
            Lift(contact, e);
            return;
        }

        var hasButtons = e.Properties is not { IsLeftButtonPressed: false, IsRightButtonPressed: false, IsMiddleButtonPressed: false };
        if (contact.ReportsButtons && !hasButtons)
        {
            // The release went elsewhere.
            Cancel(contact, CancelReason.InputLost);
            return;
        }

        (contact.ReportsButtons, _onItsWay) = (hasButtons, contact);
        var sample = _host.Read(e, PointerPhase.Move);
        try
        {
            SendMove(contact, e, sample);
        }
        finally
        {
            _host.CatchUp();
        }

        contact.Filter(e, _host.Engine.ClaimOn(sample));
        YieldIfUsed(contact, e);
    }

    /// <summary>Leaves the pointer to a control that listens to moves, once that handles an event of it or captures it.</summary>
    private void YieldIfUsed(Contact contact, PointerEventArgs e)
    {
        if (contact is { Suspect: { } suspect, IsTaken: false } && !e.Handled)
        {
            Watch(suspect, contact, e);
        }
    }

    private void Watch(Control suspect, Contact contact, PointerEventArgs e)
    {
        // What a button within it does is no sign.
        var isUsedWithin = false;
        Bubbling.Follow(e, passed =>
        {
            isUsedWithin |= e.Handled && suspect.IsVisualAncestorOf(passed);
            if (passed == suspect.GetVisualParent() && Find(e.Pointer.Id) == contact && !contact.IsTaken
                && ((e.Handled && !isUsedWithin) || (e.Pointer.Captured == suspect && PointerHabits.IsCapturedOnPurpose(e.Pointer))))
            {
                Cancel(contact);
            }
        });
    }

    /// <summary>A hold that has opened a menu, or that the app has used, is no tap when it lifts.</summary>
    private void CancelTapsIfUsed(object? sender, RoutedEventArgs e)
    {
        if (e is { Handled: true } and not HoldingRoutedEventArgs { HoldingState: not HoldingState.Started })
        {
            CancelTaps(_contacts);
        }
    }

    private void CancelTaps(List<Contact> contacts)
    {
        contacts.SelectMany(contact => NativeControls.Path(contact.Pressed))
            .SelectMany(NativeControls.GesturesOn)
            .Where(recognizer => recognizer is TapRecognizer)
            .ToList()
            .ForEach(tap => tap.Cancel());
        _host.CatchUp();
    }

    private void OnCaptureLost(object? sender, PointerCaptureLostEventArgs e)
    {
        if (Find(e.Pointer.Id) is { IsLoose: false } contact)
        {
            Cancel(contact, _onItsWay == contact && e.Pointer.Type != PointerType.Mouse ? CancelReason.Scrolled : default);
        }
    }

    private void OnSystemCancel(PointerType type)
    {
        foreach (var contact in _contacts.FindAll(each => each.Pointer.Type == type))
        {
            if (type == PointerType.Pen || AfterCancel == TimeSpan.Zero)
            {
                Abandon(contact);
            }
            else
            {
                contact.Doubt = _host.After(AfterCancel, () => Abandon(contact.Doubt is null ? null : contact));
            }
        }
    }

    // Avalonia keeps a pointer whose end it has not seen, and would send the next press with that id to the control that has it now.
    private void Abandon(Contact? contact)
    {
        if (contact is not null && _contacts.Contains(contact))
        {
            Cancel(contact);
            contact.Pointer.Capture(null);
        }
    }

    private void OnReleased(object? sender, PointerReleasedEventArgs e)
    {
        switch (FindIntact(e))
        {
            case { HoldsBarrel: true } stroke when !e.Properties.IsBarrelButtonPressed:
                stroke.ReleaseBarrel();
                e.Handled |= stroke.IsTaken;
                break;
            case { } contact:
                Lift(contact, e);
                break;
        }
    }

    private void Lift(Contact contact, PointerEventArgs e)
    {
        var sample = _host.Read(e, PointerPhase.Up);
        Drop(contact);
        Send(contact, sample);
        var claim = contact.IsTaken || contact.IsSpent ? PointerClaim.Taken : _host.Engine.ClaimOn(sample);
        contact.Filter(e, claim);
        if (claim == PointerClaim.Taken)
        {
            // Avalonia raises Tapped if the capture ends where it began.
            e.Pointer.Capture(_host.TopLevel);
        }

        _host.Hover.Recheck(e);
    }

    private Contact? FindIntact(PointerEventArgs e)
    {
        var contact = Find(e.Pointer.Id);
        if (contact?.HasLostCapture == true)
        {
            Cancel(contact);
            return null;
        }

        contact?.Confirm();
        return contact;
    }

    private void SendMove(Contact contact, PointerEventArgs e, in PointerSample sample)
    {
        // A pointer that comes round again has waited long enough for the others.
        if (_queue.Holds(contact))
        {
            _queue.Flush();
        }

        _queue.AddEarlier(contact, e, sample, _host.TopLevel);
        if (_queue.IsEmpty)
        {
            Report(contact, sample);
        }
        else
        {
            _queue.Add(contact, sample);
        }

        if (CompletesFrame(contact, sample.Time))
        {
            // Once every pointer is in, the frame need not wait, and the control under this one learns the verdict in time.
            _queue.Flush();
            _host.Engine.Advance(_host.Engine.Now);
        }
        else if (!_queue.IsEmpty)
        {
            _host.CatchUpAfterInput();
        }
    }

    private void Send(Contact contact, in PointerSample sample, GestureElement? target = null)
    {
        try
        {
            _queue.Flush();
            Report(contact, sample, target);
        }
        finally
        {
            _host.CatchUp();
        }
    }

    private bool CompletesFrame(Contact contact, TimeSpan time)
    {
        contact.MovedAt = time;
        foreach (var other in _contacts)
        {
            if (other.MovedAt != time)
            {
                return false;
            }
        }

        _contacts.ForEach(static each => each.MovedAt = null);
        return true;
    }

    private void Report(Contact contact, in PointerSample sample, GestureElement? target = null)
    {
        contact.Latest = sample;
        if (contact.SecondFinger is { } second)
        {
            var (one, other) = second.Split(sample);
            _host.Engine.Send(one, target);
            _host.Engine.Send(other, target);
        }
        else
        {
            _host.Engine.Send(sample, target);
        }
    }

    private void Cancel(Contact? contact) => Cancel(contact, CancelReason.PointerCancelled);

    private void Cancel(Contact? contact, CancelReason reason)
    {
        if (contact is not null)
        {
            Drop(contact);
            Send(contact, contact.Latest with { Phase = PointerPhase.Cancel, Time = _host.Time.Now, CancelReason = reason });
        }
    }

    private void Drop(Contact contact)
    {
        _contacts.Remove(contact);
        contact.Release();
    }
}
