namespace Tactus;

/// <summary>An upright rectangle in logical pixels. The default is empty.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The top edge.</param>
/// <param name="Width">The extent to the right.</param>
/// <param name="Height">The extent downwards.</param>
public readonly record struct Box(double X, double Y, double Width, double Height)
{
    /// <summary>A box that contains every position that a sample can have.</summary>
    public static Box Unbounded => new(-2e12, -2e12, 4e12, 4e12);

    /// <summary>The top left corner.</summary>
    public Vec2 TopLeft => new(X, Y);

    /// <summary>The bottom right corner.</summary>
    public Vec2 BottomRight => new(X + Width, Y + Height);

    /// <summary>The width and the height.</summary>
    public Vec2 Size => new(Width, Height);

    /// <summary>The middle.</summary>
    public Vec2 Center => TopLeft + (Size / 2);

    /// <summary>Whether it has no area, as before a first layout.</summary>
    internal bool IsEmpty => !(Width > 0 && Height > 0);

    /// <summary>The box with two opposite corners, in any order.</summary>
    public static Box Spanning(Vec2 one, Vec2 other) =>
        new(Math.Min(one.X, other.X), Math.Min(one.Y, other.Y), Math.Abs(other.X - one.X), Math.Abs(other.Y - one.Y));

    /// <summary>The same box elsewhere.</summary>
    public Box Move(Vec2 by) => this with { X = X + by.X, Y = Y + by.Y };

    /// <summary>Whether the two overlap or touch.</summary>
    public bool Touches(Box other) =>
        other.X <= X + Width && X <= other.X + other.Width && other.Y <= Y + Height && Y <= other.Y + other.Height;

    /// <summary>Whether no part of the other lies outside this one.</summary>
    public bool Encloses(Box other) =>
        other.X >= X && other.X + other.Width <= X + Width && other.Y >= Y && other.Y + other.Height <= Y + Height;

    /// <summary>Whether the point is inside. The left and top edges are, and the right and bottom edges are not.</summary>
    public bool Contains(Vec2 point) => point.X >= X && point.X < X + Width && point.Y >= Y && point.Y < Y + Height;

    /// <summary>The nearest point that is inside or on an edge.</summary>
    public Vec2 Clamp(Vec2 point) => (Math.Max(X, Math.Min(X + Width, point.X)), Math.Max(Y, Math.Min(Y + Height, point.Y)));

    /// <summary>The upright box around this one's corners in another space.</summary>
    public Box Map(Func<Vec2, Vec2> convert)
    {
        ArgumentNullException.ThrowIfNull(convert);
        return Map(convert, static (convert, corner) => convert(corner));
    }

    /// <summary>Like <see cref="Map(Func{Vec2, Vec2})"/> through a view, with no delegate to allocate.</summary>
    internal Box ShownIn(in ViewTransform view) => Map(view, static (view, corner) => view.ToView(corner));

    /// <summary>Like <see cref="Map(Func{Vec2, Vec2})"/>, with a state in place of a closure.</summary>
    internal Box Map<T>(T state, Func<T, Vec2, Vec2> convert) => Spanning(convert(state, TopLeft), convert(state, BottomRight))
        .Union(Spanning(convert(state, (X + Width, Y)), convert(state, (X, Y + Height))));

    /// <summary>Zero for a point inside.</summary>
    internal double DistanceTo(Vec2 point) => (Clamp(point) - point).Length;

    internal Box Union(Box other) => Spanning(
        (Math.Min(X, other.X), Math.Min(Y, other.Y)),
        (Math.Max(BottomRight.X, other.BottomRight.X), Math.Max(BottomRight.Y, other.BottomRight.Y)));

    /// <summary>The offsets at which this box lies within the bounds, or on an axis where it is the larger, covers them.</summary>
    internal Box OffsetsWithin(Box bounds) => Spanning(bounds.TopLeft - TopLeft, bounds.BottomRight - BottomRight);

    /// <summary>Formats as <c>[x, y, width, height]</c>, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"[{X}, {Y}, {Width}, {Height}]");
}
