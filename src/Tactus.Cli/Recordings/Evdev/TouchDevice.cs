using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// Follows one device's events, and says which contacts are down at each report. It speaks multi-touch protocol A if it
/// separates contacts with reports of their own, B if it sends other multi-touch events, and single-touch otherwise.
/// </summary>
internal sealed class TouchDevice
{
    private const long SingleKey = -1;

    private readonly DeviceContext _device;
    private readonly SlotTable _slots;
    private readonly TouchSense _sense;
    private readonly Positions _positions;
    private readonly Slot _single;
    private readonly List<Slot> _listed = [];
    private Slot _packet = new();
    private Protocol _protocol;
    private bool _hasSize;

    public TouchDevice(DeviceContext device)
    {
        (_device, _slots, _single) = (device, new SlotTable(device), Positions.SingleTouchOf(device.Axes));
        (_sense, _positions) = (new TouchSense(device, _slots), new Positions(device, _slots, _single));
    }

    private enum Protocol
    {
        SingleTouch,
        B,
        A,
    }

    /// <summary>Whether it lists all its contacts in each frame, so that none is ever announced as new.</summary>
    public bool ListsContacts => _protocol == Protocol.A;

    // The single-touch axes then only repeat it, hovering or not.
    private bool HasPenContact => ListsContacts
        ? _listed.Exists(_sense.IsPen)
        : _slots.All.Any(slot => slot.TrackingId >= 0 && _sense.IsPen(slot));

    public void Take(EventCode code, int value)
    {
        _sense.Take(code, value);
        switch (code)
        {
            case EventCode.X: _single.X.Value = value; return;
            case EventCode.Y: _single.Y.Value = value; return;
            case EventCode.Pressure: _single.Pressure = value; return;
            case EventCode.ContactReport: EndPacket(); return;
            case EventCode.ContactPressure: _packet.Pressure = _slots.Current.Pressure = value; return;
            case EventCode.ContactMajor: _packet.Size = value; _hasSize |= value > 0; return;
            case EventCode.ContactTool: _packet.Tool = _slots.Current.Tool = (ToolType)value; return;
            case EventCode.ContactDistance: _packet.Distance = _slots.Current.Distance = value; return;
            case EventCode.ContactX: _packet.X.Value = _slots.Current.X.Value = value; break;
            case EventCode.ContactY: _packet.Y.Value = _slots.Current.Y.Value = value; break;
            case EventCode.TrackingId: _packet.TrackingId = value; _slots.Track(value); break;
            case EventCode.Slot: _slots.Select(value); break;
            default: return;
        }

        _protocol = _protocol == Protocol.A ? Protocol.A : Protocol.B;
    }

    /// <summary>The contacts on the glass, palms included.</summary>
    public List<Contact> Report()
    {
        var contacts = _protocol switch
        {
            Protocol.A => ReportListed(),
            Protocol.B => ReportSlots(),
            _ => [],
        };

        // A panel that has slots for fingers may still report its pen through the single-touch axes.
        if (contacts.TrueForAll(contact => contact.IsPalm) && IsSingleDown())
        {
            contacts.Add(Describe(_single, SingleKey));
        }
        else
        {
            _single.DropGuesses();
        }

        _listed.Clear();
        _packet = new();
        return contacts;
    }

    /// <summary>Events were lost, so what is down, and where, is unknown until the device says it again.</summary>
    public void ForgetContacts()
    {
        _sense.Forget();
        _listed.Clear();
        _single.ForgetPosition();
        foreach (var slot in _slots.All)
        {
            (slot.TrackingId, slot.ReportedKey) = (-1, null);
            slot.ForgetPosition();
        }
    }

    private static bool IsPalm(Slot slot) => slot.Tool is ToolType.Palm or ToolType.Dial;

    private bool IsSingleDown() => _protocol == Protocol.SingleTouch
        ? _sense.IsDown(_single) && (_single.HasPosition || !IsAboutToListContacts())
        : _sense.HasPenNear && _single.HasPosition && !HasPenContact && _sense.IsDown(_single);

    // Some drivers press the touch button a frame before their first contact.
    private bool IsAboutToListContacts() => _single.X.Guess is null && _single.Y.Guess is null && _device.Ahead(waits: true)
        .FirstOrDefault(e => e.Code is EventCode.Touch or EventCode.LeftButton or EventCode.X or EventCode.Y or EventCode.ContactX)
        is { Code: EventCode.ContactX };

    private List<Contact> ReportListed()
    {
        var contacts = _listed.FindAll(packet => _sense.Touches(packet, isSlotted: false))
            .ConvertAll(packet => Describe(packet, packet.TrackingId));

        // Some drivers give every contact the same id.
        return contacts.Count > 1 && contacts.DistinctBy(contact => contact.Key).Count() < contacts.Count
            ? contacts.ConvertAll(contact => contact with { Key = null })
            : contacts;
    }

    private List<Contact> ReportSlots()
    {
        List<Contact> contacts = [];
        foreach (var slot in _slots.All)
        {
            // A slot that moves without ever having been announced holds a finger that was down before the recording began.
            var isInUse = slot.TrackingId is { } id ? id >= 0 : slot.HasPosition && !_sense.IsReleased;
            long? key = isInUse && (IsPalm(slot) || _sense.Touches(slot, isSlotted: true)) ? slot.Key : null;

            // A contact may be found to be a palm as it lifts, and older kernels give it a new id for that.
            if (IsPalm(slot) && slot.ReportedKey is { } reported && reported != key)
            {
                contacts.Add(Describe(slot, reported));
            }

            if ((slot.ReportedKey = key) is not null)
            {
                contacts.Add(Describe(slot, key));
            }
        }

        return contacts;
    }

    private Contact Describe(Slot slot, long? key) => new(
        key,
        IsPalm(slot) ? (slot.X.Value ?? 0, slot.Y.Value ?? 0) : _positions.Of(slot),
        _sense.IsPen(slot) ? PointerKind.Pen : PointerKind.Touch,
        slot == _single || slot.Pressure is null
            ? _device.Axes.ShareOf(EventCode.Pressure, _single.Pressure)
            : _device.Axes.ShareOf(EventCode.ContactPressure, slot.Pressure),
        IsPalm(slot));

    private void EndPacket()
    {
        // Where a driver has asked for slots and yet lists its contacts, the kernel leaves out what equals the last value.
        if ((_packet.X.Value ?? _packet.Y.Value) is not null)
        {
            (_packet.X.Value, _packet.Y.Value) = (_slots.Current.X.Value, _slots.Current.Y.Value);
        }

        // Some drivers announce a lift by listing the contact once more, with no size.
        if (_packet.HasPosition && !(_packet.TrackingId < 0 || (_hasSize && _packet.Size == 0)))
        {
            _listed.Add(_packet);
        }

        (_protocol, _packet) = (Protocol.A, new());
        if (_listed.Count > TraceReader.MostPointersDown)
        {
            throw _device.Error($"a frame has more than the limit of {TraceReader.MostPointersDown} contacts");
        }
    }
}
