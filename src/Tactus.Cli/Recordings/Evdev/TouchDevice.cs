using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// Follows one device's events, and says which contacts are down at each report. It speaks multi-touch protocol A if it
/// separates contacts with reports of their own, B if it sends other multi-touch events, and single-touch otherwise.
/// </summary>
internal sealed class TouchDevice(LineReader lines)
{
    private readonly SortedDictionary<int, Slot> _slots = [];
    private readonly List<Contact> _listed = [];
    private Protocol _protocol;
    private int _slot;
    private long _touches;
    private Packet _packet;
    private Vec2 _single;
    private bool _isAbsolute;
    private bool? _isTouching;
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
    private bool IsSingleDown => _isTouching ?? (_isAbsolute && _isClicking);

    private Slot Current => _slots.TryGetValue(_slot, out var slot) ? slot : _slots[_slot] = new Slot();

    public void Take(EventCode code, int value)
    {
        switch (code)
        {
            case EventCode.X: (_single, _isAbsolute) = (_single with { X = value }, true); return;
            case EventCode.Y: _single = _single with { Y = value }; return;
            case EventCode.Touch: _isTouching = value != 0; return;
            case EventCode.LeftButton: _isClicking = value != 0; return;
            case EventCode.PenTool: _isPen = value != 0; return;
            case EventCode.ContactReport: EndPacket(); return;
            case EventCode.ContactPressure: (_packet.Pressure, _hasPressure) = (value, _hasPressure || value > 0); return;
            case EventCode.ContactMajor: (_packet.Size, _hasSize) = (value, _hasSize || value > 0); return;
            case EventCode.ContactX: _packet.X = Current.X = value; break;
            case EventCode.ContactY: _packet.Y = Current.Y = value; break;
            case EventCode.TrackingId: Track(value); break;
            case EventCode.Slot when value is >= 0 and < TraceReader.MostPointersDown: _slot = value; break;
            case EventCode.Slot: throw lines.Error($"slot {value} is outside the limit of {TraceReader.MostPointersDown} contacts");
            default: return;
        }

        _protocol = _protocol == Protocol.A ? Protocol.A : Protocol.B;
    }

    public List<Contact> Report()
    {
        List<Contact> contacts = _protocol switch
        {
            // Some drivers give every contact the same id.
            Protocol.A when _listed.DistinctBy(contact => contact.Key).Count() < _listed.Count =>
                [.. _listed.Select(contact => contact with { Key = null })],
            Protocol.A => [.. _listed],
            Protocol.B => [.. _slots.Values.Where(slot => slot.TrackingId >= 0).Select(Locate)],
            _ => IsSingleDown ? [new Contact(0, _single, _isPen ? PointerKind.Pen : PointerKind.Touch)] : [],
        };
        _listed.Clear();
        _packet = default;
        return contacts;
    }

    /// <summary>Events were lost, so what is down is unknown until the device announces it again.</summary>
    public void ForgetContacts()
    {
        (_isTouching, _isClicking, _packet) = (_isTouching is null ? null : false, false, default);
        _listed.Clear();
        foreach (var slot in _slots.Values)
        {
            slot.TrackingId = -1;
        }
    }

    // The kernel leaves out an axis that has not changed, even since before the recording. The single-touch axis may know it.
    private Contact Locate(Slot slot) => new(slot.Key, (slot.X ?? _single.X, slot.Y ?? _single.Y));

    private void Track(int trackingId)
    {
        _packet.Id = trackingId;
        if (Current.TrackingId != trackingId)
        {
            (Current.TrackingId, Current.Key) = (trackingId, ++_touches);
        }
    }

    private void EndPacket()
    {
        // Some drivers announce a lift by listing the contact once more, with no pressure or no size.
        var hasLifted = _packet.Id < 0 || (_hasPressure && _packet.Pressure == 0) || (_hasSize && _packet.Size == 0);
        if (_packet is { X: { } x, Y: { } y } && !hasLifted)
        {
            _listed.Add(new Contact(_packet.Id, (x, y)));
        }

        (_protocol, _packet) = (Protocol.A, default);
        if (_listed.Count > TraceReader.MostPointersDown)
        {
            throw lines.Error($"a frame has more than the limit of {TraceReader.MostPointersDown} contacts");
        }
    }

    private record struct Packet(int? Id, int? X, int? Y, int? Pressure, int? Size);

    private sealed class Slot
    {
        public int TrackingId { get; set; } = -1;

        public long Key { get; set; }

        public int? X { get; set; }

        public int? Y { get; set; }
    }
}
