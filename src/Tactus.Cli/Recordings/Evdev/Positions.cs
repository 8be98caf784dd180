namespace Tactus.Cli.Recordings;

/// <summary>
/// Says where a contact is although the kernel leaves out an axis that has not changed, even since before the recording. Such an
/// axis takes what the header or the single-touch axes know, or else the next value that it has, or else one guess. So it never jumps.
/// </summary>
internal sealed class Positions(DeviceContext device, SlotTable slots, Slot single)
{
    private bool _hasWarned;

    /// <summary>Takes the single-touch position from the header. Zero is what it says of an axis that was never reported.</summary>
    public static Slot SingleTouchOf(DeviceAxes axes) =>
        new() { X = { Value = Start(axes[EventCode.X]) }, Y = { Value = Start(axes[EventCode.Y]) } };

    public Vec2 Of(Slot slot) => (Along(slot, isX: true), Along(slot, isX: false));

    private static int? Start(Axis axis) => axis.Value is 0 ? null : axis.Value;

    private int Along(Slot slot, bool isX)
    {
        var own = isX ? slot.X : slot.Y;
        if ((own.Guess ?? own.Value) is { } known)
        {
            return known;
        }

        var axis = slot == single ? (isX ? EventCode.X : EventCode.Y) : (isX ? EventCode.ContactX : EventCode.ContactY);
        own.Value = slot == single ? NextSingle(axis) : Find(slot, axis, isX);
        return own.Value ?? (own.Guess = own.Likely ??= Guess(slot, axis, isX)).Value;
    }

    // The single-touch axes follow the oldest contact, on a device that has them at all and in the same units.
    private int? Find(Slot slot, EventCode axis, bool isX)
    {
        var oldest = slots.OlderThan(slot).Select(each => each.Value).MinBy(each => each.Key) ?? slot;
        var isMirrored = (single.X.Value ?? single.Y.Value) is not null
            && (oldest.X.Value ?? single.X.Value) == single.X.Value && (oldest.Y.Value ?? single.Y.Value) == single.Y.Value;
        return (isMirrored && oldest == slot ? (isX ? single.X : single.Y).Value : null)
            ?? (slot == slots.First && (isX ? slot.X : slot.Y).Likely is null ? Start(device.Axes[axis]) : null)
            ?? slots.NextValue(slot, axis, waits: true, mirror: !isMirrored ? null : isX ? EventCode.X : EventCode.Y);
    }

    private int? NextSingle(EventCode axis) => device.Ahead(waits: true)
        .TakeWhile(e => e is not ({ Code: EventCode.Touch or EventCode.LeftButton, Value: 0 } or { Code: EventCode.Dropped }))
        .Where(e => e.Code == axis).Select(e => (int?)e.Value).FirstOrDefault();

    private int Guess(Slot slot, EventCode code, bool isX)
    {
        var axis = device.Axes[code];

        // The second tap of two lands near the first.
        var next = device.Ahead(waits: false).TakeWhile(e => e.Code != EventCode.Slot).FirstOrDefault(e => e.Code == code);
        var guess = next.Code == code && !slots.OlderThan(slot).Any() ? next.Value : (int)((axis.Min + axis.Max) / 2);
        if (!_hasWarned)
        {
            _hasWarned = true;
            device.Warn($"the {(isX ? "x" : "y")} position of this touch is never reported, so it is taken to be {guess} device units");
        }

        return guess;
    }
}
