using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>A ring that closes as a <see cref="PullToRefresh"/> is pulled, and turns while it refreshes.</summary>
internal sealed class RefreshSpinner : Control
{
    private const double RadiusPx = 11;
    private const double TurnsPerSecond = 1.1;

    private readonly PullToRefresh _owner;
    private readonly IFrameClock _frames;
    private bool _isFrameRequested;

    public RefreshSpinner(PullToRefresh owner)
    {
        (_owner, _frames, ClipToBounds) = (owner, owner.Frames(), true);
        owner.Interaction.Moved.Subscribe(_ => Redraw());
        owner.Gestures().Presence.Subscribe(_ => Redraw());
    }

    private bool Turns => _owner.Interaction.IsRefreshing.Value && !_frames.ReducedMotion;

    public override void Render(DrawingContext context)
    {
        var pull = _owner.Interaction;
        var share = Math.Min(1, pull.Distance.Value / pull.Threshold);
        if (share <= 0)
        {
            return;
        }

        // A full ring says that letting go refreshes.
        var start = Math.Tau * ((Turns ? _frames.Now.TotalSeconds * TurnsPerSecond : 0) - 0.25);
        var sweep = Math.Tau * (pull.IsRefreshing.Value ? 0.75 : share < 1 ? 0.85 * share : 0.999);
        var arc = new StreamGeometry();
        using (var path = arc.Open())
        {
            path.BeginFigure(At(start), isFilled: false);
            path.ArcTo(At(start + sweep), new Size(RadiusPx, RadiusPx), 0, sweep > Math.PI, SweepDirection.Clockwise);
            path.EndFigure(isClosed: false);
        }

        using (context.PushOpacity(share))
        {
            context.DrawGeometry(null, new Pen(_owner.Foreground, 2.5, lineCap: PenLineCap.Round), arc);
        }
    }

    private Point At(double angle) => new Rect(Bounds.Size).Center + (new Point(Math.Cos(angle), Math.Sin(angle)) * RadiusPx);

    private void Redraw()
    {
        InvalidateVisual();
        if (Turns && !_isFrameRequested)
        {
            _isFrameRequested = true;
            _frames.RequestFrame(() =>
            {
                _isFrameRequested = false;
                Redraw();
            });
        }
    }
}
