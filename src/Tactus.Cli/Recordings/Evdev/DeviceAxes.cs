namespace Tactus.Cli.Recordings;

/// <summary>What a device says of one axis, and the value that this had as the recording began, if that was written down.</summary>
internal readonly record struct Axis(double Min, double Max, int UnitsPerMm, int? Value = null);

/// <summary>What a device says of its axes, and what follows from that if it can be believed.</summary>
internal sealed class DeviceAxes
{
    private const double PixelsPerMm = 160 / 25.4;

    // From a watch to a wall. Drivers that know no better say 0 or 1, or give the resolution in another unit.
    private const double SmallestMm = 15;
    private const double LargestMm = 3000;

    private readonly Dictionary<EventCode, Axis> _axes = [];

    public bool IsMultiTouch => _axes.ContainsKey(EventCode.ContactX);

    /// <summary>Whether it lists the touch button. One that does not may have it all the same.</summary>
    public bool HasTouchButton { get; set; }

    /// <summary>Device units per logical pixel along each axis, or null if the resolution is missing or absurd.</summary>
    public Vec2? Scale => (Along(EventCode.ContactX, EventCode.X), Along(EventCode.ContactY, EventCode.Y)) is ({ } x, { } y)
        ? new Vec2(x, y)
        : null;

    public Axis this[EventCode code]
    {
        get => _axes.GetValueOrDefault(code);
        set => _axes[code] = value;
    }

    public void SetRange(EventCode code, int min, int max, int unitsPerMm) => this[code] = new(min, max, unitsPerMm, this[code].Value);

    /// <summary>Takes the values at the start from the recording's own header, where this is a description from elsewhere.</summary>
    public void TakeValuesOf(DeviceAxes header)
    {
        foreach (var (code, axis) in header._axes.Where(each => each.Value.Value is not null).ToList())
        {
            this[code] = this[code] with { Value = axis.Value };
        }
    }

    /// <summary>A pressure as a share of its axis, or null if either is unknown.</summary>
    public double? ShareOf(EventCode code, int? value) => value is { } units && this[code] is var (min, max, _, _) && max > min
        ? Math.Round(Math.Clamp((units - min) / (max - min), 0, 1), 4)
        : null;

    private double? Along(EventCode multiTouch, EventCode singleTouch)
    {
        var (min, max, unitsPerMm, _) = _axes.GetValueOrDefault(multiTouch, this[singleTouch]);
        return unitsPerMm > 1 && (max - min) / unitsPerMm is >= SmallestMm and <= LargestMm ? unitsPerMm / PixelsPerMm : null;
    }
}
