namespace Tactus.Cli.Recordings;

/// <summary>The Linux input events that bear on touch: the event's type in the high half, and its code in the low.</summary>
internal enum EventCode
{
    /// <summary>An event that is known only by a name, and does not bear on touch.</summary>
    Other = -1,

    Report = 0x0_0000,
    ContactReport = 0x0_0002,
    Dropped = 0x0_0003,
    LeftButton = 0x1_0110,
    PenTool = 0x1_0140,
    EraserTool = 0x1_0141,
    BrushTool = 0x1_0142,
    PencilTool = 0x1_0143,
    AirbrushTool = 0x1_0144,
    FingerTool = 0x1_0145,
    Touch = 0x1_014a,
    X = 0x3_0000,
    Y = 0x3_0001,
    Pressure = 0x3_0018,
    Slot = 0x3_002f,
    ContactMajor = 0x3_0030,
    ContactX = 0x3_0035,
    ContactY = 0x3_0036,
    ContactTool = 0x3_0037,
    TrackingId = 0x3_0039,
    ContactPressure = 0x3_003a,
    ContactDistance = 0x3_003b,
}

/// <summary>One Linux input event, at a time in seconds on the recorder's clock, if that was written down.</summary>
internal readonly record struct InputEvent(decimal? Seconds, EventCode Code, int Value, string Device = "", long Line = 0);

/// <summary>A finger or pen in one frame, in device units. Its key is the same from frame to frame, or null if it has none.</summary>
internal readonly record struct Contact(long? Key, Vec2 Position, PointerKind Kind, double? Pressure, bool IsPalm = false);
