using System.Reflection;
using Avalonia.Input;

namespace Tactus.Avalonia;

/// <summary>Reads Avalonia's pointer events as samples.</summary>
internal static class Samples
{
    private static readonly FieldInfo? EarlierPoints =
        typeof(PointerEventArgs).GetField("_previousPoints", BindingFlags.Instance | BindingFlags.NonPublic);

    /// <summary>False for a move that surely has no earlier points. Asking Avalonia for them allocates even then.</summary>
    public static bool MayBeCoalesced(PointerEventArgs e) => EarlierPoints is null || EarlierPoints.GetValue(e) is not null;

    /// <summary>Whether an event happened here. A popup's events are also routed through its window, but it has its own host.</summary>
    public static bool Owns(this GestureHost host, PointerEventArgs e) => TopLevel.GetTopLevel(e.Source as Visual) == host.TopLevel;

    public static PointerSample Read(this GestureHost host, PointerEventArgs e, PointerPhase phase) =>
        new PointerSample(
            host.Time.TimeOf(TimeSpan.FromMilliseconds((double)e.Timestamp)), phase, e.Pointer.Id, e.GetPosition(host.TopLevel).ToVec2())
        {
            Kind = e.Pointer.Type switch
            {
                PointerType.Mouse => PointerKind.Mouse,
                PointerType.Pen => PointerKind.Pen,
                _ => PointerKind.Touch,
            },
            Modifiers = e.KeyModifiers.ToModifierKeys(),
        }.With(e.Properties);

    /// <summary>The button of a press, or null for the back and forward buttons, which make no gestures.</summary>
    public static PointerButton? ButtonOf(PointerPressedEventArgs e) => e.Properties.PointerUpdateKind switch
    {
        // A browser's eraser is button 5, which Avalonia reports as the back button.
        PointerUpdateKind.XButton1Pressed or PointerUpdateKind.XButton2Pressed => e.Properties.IsEraser ? PointerButton.Primary : null,
        PointerUpdateKind.MiddleButtonPressed => PointerButton.Middle,
        PointerUpdateKind.RightButtonPressed => PointerButton.Secondary,
        _ => e.Properties.IsBarrelButtonPressed ? PointerButton.Secondary : PointerButton.Primary,
    };

    /// <summary>Whether an event is the release of the mouse button that began a press. While another is held, that is a move.</summary>
    public static bool Releases(PointerEventArgs e, PointerButton button) => e.Pointer.Type == PointerType.Mouse
        && (e.Properties.PointerUpdateKind, button) is (PointerUpdateKind.LeftButtonReleased, PointerButton.Primary)
            or (PointerUpdateKind.RightButtonReleased, PointerButton.Secondary)
            or (PointerUpdateKind.MiddleButtonReleased, PointerButton.Middle);

    /// <summary>Avalonia reports a pressure of one half, and no tilt and no size, for a device that cannot measure them.</summary>
    public static PointerSample With(this PointerSample sample, in PointerPointProperties device) => sample with
    {
        Pressure = float.IsFinite(device.Pressure) && (sample.Kind == PointerKind.Pen || device.Pressure != 0.5f)
            ? Math.Clamp(device.Pressure, 0, 1)
            : null,
        Tilt = sample.Kind == PointerKind.Pen && float.IsFinite(device.XTilt + device.YTilt)
            ? new Vec2(Math.Clamp(device.XTilt, -90, 90), Math.Clamp(device.YTilt, -90, 90))
            : null,
        IsEraser = device.IsEraser || device.IsInverted,
        ContactSize = device.ContactRect is { Width: > 0 and < 1e6, Height: > 0 and < 1e6 } patch
            ? new Vec2(patch.Width, patch.Height)
            : null,
    };

    public static ModifierKeys ToModifierKeys(this KeyModifiers keys) =>
        ((keys & KeyModifiers.Shift) != 0 ? ModifierKeys.Shift : 0)
        | ((keys & KeyModifiers.Control) != 0 ? ModifierKeys.Control : 0)
        | ((keys & KeyModifiers.Alt) != 0 ? ModifierKeys.Alt : 0)
        | ((keys & KeyModifiers.Meta) != 0 ? ModifierKeys.Meta : 0);
}
