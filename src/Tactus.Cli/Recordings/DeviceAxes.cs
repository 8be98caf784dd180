namespace Tactus.Cli.Recordings;

/// <summary>What a device says of its axes, and the scale that follows if that can be believed.</summary>
internal sealed class DeviceAxes
{
    private const double PixelsPerMm = 160 / 25.4;

    // From a watch to a wall. Drivers that know no better say 0 or 1, or give the resolution in another unit.
    private const double SmallestMm = 15;
    private const double LargestMm = 3000;

    private readonly Dictionary<EventCode, double?> _unitsPerPixel = [];

    /// <summary>Device units per logical pixel along each axis, or null if the resolution is missing or absurd.</summary>
    public Vec2? Scale => (Along(EventCode.ContactX, EventCode.X), Along(EventCode.ContactY, EventCode.Y)) is ({ } x, { } y)
        ? new Vec2(x, y)
        : null;

    public void Describe(EventCode axis, double range, int unitsPerMm) =>
        _unitsPerPixel[axis] = unitsPerMm > 1 && range / unitsPerMm is >= SmallestMm and <= LargestMm ? unitsPerMm / PixelsPerMm : null;

    private double? Along(EventCode multiTouch, EventCode singleTouch) =>
        _unitsPerPixel.TryGetValue(multiTouch, out var units) ? units : _unitsPerPixel.GetValueOrDefault(singleTouch);
}
