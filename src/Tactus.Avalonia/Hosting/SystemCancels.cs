using System.Reflection;
using Avalonia.Input;
using Avalonia.Input.Raw;

namespace Tactus.Avalonia;

/// <summary>
/// Hears the system take a finger or a pen away. No routed event says so: a cancelled finger only loses its capture, if it has one,
/// and before Avalonia 12.1.6 a cancelled pen raises nothing at all.
/// </summary>
internal static class SystemCancels
{
    private static readonly PropertyInfo? RawInput = typeof(global::Avalonia.Platform.ITopLevelImpl).GetProperty("Input");

    private static readonly Func<RawPointerEventArgs, RawPointerEventType>? TypeOf =
        typeof(RawPointerEventArgs).GetProperty("Type")?.GetMethod?.CreateDelegate<Func<RawPointerEventArgs, RawPointerEventType>>();

    private static readonly PropertyInfo? Device = typeof(RawInputEventArgs).GetProperty("Device");

    /// <summary>Calls back with the kind of pointer that was cancelled, after Avalonia has acted on the event.</summary>
    public static void Listen(TopLevel topLevel, Action<PointerType> cancelled)
    {
        if (topLevel.PlatformImpl is { } platform && RawInput?.GetValue(platform) is Action<RawInputEventArgs> avalonia)
        {
            RawInput.SetValue(platform, avalonia + Hear);
        }

        void Hear(RawInputEventArgs e)
        {
            switch (e is RawPointerEventArgs pointer ? TypeOf?.Invoke(pointer) : null)
            {
                case RawPointerEventType.TouchCancel:
                    cancelled(PointerType.Touch);
                    break;
                case RawPointerEventType.LeaveWindow when Device?.GetValue(e) is IPenDevice:
                    cancelled(PointerType.Pen);
                    break;
            }
        }
    }
}
