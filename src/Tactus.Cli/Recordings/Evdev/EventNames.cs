namespace Tactus.Cli.Recordings;

/// <summary>The kernel's names for the events that bear on touch.</summary>
internal static class EventNames
{
    public static EventCode CodeOf(string name) => name switch
    {
        "SYN_REPORT" => EventCode.Report,
        "SYN_MT_REPORT" => EventCode.ContactReport,
        "SYN_DROPPED" => EventCode.Dropped,
        "BTN_LEFT" or "BTN_MOUSE" => EventCode.LeftButton,
        "BTN_TOOL_PEN" or "BTN_DIGI" => EventCode.PenTool,
        "BTN_TOOL_RUBBER" => EventCode.EraserTool,
        "BTN_TOOL_BRUSH" => EventCode.BrushTool,
        "BTN_TOOL_PENCIL" => EventCode.PencilTool,
        "BTN_TOOL_AIRBRUSH" => EventCode.AirbrushTool,
        "BTN_TOOL_FINGER" => EventCode.FingerTool,
        "BTN_TOUCH" => EventCode.Touch,
        "ABS_X" => EventCode.X,
        "ABS_Y" => EventCode.Y,
        "ABS_PRESSURE" => EventCode.Pressure,
        "ABS_MT_SLOT" => EventCode.Slot,
        "ABS_MT_TOUCH_MAJOR" => EventCode.ContactMajor,
        "ABS_MT_POSITION_X" => EventCode.ContactX,
        "ABS_MT_POSITION_Y" => EventCode.ContactY,
        "ABS_MT_TOOL_TYPE" => EventCode.ContactTool,
        "ABS_MT_TRACKING_ID" => EventCode.TrackingId,
        "ABS_MT_PRESSURE" => EventCode.ContactPressure,
        "ABS_MT_DISTANCE" => EventCode.ContactDistance,
        _ => EventCode.Other,
    };
}
