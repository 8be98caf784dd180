using Avalonia.Input;
using Avalonia.Interactivity;

namespace Tactus.Avalonia;

/// <summary>Reads a wheel event, which some back ends also use for what fingers do on a trackpad, each in units of its own.</summary>
internal sealed class WheelUnits
{
    // As far as a ScrollViewer goes.
    private const double PixelsPerNotch = 50;

    // A browser reports a pinch as a wheel with Control, of this many pixels times the logarithm of its scale.
    private const double PinchPx = 100;
    private const double LeastNotchPx = 40;

    private bool _isControlDown;
    private TimeSpan? _fingersUntil;

    public WheelUnits(TopLevel topLevel)
    {
        IsWayland = topLevel.PlatformImpl?.GetType().Assembly.GetName().Name == "Avalonia.Wayland";
        topLevel.AddHandler(InputElement.KeyDownEvent, (_, e) => NoteKey(e, isDown: true), RoutingStrategies.Tunnel, true);
        topLevel.AddHandler(InputElement.KeyUpEvent, (_, e) => NoteKey(e, isDown: false), RoutingStrategies.Tunnel, true);
    }

    /// <summary>Whether the back end is Wayland's, which passes a touchpad's pixels on as if they were notches.</summary>
    public bool IsWayland { get; set; }

    /// <param name="sample">The event's time, place and keys.</param>
    /// <param name="e">The event.</param>
    /// <param name="quiet">The pause that ends a burst.</param>
    public PointerSample Complete(PointerSample sample, PointerWheelEventArgs e, TimeSpan quiet)
    {
        var delta = e is { KeyModifiers: KeyModifiers.Shift, Delta.X: 0 } ? new Vec2(e.Delta.Y, 0) : (e.Delta.X, e.Delta.Y);
        var isPixels = IsWayland && (sample.Time < _fingersUntil || !IsTurnOfWheel(delta));
        _fingersUntil = isPixels ? sample.Time + quiet : null;
        var scroll = isPixels ? delta : delta * PixelsPerNotch;

        // Control may have gone down while another window had the keys, so what looks like a notch counts as one.
        return e.KeyModifiers == KeyModifiers.Control && !_isControlDown && !IsWayland && Math.Abs(scroll.Y) < LeastNotchPx
            ? sample with { Phase = PointerPhase.Magnify, Scale = Math.Exp(scroll.Y / PinchPx), Modifiers = default }
            : sample with { Scroll = scroll };
    }

    // A wheel reports whole notches, or eighths of one, and at most two at a time.
    private static bool IsTurnOfWheel(Vec2 delta) => delta.Length <= 2 && delta.X * delta.Y == 0 && double.IsInteger(delta.Length * 8);

    private void NoteKey(KeyEventArgs e, bool isDown) =>
        _isControlDown = e.Key is Key.LeftCtrl or Key.RightCtrl ? isDown : e.KeyModifiers.HasFlag(KeyModifiers.Control);
}
