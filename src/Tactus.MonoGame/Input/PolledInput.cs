using Microsoft.Xna.Framework.Input;
using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Input;

/// <summary>Reads MonoGame's own <see cref="TouchPanel"/> and <see cref="Mouse"/>, on every platform but DesktopGL.</summary>
internal sealed class PolledInput(Game game, PointerQueue queue) : IInputSource
{
    private readonly StateChanges _changes = new(queue);

    public void Poll()
    {
        // The panel counts in the back buffer's pixels, and the mouse in the window's.
        var window = game.Window.ClientBounds;
        var touchScale = TouchPanel.DisplayWidth > 0 && TouchPanel.DisplayHeight > 0
            ? new Vector2((float)window.Width / TouchPanel.DisplayWidth, (float)window.Height / TouchPanel.DisplayHeight)
            : Vector2.One;
        queue.Modifiers = PointerQueue.ModifiersOf(Keyboard.GetState());
        _changes.Note(TouchPanel.GetState(), touchScale, Mouse.GetState(), game.IsActive);
    }
}
