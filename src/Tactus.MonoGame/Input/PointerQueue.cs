using System.Runtime.InteropServices;
using Microsoft.Xna.Framework.Input;

namespace Tactus.MonoGame.Input;

/// <summary>What fingers and the mouse have done since the last update, as samples in real time.</summary>
/// <param name="clock">The real time, which goes on while the game stalls.</param>
internal sealed class PointerQueue(TimeProvider clock)
{
    // No platform numbers a finger so.
    private const long MouseId = long.MinValue;
    private const double PixelsPerNotch = 50;

    private static readonly Vec2 Nowhere = (-1e6, -1e6);

    private readonly long _start = clock.GetTimestamp();
    private readonly HashSet<long> _fingers = [];

    // Locked, since Android may report touches on another thread than the game's.
    private readonly List<PointerSample> _samples = [];
    private TimeSpan _readAt;

    // The button that the mouse came down with, which alone can lift it.
    private PointerButton? _held;
    private Vec2 _cursor = Nowhere;

    public ModifierKeys Modifiers { get; set; }

    public ReportTimes Times { get; } = new();

    /// <summary>Whether a finger is down, or has been since the last update.</summary>
    public bool IsTouched
    {
        get
        {
            lock (_samples)
            {
                return _fingers.Count > 0 || _samples.Exists(static sample => sample.Kind == PointerKind.Touch);
            }
        }
    }

    private TimeSpan Now => clock.GetElapsedTime(_start);

    public static ModifierKeys ModifiersOf(in KeyboardState keys) =>
        (keys[Keys.LeftShift] == KeyState.Down || keys[Keys.RightShift] == KeyState.Down ? ModifierKeys.Shift : 0)
        | (keys[Keys.LeftControl] == KeyState.Down || keys[Keys.RightControl] == KeyState.Down ? ModifierKeys.Control : 0)
        | (keys[Keys.LeftAlt] == KeyState.Down || keys[Keys.RightAlt] == KeyState.Down ? ModifierKeys.Alt : 0)
        | (keys[Keys.LeftWindows] == KeyState.Down || keys[Keys.RightWindows] == KeyState.Down ? ModifierKeys.Meta : 0);

    /// <summary>Hands over what has happened, each sample dated by its age, and returns the real time since the last call.</summary>
    public TimeSpan MoveInto(Queue<PointerSample> taken)
    {
        lock (_samples)
        {
            var (since, now) = (_readAt, _readAt = Now);
            Times.Spread(CollectionsMarshal.AsSpan(_samples), since);
            foreach (var sample in _samples)
            {
                taken.Enqueue(sample with { Time = sample.Time - now, Modifiers = Modifiers });
            }

            _samples.Clear();
            return now - since;
        }
    }

    public void Touch(PointerPhase phase, long id, Vec2 at)
    {
        lock (_samples)
        {
            // MonoGame reports Android's cancel as the release of every finger, all at the first one's place.
            if (phase == PointerPhase.Up && _samples is [.., { Id: not MouseId, Phase: PointerPhase.Up or PointerPhase.Cancel } last]
                && last.Position == at)
            {
                _samples[^1] = last with { Phase = phase = PointerPhase.Cancel };
            }

            _ = phase is PointerPhase.Down or PointerPhase.Move ? _fingers.Add(id) : _fingers.Remove(id);
            _samples.Add(new(Now, phase, id, at));
        }
    }

    public void MoveMouse(Vec2 to)
    {
        if (to != _cursor)
        {
            _cursor = to;
            Add(Mouse(_held is null ? PointerPhase.Hover : PointerPhase.Move));
        }
    }

    public void LeaveWindow() => MoveMouse(_held is null ? Nowhere : _cursor);

    public void SetButton(PointerButton button, bool isDown)
    {
        // A second press of the held button means that its release was lost.
        if (_held == button || (isDown && _held is null))
        {
            Add(Mouse(isDown ? PointerPhase.Down : PointerPhase.Up) with { Button = button });
            _held = isDown ? button : null;
        }
    }

    /// <summary>A turn of the wheel, with y positive away from the user and x to the right.</summary>
    public void TurnWheel(Vec2 notches)
    {
        if (notches != Vec2.Zero)
        {
            Add(Mouse(PointerPhase.Scroll) with { Scroll = new Vec2(-notches.X, notches.Y) * PixelsPerNotch });
        }
    }

    public void Clear()
    {
        lock (_samples)
        {
            _samples.Clear();
            _fingers.Clear();
            Times.Clear();
            _held = null;
        }
    }

    private void Add(in PointerSample sample)
    {
        lock (_samples)
        {
            _samples.Add(sample);
        }
    }

    private PointerSample Mouse(PointerPhase phase) => new(Now, phase, MouseId, _cursor) { Kind = PointerKind.Mouse };
}
