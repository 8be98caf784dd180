namespace Tactus;

/// <summary>Which mark of a scale a value snaps to.</summary>
public enum SnapRounding
{
    /// <summary>The nearest; from half way, the greater.</summary>
    Nearest,

    /// <summary>The one at or below it.</summary>
    Down,

    /// <summary>The one at or above it.</summary>
    Up,

    /// <summary>The next towards the origin.</summary>
    TowardOrigin,

    /// <summary>The next away from the origin.</summary>
    AwayFromOrigin,
}

/// <summary>The places where a thing may come to rest. Immutable.</summary>
public abstract class Snap
{
    private protected Snap()
    {
    }

    /// <summary>Snaps to the nearest of some points.</summary>
    /// <exception cref="ArgumentException">There are none, or one is not finite.</exception>
    public static Snap ToPoints(params IEnumerable<Vec2> points)
    {
        Vec2[] all = [.. points.Select(point => Check.Finite(point, nameof(points)))];
        return all.Length > 0 ? new Points(all) : throw new ArgumentException("There must be a point to snap to.", nameof(points));
    }

    /// <summary>Snaps to the marks of a scale that is the same on both axes.</summary>
    public static Snap ToSquareGrid(double period, double origin = 0, SnapRounding rounding = SnapRounding.Nearest) =>
        ToGrid((period, period), (origin, origin), rounding);

    /// <summary>Snaps to the marks of a scale on each axis. A period of zero leaves that axis free.</summary>
    public static Snap ToGrid(Vec2 period, Vec2 origin = default, SnapRounding rounding = SnapRounding.Nearest) => new Scale(
        (Check.NotNegative(period.X, nameof(period)), Check.NotNegative(period.Y, nameof(period))),
        Check.Finite(origin),
        Check.Defined(rounding, nameof(rounding)));

    /// <summary>The place for a point. With limits it is one within them, or if there is none, the nearest spot that is.</summary>
    public Vec2 Apply(Vec2 point, Box? limits = null)
    {
        var within = limits ?? Box.Unbounded;
        return within.Clamp(Choose(within.Clamp(Check.Finite(point)), within));
    }

    /// <summary>The box around all of its places.</summary>
    internal virtual Box Span => Box.Unbounded;

    private protected abstract Vec2 Choose(Vec2 point, Box limits);

    private sealed class Points(Vec2[] points) : Snap
    {
        internal override Box Span { get; } = points.Select(point => Box.Spanning(point, point)).Aggregate((all, one) => all.Union(one));

        private protected override Vec2 Choose(Vec2 point, Box limits) =>
            points.MinBy(candidate => (Math.Round(limits.DistanceTo(candidate), 6), (candidate - point).Length));
    }

    private sealed class Scale(Vec2 period, Vec2 origin, SnapRounding rounding) : Snap
    {
        private protected override Vec2 Choose(Vec2 point, Box limits) => (
            Choose(point.X, period.X, origin.X, limits.X, limits.BottomRight.X),
            Choose(point.Y, period.Y, origin.Y, limits.Y, limits.BottomRight.Y));

        private double Choose(double value, double step, double zero, double min, double max)
        {
            if (step == 0)
            {
                return value;
            }

            var marks = Marks(value);
            var mark = rounding switch
            {
                SnapRounding.Nearest => Math.Floor(marks + 0.5),
                SnapRounding.Down => Math.Floor(marks),
                SnapRounding.Up => Math.Ceiling(marks),
                SnapRounding.TowardOrigin => Math.Truncate(marks),
                _ => Math.Sign(marks) * Math.Ceiling(Math.Abs(marks)),
            };
            var (first, last) = (Math.Ceiling(Marks(min)), Math.Floor(Marks(max)));
            return zero + (step * (first <= last ? Math.Clamp(mark, first, last) : mark));

            // Rounded, so that a value on a mark stays there whatever the rule.
            double Marks(double at) => Math.Round((at - zero) / step, 9);
        }
    }
}
