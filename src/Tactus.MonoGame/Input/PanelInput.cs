using Microsoft.Xna.Framework.Input.Touch;

namespace Tactus.MonoGame.Input;

/// <summary>
/// Hears each touch as MonoGame's touch panel gets it. Polling the panel would age its touches, so that the game's own polling
/// would miss presses and releases.
/// </summary>
internal sealed class PanelInput : IDisposable
{
    // The panel's id for the mouse, when the game has it stand in for a finger.
    private const int MouseId = 1;

    private readonly TouchPanelState _panel;
    private readonly PointerQueue _queue;
    private readonly Func<Vector2> _scale;

    /// <param name="panel">The window's panel.</param>
    /// <param name="queue">Gets the touches, on whichever thread the platform reports them.</param>
    /// <param name="scale">Gives the window's pixels for each of the panel's, which are the back buffer's.</param>
    public PanelInput(TouchPanelState panel, PointerQueue queue, Func<Vector2> scale)
    {
        (_panel, _queue, _scale) = (panel, queue, scale);
        panel.OnTouchEvent += OnTouch;
    }

    public void Dispose() => _panel.OnTouchEvent -= OnTouch;

    // Android's earlier points come without the offset of the game's view, so they would lie beside the stroke.
    private void OnTouch(object? sender, TouchLocation touch)
    {
        if (touch.Id != MouseId && !touch.IsHighFrequencyEvent())
        {
            var phase = touch.State switch
            {
                TouchLocationState.Pressed => PointerPhase.Down,
                TouchLocationState.Moved => PointerPhase.Move,
                _ => PointerPhase.Up,
            };
            _queue.Touch(phase, touch.Id, (touch.Position * _scale()).ToVec2());
        }
    }
}
