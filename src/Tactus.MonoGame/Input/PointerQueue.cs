using Microsoft.Xna.Framework.Input;

namespace Tactus.MonoGame.Input;

/// <summary>What fingers and the mouse have done since the last update, as samples that still lack their time.</summary>
internal sealed class PointerQueue
{
    // No platform numbers a finger so.
    private const long MouseId = long.MinValue;
    private const double PixelsPerNotch = 50;

    private static readonly Vec2 Nowhere = (-1e6, -1e6);

    private readonly Queue<PointerSample> _samples = new();

    // The button that the mouse came down with, which alone can lift it.
    private PointerButton? _held;
    private Vec2 _cursor = Nowhere;

    public ModifierKeys Modifiers { get; set; }

    public static ModifierKeys ModifiersOf(in KeyboardState keys) =>
        (keys[Keys.LeftShift] == KeyState.Down || keys[Keys.RightShift] == KeyState.Down ? ModifierKeys.Shift : 0)
        | (keys[Keys.LeftControl] == KeyState.Down || keys[Keys.RightControl] == KeyState.Down ? ModifierKeys.Control : 0)
        | (keys[Keys.LeftAlt] == KeyState.Down || keys[Keys.RightAlt] == KeyState.Down ? ModifierKeys.Alt : 0)
        | (keys[Keys.LeftWindows] == KeyState.Down || keys[Keys.RightWindows] == KeyState.Down ? ModifierKeys.Meta : 0);

    public bool TryTake(out PointerSample sample)
    {
        var hasAny = _samples.TryDequeue(out sample);
        sample = sample with { Modifiers = Modifiers };
        return hasAny;
    }

    public void Touch(PointerPhase phase, long id, Vec2 at) => _samples.Enqueue(new(default, phase, id, at));

    public void MoveMouse(Vec2 to)
    {
        if (to != _cursor)
        {
            _cursor = to;
            _samples.Enqueue(Mouse(_held is null ? PointerPhase.Hover : PointerPhase.Move));
        }
    }

    public void LeaveWindow() => MoveMouse(_held is null ? Nowhere : _cursor);

    public void SetButton(PointerButton button, bool isDown)
    {
        // A second press of the held button means that its release was lost.
        if (_held == button || (isDown && _held is null))
        {
            _samples.Enqueue(Mouse(isDown ? PointerPhase.Down : PointerPhase.Up) with { Button = button });
            _held = isDown ? button : null;
        }
    }

    /// <summary>A turn of the wheel, with y positive away from the user and x to the right.</summary>
    public void TurnWheel(Vec2 notches)
    {
        if (notches != Vec2.Zero)
        {
            _samples.Enqueue(Mouse(PointerPhase.Scroll) with { Scroll = new Vec2(-notches.X, notches.Y) * PixelsPerNotch });
        }
    }

    public void Clear()
    {
        _samples.Clear();
        _held = null;
    }

    private PointerSample Mouse(PointerPhase phase) => new(default, phase, MouseId, _cursor) { Kind = PointerKind.Mouse };
}
