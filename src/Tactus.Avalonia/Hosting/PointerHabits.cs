using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Pointer = Avalonia.Input.Pointer;

namespace Tactus.Avalonia;

/// <summary>What can be told of how any control treats a pointer, without knowing its type.</summary>
/// <remarks>Avalonia does not publish these facts. Where one cannot be read, the answer is no, and the control needs a role.</remarks>
internal static class PointerHabits
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly FieldInfo? Handlers = typeof(Interactive).GetField("_eventHandlers", Hidden);
    private static readonly PropertyInfo? CaptureSource = typeof(Pointer).GetProperty("CaptureSource", Hidden);
    private static readonly ConcurrentDictionary<(Type, string), bool> Overrides = [];

    /// <summary>Whether it listens to a pointer's moves, as whatever drags must, and whatever follows a hover.</summary>
    public static bool ListensToMoves(Control control) =>
        IsOverridden(control, "OnPointerMoved") || HasHandler(control, InputElement.PointerMovedEvent);

    /// <summary>Whether its class follows a pointer from press to release. An app's handlers on a plain control may only watch.</summary>
    public static bool IsBuiltToDrag(Control control) =>
        ClassListens(control, "OnPointerMoved", InputElement.PointerMovedEvent)
        && ClassListens(control, "OnPointerPressed", InputElement.PointerPressedEvent)
        && ClassListens(control, "OnPointerReleased", InputElement.PointerReleasedEvent);

    /// <summary>Whether somebody has asked for the capture, as opposed to having it from the press.</summary>
    public static bool IsCapturedOnPurpose(IPointer pointer) =>
        pointer is Pointer { Captured: not null } && CaptureSource?.GetValue(pointer)?.ToString() == "Explicit";

    private static bool ClassListens(Control control, string method, RoutedEvent routedEvent) =>
        IsOverridden(control, method)
        || (control is TemplatedControl && SubscriptionsOf(control, routedEvent).Cast<object>().Any(each => IsOwn(control, each)));

    private static bool HasHandler(Control control, RoutedEvent routedEvent) => SubscriptionsOf(control, routedEvent).Count > 0;

    private static ICollection SubscriptionsOf(Control control, RoutedEvent routedEvent) =>
        (Handlers?.GetValue(control) as IDictionary)?[routedEvent] as ICollection ?? Array.Empty<object>();

    [DynamicDependency("Handler", "Avalonia.Interactivity.Interactive.EventSubscription", "Avalonia.Base")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The member is kept by name.")]
    private static bool IsOwn(Control control, object subscription) =>
        (subscription.GetType().GetProperty("Handler")?.GetValue(subscription) as Delegate)?.Target == control;

    [DynamicDependency("OnPointerPressed", typeof(InputElement))]
    [DynamicDependency("OnPointerMoved", typeof(InputElement))]
    [DynamicDependency("OnPointerReleased", typeof(InputElement))]
    [UnconditionalSuppressMessage("Trimming", "IL2080", Justification = "The methods are kept by name, and with them their overrides.")]
    private static bool IsOverridden(Control control, string method) => Overrides.GetOrAdd((control.GetType(), method), static key =>
        key.Item1.GetMethods(Hidden).Any(found =>
            found.Name == key.Item2 && found.IsVirtual && found.DeclaringType?.IsSubclassOf(typeof(Control)) == true));
}
