using Microsoft.Xna.Framework.Input;

namespace Tactus.MonoGame.Input;

/// <summary>Works out what the mouse did between one polled state and the next.</summary>
internal sealed class MouseChanges(PointerQueue queue)
{
    private const double UnitsPerNotch = 120;

    private MouseState? _last;

    /// <param name="now">The state.</param>
    /// <param name="isActive">A game that is not active still sees the mouse, which is then another window's.</param>
    /// <param name="isTouched">Windows presses the mouse for the first finger, which must not count twice.</param>
    public void Note(in MouseState now, bool isActive, bool isTouched)
    {
        queue.Times.IsMousePolled = true;
        if (isActive && _last is { } last && now != last)
        {
            queue.MoveMouse((now.X, now.Y));
            Note(PointerButton.Primary, last.LeftButton, now.LeftButton, isTouched);
            Note(PointerButton.Secondary, last.RightButton, now.RightButton, isTouched);
            Note(PointerButton.Middle, last.MiddleButton, now.MiddleButton, isTouched);
            Vec2 turn = (now.HorizontalScrollWheelValue - last.HorizontalScrollWheelValue, now.ScrollWheelValue - last.ScrollWheelValue);
            queue.TurnWheel(turn / UnitsPerNotch);
        }

        _last = now;
    }

    private void Note(PointerButton button, ButtonState last, ButtonState now, bool isTouched)
    {
        if (last != now && !(isTouched && now == ButtonState.Pressed))
        {
            queue.SetButton(button, now == ButtonState.Pressed);
        }
    }
}
