using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Logging;
using Pointer = Avalonia.Input.Pointer;

namespace Tactus.Avalonia;

/// <summary>What can be told of how any control treats a pointer, without knowing its type.</summary>
/// <remarks>Avalonia does not publish these facts. Where one cannot be read, the answer is no, and the control needs a role.</remarks>
internal static class PointerHabits
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly FieldInfo? Handlers = typeof(Interactive).GetField("_eventHandlers", Hidden);
    private static readonly PropertyInfo? CaptureSource = typeof(Pointer).GetProperty("CaptureSource", Hidden);
    private static readonly MethodInfo OnPressed = typeof(InputElement).GetMethod("OnPointerPressed", Hidden)!;
    private static readonly MethodInfo OnMoved = typeof(InputElement).GetMethod("OnPointerMoved", Hidden)!;
    private static readonly MethodInfo OnReleased = typeof(InputElement).GetMethod("OnPointerReleased", Hidden)!;
    private static readonly ConcurrentDictionary<(Type, MethodInfo), bool> Overrides = [];
    private static bool HasWarned;

    /// <summary>Whether it listens to a pointer's moves, as whatever drags must, and whatever follows a hover.</summary>
    public static bool ListensToMoves(Control control) =>
        IsOverridden<PointerEventArgs>(control, OnMoved) || HasHandler(control, InputElement.PointerMovedEvent);

    /// <summary>Whether its class follows a pointer from press to release. An app's handlers on a plain control may only watch.</summary>
    public static bool IsBuiltToDrag(Control control) =>
        ClassListens(control, OnMoved, InputElement.PointerMovedEvent)
        && ClassListens(control, OnPressed, InputElement.PointerPressedEvent)
        && ClassListens(control, OnReleased, InputElement.PointerReleasedEvent);

    /// <summary>Whether somebody has asked for the capture, as opposed to having it from the press.</summary>
    public static bool IsCapturedOnPurpose(IPointer pointer) =>
        pointer is Pointer { Captured: not null } && CaptureSource?.GetValue(pointer)?.ToString() == "Explicit";

    private static bool ClassListens<T>(Control control, MethodInfo method, RoutedEvent<T> routedEvent)
        where T : PointerEventArgs =>
        IsOverridden<T>(control, method)
        || (control is TemplatedControl && SubscriptionsOf(control, routedEvent).Cast<object>().Any(each => IsOwn(control, each)));

    private static bool HasHandler(Control control, RoutedEvent routedEvent) => SubscriptionsOf(control, routedEvent).Count > 0;

    private static ICollection SubscriptionsOf(Control control, RoutedEvent routedEvent) =>
        (Handlers?.GetValue(control) as IDictionary)?[routedEvent] as ICollection ?? Array.Empty<object>();

    [DynamicDependency("Handler", "Avalonia.Interactivity.Interactive.EventSubscription", "Avalonia.Base")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The member is kept by name.")]
    private static bool IsOwn(Control control, object subscription) =>
        (subscription.GetType().GetProperty("Handler")?.GetValue(subscription) as Delegate)?.Target == control;

    // An app that is compiled ahead of time cannot list a class's methods, but can name the method that a virtual call would reach.
    private static bool IsOverridden<T>(Control control, MethodInfo method) => Overrides.GetOrAdd(
        (control.GetType(), method),
        static (key, control) => DiagnosticMethodInfo.Create(key.Item2.CreateDelegate<Action<T>>(control)) is { } reached
            ? reached.DeclaringTypeName != typeof(InputElement).FullName && reached.DeclaringTypeName != typeof(Control).FullName
            : WarnOnce(control),
        control);

    private static bool WarnOnce(Control control)
    {
        if (!Interlocked.Exchange(ref HasWarned, true))
        {
            Logger.TryGet(LogEventLevel.Warning, "Tactus")?.Log(
                control,
                "This build hides which controls follow a pointer. Set Touch.NativeRole on those that drag, or StackTraceSupport.");
        }

        return false;
    }
}
