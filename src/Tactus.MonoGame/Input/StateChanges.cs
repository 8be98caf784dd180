using Microsoft.Xna.Framework.Input;
using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Input;

/// <summary>Works out what happened between one polled state and the next.</summary>
internal sealed class StateChanges(PointerQueue queue)
{
    private const double UnitsPerNotch = 120;

    private Dictionary<int, Vec2> _fingers = [];
    private Dictionary<int, Vec2> _before = [];
    private MouseState? _mouse;

    /// <summary>A game that is not active still sees the mouse, which is then another window's.</summary>
    public void Note(in TouchCollection touches, Vector2 touchScale, in MouseState mouse, bool isActive)
    {
        (_before, _fingers) = (_fingers, _before);
        _fingers.Clear();
        var isTouched = touches.Count + _before.Count > 0;
        for (var i = 0; i < touches.Count; i++)
        {
            Note(touches[i], (touches[i].Position * touchScale).ToVec2());
        }

        // A game that polls the panel too may have taken the one state that showed a release.
        foreach (var (id, at) in _before)
        {
            queue.Touch(PointerPhase.Up, id, at);
        }

        if (isActive && _mouse is { } last)
        {
            Note(last, mouse, isTouched);
        }

        _mouse = mouse;
    }

    private void Note(in TouchLocation touch, Vec2 at)
    {
        var isLifted = touch.State is TouchLocationState.Released or TouchLocationState.Invalid;
        var isKnown = _before.Remove(touch.Id, out var last);
        if (isLifted ? isKnown : !isKnown || at != last)
        {
            queue.Touch(isLifted ? PointerPhase.Up : isKnown ? PointerPhase.Move : PointerPhase.Down, touch.Id, at);
        }

        if (!isLifted)
        {
            _fingers[touch.Id] = at;
        }
    }

    private void Note(in MouseState last, in MouseState now, bool isTouched)
    {
        if (now != last)
        {
            queue.MoveMouse((now.X, now.Y));
        }

        Note(PointerButton.Primary, last.LeftButton, now.LeftButton, isTouched);
        Note(PointerButton.Secondary, last.RightButton, now.RightButton, isTouched);
        Note(PointerButton.Middle, last.MiddleButton, now.MiddleButton, isTouched);
        var turn = new Vec2(now.HorizontalScrollWheelValue - last.HorizontalScrollWheelValue, now.ScrollWheelValue - last.ScrollWheelValue);
        queue.TurnWheel(turn / UnitsPerNotch);
    }

    // Windows presses the mouse for the first finger, which must not count twice.
    private void Note(PointerButton button, ButtonState last, ButtonState now, bool isTouched)
    {
        if (last != now && !(isTouched && now == ButtonState.Pressed))
        {
            queue.SetButton(button, now == ButtonState.Pressed);
        }
    }
}
