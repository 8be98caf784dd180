namespace Tactus.Cli.Recordings;

/// <summary>What a device says of one axis.</summary>
internal readonly record struct Axis(double Min, double Max, int UnitsPerMm);

/// <summary>What a device says of its axes, and what follows from that if it can be believed.</summary>
internal sealed class DeviceAxes
{
    private const double PixelsPerMm = 160 / 25.4;

    // From a watch to a wall. Drivers that know no better say 0 or 1, or give the resolution in another unit.
    private const double SmallestMm = 15;
    private const double LargestMm = 3000;

    private readonly Dictionary<EventCode, Axis> _axes = [];

    public bool IsMultiTouch => _axes.ContainsKey(EventCode.ContactX);

    /// <summary>Device units per logical pixel along each axis, or null if the resolution is missing or absurd.</summary>
    public Vec2? Scale => (Along(EventCode.ContactX, EventCode.X), Along(EventCode.ContactY, EventCode.Y)) is ({ } x, { } y)
        ? new Vec2(x, y)
        : null;

    public Axis this[EventCode code]
    {
        get => _axes.GetValueOrDefault(code);
        set => _axes[code] = value;
    }

    /// <summary>A pressure as a share of its axis, or null if either is unknown.</summary>
    public double? ShareOf(EventCode code, int? value) => value is { } units && this[code] is var (min, max, _) && max > min
        ? Math.Round(Math.Clamp((units - min) / (max - min), 0, 1), 4)
        : null;

    private double? Along(EventCode multiTouch, EventCode singleTouch)
    {
        var (min, max, unitsPerMm) = _axes.GetValueOrDefault(multiTouch, this[singleTouch]);
        return unitsPerMm > 1 && (max - min) / unitsPerMm is >= SmallestMm and <= LargestMm ? unitsPerMm / PixelsPerMm : null;
    }
}
