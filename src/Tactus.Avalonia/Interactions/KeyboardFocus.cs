using Avalonia.Input;
using Avalonia.Interactivity;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>Tells the focus that the keyboard moves from that which a pointer or the app does.</summary>
internal static class KeyboardFocus
{
    /// <summary>Reports each control within another that a key gives the focus to, until the result is disposed.</summary>
    public static IDisposable OnKeyboardFocus(this Control within, Action<Control> focused)
    {
        // A list box does not say how it moved the focus, so whatever moves it during a key press counts.
        var (bag, isInKey) = (new DisposeBag(), false);
        within.AddDisposableHandler(
            InputElement.KeyDownEvent,
            (_, e) => isInKey = e.Route == RoutingStrategies.Tunnel,
            RoutingStrategies.Tunnel | RoutingStrategies.Bubble,
            handledEventsToo: true).AddTo(bag);
        within.On(InputElement.GotFocusEvent)
            .Where(e => isInKey || e.NavigationMethod is NavigationMethod.Tab or NavigationMethod.Directional)
            .Subscribe(e => focused((Control)e.Source!))
            .AddTo(bag);
        return bag;
    }
}
