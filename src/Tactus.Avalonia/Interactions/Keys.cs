using Avalonia.Input;

namespace Tactus.Avalonia;

internal static class Keys
{
    /// <summary>Offers a key to an interaction, if that takes the key from where the focus is.</summary>
    public static void Offer(KeyEventArgs e, Interaction interaction, bool isFromContent) =>
        Offer(e, key => KeyMap.Takes(interaction, key, isFromContent) && interaction.PressKey(key));

    /// <summary>Offers a key that nobody has handled, unless it is part of a shortcut.</summary>
    public static void Offer(KeyEventArgs e, Func<InteractionKey, bool> press)
    {
        var key = Read(e.Key);
        if (key is not null && !e.Handled && (key == InteractionKey.Escape || e.KeyModifiers is KeyModifiers.None or KeyModifiers.Shift))
        {
            e.Handled = press(key.Value);
        }
    }

    public static InteractionKey? Read(Key key) => key switch
    {
        Key.Left => InteractionKey.Left,
        Key.Right => InteractionKey.Right,
        Key.Up => InteractionKey.Up,
        Key.Down => InteractionKey.Down,
        Key.PageUp => InteractionKey.PageUp,
        Key.PageDown => InteractionKey.PageDown,
        Key.Home => InteractionKey.Home,
        Key.End => InteractionKey.End,
        Key.Space => InteractionKey.Space,
        Key.Enter => InteractionKey.Enter,
        Key.Escape => InteractionKey.Escape,
        Key.Tab => InteractionKey.Tab,
        Key.Add or Key.OemPlus => InteractionKey.Plus,
        Key.Subtract or Key.OemMinus => InteractionKey.Minus,
        _ => null,
    };

    /// <summary>The modifier that a key is. Platforms differ on whether its own event counts it as held.</summary>
    public static KeyModifiers ModifierOf(Key key) => key switch
    {
        Key.LeftCtrl or Key.RightCtrl => KeyModifiers.Control,
        Key.LeftAlt or Key.RightAlt => KeyModifiers.Alt,
        _ => KeyModifiers.None,
    };
}
