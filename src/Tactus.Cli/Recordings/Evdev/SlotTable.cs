using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>The slots of multi-touch protocol B, and which of them the events are about.</summary>
internal sealed class SlotTable(DeviceContext device)
{
    private readonly SortedDictionary<int, Slot> _slots = [];
    private long _touches;
    private bool _hasSelected;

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

        if (_number is null && number == 0 && _slots.Remove(0, out var earlier))
        {
            if (earlier.TrackingId < 0)
            {
                earlier.ForgetPosition();
            }

            _slots[earlier.TrackingId < 0 ? 0 : FindHome(earlier)] = earlier;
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
        var (home, number) = (_slots.First(each => each.Value == slot).Key, _number);
        var older = OlderThan(slot).Select(each => each.Key).ToHashSet();
        foreach (var e in device.Ahead(waits).TakeWhile(e => e.Code != EventCode.Dropped))
        {
            if (e.Code == EventCode.Slot)
            {
                (home, number) = (number is null && e.Value == 0 ? 1 : home, e.Value);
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

    // The first change is to slot 0, so the contact so far was in another: the next that moves or lifts without having landed.
    private int FindHome(Slot earlier)
    {
        var (number, landed, isZeroAnother) = (0, new HashSet<int>(), (bool?)null);
        foreach (var e in device.Ahead(waits: false).TakeWhile(e => e.Code != EventCode.Dropped))
        {
            number = e.Code == EventCode.Slot ? e.Value : number;
            var lands = e is { Code: EventCode.TrackingId, Value: >= 0 };
            if (e.Code is not (EventCode.TrackingId or EventCode.ContactX or EventCode.ContactY))
            {
                continue;
            }

            isZeroAnother ??= number == 0 ? lands : null;
            if (number is > 0 and < TraceReader.MostPointersDown && landed.Add(number) && !lands)
            {
                return number;
            }
        }

        // Recordings that were edited or generated do name the slot that they are at already.
        return earlier.TrackingId is null || isZeroAnother != false ? 1 : 0;
    }
}
