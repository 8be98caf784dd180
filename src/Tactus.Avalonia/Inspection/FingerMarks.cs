using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>Draws a disc under each pointer that is down.</summary>
internal sealed class FingerMarks : Control
{
    private const double RadiusPx = 20;

    private static readonly IBrush Fill = new ImmutableSolidColorBrush(0x556C63FF);
    private static readonly IPen Ring = new ImmutablePen(0xFF6C63FF, 2);
    private static readonly IPen Halo = new ImmutablePen(0xCCFFFFFF, 5);

    private readonly GestureMonitor _monitor;
    private readonly TopLevel _topLevel;

    public FingerMarks(GestureMonitor monitor, TopLevel topLevel) => (_monitor, _topLevel, IsHitTestVisible) = (monitor, topLevel, false);

    public override void Render(DrawingContext context)
    {
        foreach (var pointer in _monitor.Pointers)
        {
            if (_topLevel.TranslatePoint(pointer.Position.ToPoint(), this) is { } at)
            {
                context.DrawEllipse(null, Halo, at, RadiusPx, RadiusPx);
                context.DrawEllipse(Fill, Ring, at, RadiusPx, RadiusPx);
            }
        }
    }
}
