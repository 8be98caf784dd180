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

    /// <summary>Whether the point is inside. The left and top edges are, and the right and bottom edges are not.</summary>
    public bool Contains(Vec2 point) => point.X >= X && point.X < X + Width && point.Y >= Y && point.Y < Y + Height;

    /// <summary>The nearest point that is inside or on an edge.</summary>
    public Vec2 Clamp(Vec2 point) => (Math.Max(X, Math.Min(X + Width, point.X)), Math.Max(Y, Math.Min(Y + Height, point.Y)));
}
