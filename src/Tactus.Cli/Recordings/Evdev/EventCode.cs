namespace Tactus.Cli.Recordings;

/// <summary>The Linux input events that bear on touch: the event's type in the high half, and its code in the low.</summary>
internal enum EventCode
{
    Report = 0x0_0000,
    ContactReport = 0x0_0002,
    Dropped = 0x0_0003,
    LeftButton = 0x1_0110,
    PenTool = 0x1_0140,
    Touch = 0x1_014a,
    X = 0x3_0000,
    Y = 0x3_0001,
    Slot = 0x3_002f,
    ContactMajor = 0x3_0030,
    ContactX = 0x3_0035,
    ContactY = 0x3_0036,
    TrackingId = 0x3_0039,
    ContactPressure = 0x3_003a,
}

/// <summary>One Linux input event, at a time in seconds on the recorder's clock.</summary>
internal readonly record struct InputEvent(decimal Seconds, EventCode Code, int Value, string Device = "");

/// <summary>A finger in one frame, in device units. Its key is the same from frame to frame, or null if the device gives none.</summary>
internal readonly record struct Contact(long? Key, Vec2 Position, PointerKind Kind = PointerKind.Touch);
