using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Reads Avalonia's pointer events as samples.</summary>
internal static class Samples
{
    /// <summary>Whether an event happened here. A popup's events are also routed through its window, but it has its own host.</summary>
    public static bool Owns(this GestureHost host, PointerEventArgs e) => TopLevel.GetTopLevel(e.Source as Visual) == host.TopLevel;

    public static PointerSample Read(this GestureHost host, PointerEventArgs e, PointerPhase phase) =>
        new(host.Time.TimeOf(TimeSpan.FromMilliseconds((double)e.Timestamp)), phase, e.Pointer.Id, e.GetPosition(host.TopLevel).ToVec2())
        {
            Kind = e.Pointer.Type switch
            {
                PointerType.Mouse => PointerKind.Mouse,
                PointerType.Pen => PointerKind.Pen,
                _ => PointerKind.Touch,
            },
            Modifiers = e.KeyModifiers.ToModifierKeys(),
            Pressure = PressureOf(e.Pointer, e.Properties),
        };

    /// <summary>The button of a press, or null for the back and forward buttons, which make no gestures.</summary>
    public static PointerButton? ButtonOf(PointerPressedEventArgs e) => e.Properties.PointerUpdateKind switch
    {
        PointerUpdateKind.XButton1Pressed or PointerUpdateKind.XButton2Pressed => null,
        PointerUpdateKind.MiddleButtonPressed => PointerButton.Middle,
        PointerUpdateKind.RightButtonPressed => PointerButton.Secondary,
        _ => e.Properties.IsBarrelButtonPressed ? PointerButton.Secondary : PointerButton.Primary,
    };

    /// <summary>Avalonia reports one half for a mouse, and for a screen that cannot measure pressure.</summary>
    public static double? PressureOf(IPointer pointer, in PointerPointProperties properties) =>
        float.IsFinite(properties.Pressure) && (pointer.Type == PointerType.Pen || properties.Pressure != 0.5f)
            ? Math.Clamp(properties.Pressure, 0, 1)
            : null;

    public static ModifierKeys ToModifierKeys(this KeyModifiers keys) =>
        ((keys & KeyModifiers.Shift) != 0 ? ModifierKeys.Shift : 0)
        | ((keys & KeyModifiers.Control) != 0 ? ModifierKeys.Control : 0)
        | ((keys & KeyModifiers.Alt) != 0 ? ModifierKeys.Alt : 0)
        | ((keys & KeyModifiers.Meta) != 0 ? ModifierKeys.Meta : 0);
}
