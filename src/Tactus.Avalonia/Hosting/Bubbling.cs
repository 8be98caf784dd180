using System.Runtime.CompilerServices;
using Avalonia.Input;
using Avalonia.Interactivity;

namespace Tactus.Avalonia;

/// <summary>Follows a pointer event on its way back up the tree, to see what each control makes of it.</summary>
/// <remarks>An event's route is fixed before it tunnels, so a handler that is added then would come too late.</remarks>
internal static class Bubbling
{
    private static readonly ConditionalWeakTable<RoutedEventArgs, Action<Control>> Followers = [];

    static Bubbling()
    {
        RoutedEvent[] events = [InputElement.PointerPressedEvent, InputElement.PointerMovedEvent, InputElement.PointerWheelChangedEvent];
        foreach (var routedEvent in events)
        {
            routedEvent.AddClassHandler(typeof(Control), Pass, RoutingStrategies.Bubble, handledEventsToo: true);
        }
    }

    /// <summary>Calls back at each control, after the control's class has had the event and before its other handlers.</summary>
    public static void Follow(RoutedEventArgs e, Action<Control> passed) =>
        Followers.AddOrUpdate(e, Followers.TryGetValue(e, out var earlier) ? earlier + passed : passed);

    private static void Pass(object? sender, RoutedEventArgs e)
    {
        if (Followers.TryGetValue(e, out var passed))
        {
            passed((Control)sender!);
        }
    }
}
