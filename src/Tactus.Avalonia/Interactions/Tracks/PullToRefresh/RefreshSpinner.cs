using Avalonia.Media;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>In the template of a <see cref="PullToRefresh"/>: a ring that closes with the pull, and turns during the refresh.</summary>
public sealed class RefreshSpinner : Control
{
    private const double RadiusPx = 11;
    private const double TurnsPerSecond = 1.1;

    private readonly DisposeBag _whileShown = new();
    private bool _isFrameRequested;

    private PullToRefresh? Owner => TemplatedParent as PullToRefresh;

    private bool Turns => Owner is { Interaction.IsRefreshing.Value: true } owner && !owner.Frames().ReducedMotion;

    private bool IsInSight => this.Shows(this.ToRoot(this.OwnBox().Center)) && Reach.Of(this)?.IsBehindPanel(this) == false;

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        if (Owner is not { Interaction: var pull, IndicatorHeight: > 0 } owner)
        {
            return;
        }

        var share = Math.Min(1, owner.IndicatorHeight / pull.Threshold);

        // A full ring says that letting go refreshes.
        var start = Math.Tau * ((Turns ? owner.Frames().Now.TotalSeconds * TurnsPerSecond : 0) - 0.25);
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
            context.DrawGeometry(null, new Pen(owner.Foreground, 2.5, lineCap: PenLineCap.Round), arc);
        }
    }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        Owner?.Interaction.Moved.Subscribe(_ => Redraw()).AddTo(_whileShown);
        Owner?.Changes(PullToRefresh.ForegroundProperty).Subscribe(_ => Redraw()).AddTo(_whileShown);

        // Whatever brings the spinner back into sight takes a layout.
        this.OnLayout(KeepTurning).AddTo(_whileShown);
    }

    /// <inheritdoc/>
    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _whileShown.Clear();
    }

    private Point At(double angle) => new Rect(Bounds.Size).Center + (new Point(Math.Cos(angle), Math.Sin(angle)) * RadiusPx);

    private void Redraw()
    {
        InvalidateVisual();
        KeepTurning();
    }

    private void KeepTurning()
    {
        if (!_isFrameRequested && Turns && IsInSight)
        {
            _isFrameRequested = true;
            Owner!.Frames().RequestFrame(() =>
            {
                _isFrameRequested = false;
                Redraw();
            });
        }
    }
}
