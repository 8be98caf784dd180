using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>The default buttons that Enter presses, and the cancel buttons that Escape does.</summary>
internal static class KeyButtons
{
    /// <summary>The buttons within a visual that Avalonia would let a key press.</summary>
    public static List<Button> For(Key key, Visual within) =>
    [
        .. within.GetVisualDescendants().OfType<Button>().Where(button =>
            (key == Key.Enter ? button.IsDefault : button.IsCancel)
            && button is { IsEffectivelyVisible: true, IsEffectivelyEnabled: true }),
    ];

    /// <summary>Clicks a button through its automation peer, which is the one public way to do so.</summary>
    public static void Press(this Button button)
    {
        var peer = ControlAutomationPeer.CreatePeerForElement(button);
        peer.GetProvider<IInvokeProvider>()?.Invoke();
        peer.GetProvider<IToggleProvider>()?.Toggle();
    }
}
