using Microsoft.Xna.Framework.Input;
using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Input;

/// <summary>Reads MonoGame's own <see cref="TouchPanel"/> and <see cref="Mouse"/>, on every platform but DesktopGL.</summary>
internal sealed class PolledInput(Game game, PointerQueue queue) : IInputSource
{
    private readonly MouseChanges _mouse = new(queue);
    private readonly PanelInput _panel = new(TouchPanel.GetState(game.Window), queue, () => TouchScale(game.Window.ClientBounds));

    public void Poll()
    {
        queue.Modifiers = PointerQueue.ModifiersOf(Keyboard.GetState());
        _mouse.Note(Mouse.GetState(), game.IsActive, queue.IsTouched);
    }

    public void Dispose() => _panel.Dispose();

    private static Vector2 TouchScale(Rectangle window) => TouchPanel.DisplayWidth > 0 && TouchPanel.DisplayHeight > 0
        ? new Vector2((float)window.Width / TouchPanel.DisplayWidth, (float)window.Height / TouchPanel.DisplayHeight)
        : Vector2.One;
}
