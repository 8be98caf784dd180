using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>The slots of multi-touch protocol B, and which of them the events are about.</summary>
internal sealed class SlotTable(DeviceContext device)
{
    private readonly SortedDictionary<int, Slot> _slots = [];
    private long _touches;
    private bool _hasSelected;

    // The contact from before the first change of slot, for as long as its slot's number is a guess.
    private Slot? _unplaced;

    // Only a change of slot is reported, so without a header this is unknown at first, and slot 0 stands in.
    private int? _number = device.Axes[EventCode.Slot].Value is >= 0 and < TraceReader.MostPointersDown and var first ? first : null;

    public IEnumerable<Slot> All => _slots.Values;

    /// <summary>The slot that the recording began in, which is the only one that a header can speak of.</summary>
    public Slot? First { get; private set; }

    public Slot Current => _slots.TryGetValue(_number ?? 0, out var slot)
        ? slot
        : _slots[_number ?? 0] = new Slot { Key = long.MinValue + ++_touches };

    public void Select(int number)
    {
        if (number is < 0 or >= TraceReader.MostPointersDown)
        {
            throw device.Error($"slot {number} is outside the limit of {TraceReader.MostPointersDown} contacts");
        }

        if (_number is null && _slots.TryGetValue(0, out var earlier))
        {
            _unplaced = earlier;
            if (earlier.TrackingId < 0 && number == 0)
            {
                earlier.ForgetPosition();
            }
        }

        // A live source has not sent much yet, so each slot that turns up is a reason to look again.
        if (_unplaced is { TrackingId: not < 0 } contact && _slots.GetValueOrDefault(number, contact) == contact)
        {
            var home = FindHome(contact, number, device.Ahead(waits: false));
            _slots.Remove(NumberOf(contact));
            (_slots[home], _unplaced) = (contact, home == number ? null : contact);
        }

        (_number, _hasSelected) = (number, true);
    }

    public void Track(int trackingId)
    {
        if (Current is var slot && slot.TrackingId != trackingId)
        {
            First ??= _hasSelected ? null : slot;
            (slot.TrackingId, slot.Key) = (trackingId, ++_touches);
            slot.DropGuesses();
        }
    }

    /// <summary>The contacts that landed before that of a slot and are still there.</summary>
    public IEnumerable<KeyValuePair<int, Slot>> OlderThan(Slot slot) =>
        _slots.Where(each => each.Value.Key < slot.Key && !(each.Value.TrackingId < 0));

    /// <summary>The next value that an axis takes while the slot's contact lasts, if any.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="axis">The axis.</param>
    /// <param name="waits">Whether to wait for a live source.</param>
    /// <param name="mirror">An axis that repeats it for the oldest contact, and so for this one once the older have lifted.</param>
    public int? NextValue(Slot slot, EventCode axis, bool waits, EventCode? mirror = null)
    {
        var (home, number) = (NumberOf(slot), _number);
        var older = OlderThan(slot).Select(each => each.Key).ToHashSet();
        foreach (var (index, e) in device.Ahead(waits).TakeWhile(e => e.Code != EventCode.Dropped).Index())
        {
            if (e.Code == EventCode.Slot)
            {
                (home, number) = (number is null ? FindHome(slot, e.Value, device.Ahead(waits: false).Skip(index + 1)) : home, e.Value);
            }
            else if (e.Code == EventCode.TrackingId)
            {
                older.Remove(number ?? 0);
                if ((number ?? 0) == home && e.Value != slot.TrackingId)
                {
                    break;
                }
            }
            else if (((number ?? 0) == home && e.Code == axis) || (e.Code == mirror && older.Count == 0))
            {
                return e.Value;
            }
        }

        return null;
    }

    private int NumberOf(Slot slot) => _slots.First(each => each.Value == slot).Key;

    /// <summary>The slot of the contact from before the first change of slot: one that moves or lifts without having landed.</summary>
    /// <param name="contact">The contact.</param>
    /// <param name="selected">The slot that is being changed to.</param>
    /// <param name="ahead">The events after that change.</param>
    private int FindHome(Slot contact, int selected, IEnumerable<InputEvent> ahead)
    {
        var (number, seen, unlanded) = (selected, new HashSet<int>(), new List<int>());
        foreach (var e in ahead.TakeWhile(e => e.Code != EventCode.Dropped))
        {
            number = e.Code == EventCode.Slot ? e.Value : number;
            if (e.Code is EventCode.TrackingId or EventCode.ContactX or EventCode.ContactY
                && number is >= 0 and < TraceReader.MostPointersDown && seen.Add(number)
                && e is not { Code: EventCode.TrackingId, Value: >= 0 } && _slots.GetValueOrDefault(number, contact) == contact)
            {
                unlanded.Add(number);
            }
        }

        // The first change leaves the contact's slot, and drivers hand out the lowest slot that is free.
        var left = _number is null ? selected : -1;
        if (unlanded.Where(each => each != left).OrderBy(each => each != 0).Take(1).ToList() is [var found])
        {
            return found;
        }

        // Recordings that were edited or generated do name slot 0 when they are at it already.
        return left != 0 ? NumberOf(contact) : contact.TrackingId is not null && unlanded.Contains(0) ? 0 : 1;
    }
}
