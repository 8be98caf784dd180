using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// Follows one device's events, and says which contacts are down at each report. It speaks multi-touch protocol A if it
/// separates contacts with reports of their own, B if it sends other multi-touch events, and single-touch otherwise.
/// </summary>
internal sealed class TouchDevice(Func<string, Exception> refuse)
{
    private const int PenToolType = 1;

    private readonly SortedDictionary<int, Slot> _slots = [];
    private readonly List<Slot> _listed = [];
    private readonly Slot _single = new();
    private Slot _packet = new();
    private Protocol _protocol;
    private int? _slot;
    private long _touches;
    private bool? _isTouching;
    private bool _wasTouching;
    private bool _isClicking;
    private bool _isPen;
    private bool _hasPressure;
    private bool _hasSize;

    private enum Protocol
    {
        SingleTouch,
        B,
        A,
    }

    // Some resistive panels pose as a mouse with absolute axes, and have no touch button.
    private bool IsSingleDown => _isTouching ?? ((_isClicking && _single.X is not null) || (_wasTouching && _single.HasPosition));

    private Slot Current => _slots.TryGetValue(_slot ?? 0, out var slot) ? slot : _slots[_slot ?? 0] = new Slot();

    public void Take(EventCode code, int value)
    {
        switch (code)
        {
            case EventCode.X: _single.X = value; return;
            case EventCode.Y: _single.Y = value; return;
            case EventCode.Pressure: _single.Pressure = value; return;
            case EventCode.Touch: _isTouching = value != 0; return;
            case EventCode.EarlierTouch: _wasTouching = true; return;
            case EventCode.LeftButton: _isClicking = value != 0; return;
            case EventCode.PenTool or EventCode.EraserTool: _isPen = value != 0; return;
            case EventCode.ContactReport: EndPacket(); return;
            case EventCode.ContactPressure: (_packet.Pressure, Current.Pressure) = (value, value); _hasPressure |= value > 0; return;
            case EventCode.ContactMajor: _packet.Size = value; _hasSize |= value > 0; return;
            case EventCode.ContactTool: _packet.Tool = Current.Tool = value; return;
            case EventCode.ContactDistance: _packet.Distance = Current.Distance = value; return;
            case EventCode.ContactX: _packet.X = Current.X = value; break;
            case EventCode.ContactY: _packet.Y = Current.Y = value; break;
            case EventCode.TrackingId: Track(value); break;
            case EventCode.Slot: Select(value); break;
            default: return;
        }

        _protocol = _protocol == Protocol.A ? Protocol.A : Protocol.B;
    }

    /// <param name="shareOf">Turns a value on a pressure axis into a share of that axis.</param>
    public List<Contact> Report(Func<EventCode, int?, double?> shareOf)
    {
        List<Contact> contacts = _protocol switch
        {
            Protocol.A => [.. _listed.Where(IsOnGlass).Select(slot => Describe(slot, slot.TrackingId))],
            Protocol.B => [.. _slots.Values.Where(IsInUse).Where(IsOnGlass).Select(slot => Describe(slot, slot.Key))],
            _ => [],
        };

        // Some drivers give every contact the same id.
        if (contacts.Count > 1 && _protocol == Protocol.A && contacts.DistinctBy(contact => contact.Key).Count() < contacts.Count)
        {
            contacts = contacts.ConvertAll(contact => contact with { Key = null });
        }

        // A panel that has slots for fingers may still report its pen through the single-touch axes.
        if (contacts.Count == 0 && IsSingleDown && (_protocol == Protocol.SingleTouch || (_isPen && _single.HasPosition)))
        {
            contacts.Add(Describe(_single, key: -1));
        }

        _listed.Clear();
        _packet = new();
        return contacts;

        // The kernel leaves out an axis that has not changed, even since before the recording. The single-touch axis may know it.
        Contact Describe(Slot slot, long? key) => new(
            key,
            (slot.X ?? _single.X ?? 0, slot.Y ?? _single.Y ?? 0),
            IsPen(slot) ? PointerKind.Pen : PointerKind.Touch,
            slot == _single || slot.Pressure is null
                ? shareOf(EventCode.Pressure, _single.Pressure)
                : shareOf(EventCode.ContactPressure, slot.Pressure));
    }

    /// <summary>Events were lost, so what is down is unknown until the device announces it again.</summary>
    public void ForgetContacts()
    {
        (_isTouching, _wasTouching, _isClicking) = (_isTouching is null ? null : false, false, false);
        _listed.Clear();
        foreach (var slot in _slots.Values)
        {
            slot.TrackingId = -1;
        }
    }

    // A slot that moves without ever having been announced holds a finger that was down before the recording began.
    private bool IsInUse(Slot slot) => slot.TrackingId is { } id ? id >= 0 : slot.HasPosition && _isTouching != false;

    // A pen is tracked while it hovers, too.
    private bool IsOnGlass(Slot slot) => !IsPen(slot) || !(slot.Distance > 0 || _isTouching == false);

    private bool IsPen(Slot slot) => slot.Tool is { } tool ? tool == PenToolType : _isPen;

    private void Select(int slot)
    {
        if (slot is < 0 or >= TraceReader.MostPointersDown)
        {
            throw refuse($"slot {slot} is outside the limit of {TraceReader.MostPointersDown} contacts");
        }

        // Only a change of slot is reported. If the first is to slot 0, the unannounced finger so far was in another, most likely 1.
        if (_slot is null && slot == 0 && _slots.GetValueOrDefault(0) is { TrackingId: null } && _slots.Remove(0, out var earlier))
        {
            _slots[1] = earlier;
        }

        _slot = slot;
    }

    private void Track(int trackingId)
    {
        _packet.TrackingId = trackingId;
        if (Current.TrackingId != trackingId)
        {
            (Current.TrackingId, Current.Key) = (trackingId, ++_touches);
        }
    }

    private void EndPacket()
    {
        // Some drivers announce a lift by listing the contact once more, with no pressure or no size.
        var hasLifted = _packet.TrackingId < 0 || (_hasPressure && _packet.Pressure == 0) || (_hasSize && _packet.Size == 0);
        if (_packet.HasPosition && !hasLifted)
        {
            _listed.Add(_packet);
        }

        (_protocol, _packet) = (Protocol.A, new());
        if (_listed.Count > TraceReader.MostPointersDown)
        {
            throw refuse($"a frame has more than the limit of {TraceReader.MostPointersDown} contacts");
        }
    }

    /// <summary>The axes of one contact. Each is null until it has been reported.</summary>
    private sealed class Slot
    {
        public int? TrackingId { get; set; }

        /// <summary>Tells apart touches that were given the same tracking id.</summary>
        public long? Key { get; set; }

        public int? X { get; set; }

        public int? Y { get; set; }

        public int? Pressure { get; set; }

        public int? Size { get; set; }

        public int? Tool { get; set; }

        public int? Distance { get; set; }

        public bool HasPosition => X is not null && Y is not null;
    }
}
