namespace Tactus;

/// <summary>A point or a displacement in logical pixels, or a velocity in pixels a second. The default is the origin.</summary>
/// <param name="X">Grows to the right.</param>
/// <param name="Y">Grows downwards.</param>
public readonly record struct Vec2(double X, double Y)
{
    /// <summary>The origin, or no displacement.</summary>
    public static Vec2 Zero => default;

    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Adds two vectors.</summary>
    public static Vec2 operator +(Vec2 left, Vec2 right) => new(left.X + right.X, left.Y + right.Y);

    /// <summary>The displacement that leads from <paramref name="right"/> to <paramref name="left"/>.</summary>
    public static Vec2 operator -(Vec2 left, Vec2 right) => new(left.X - right.X, left.Y - right.Y);

    /// <summary>The opposite vector.</summary>
    public static Vec2 operator -(Vec2 vector) => Zero - vector;

    /// <summary>Scales a vector.</summary>
    public static Vec2 operator *(Vec2 vector, double factor) => new(vector.X * factor, vector.Y * factor);

    /// <summary>Scales a vector down.</summary>
    public static Vec2 operator /(Vec2 vector, double divisor) => new(vector.X / divisor, vector.Y / divisor);

    /// <summary>Lets a pair such as <c>(100, 40)</c> stand for a vector.</summary>
    public static implicit operator Vec2((double X, double Y) pair) => new(pair.X, pair.Y);

    /// <summary>The dot product: how far this vector reaches along <paramref name="other"/>, times that one's length.</summary>
    public double Dot(Vec2 other) => (X * other.X) + (Y * other.Y);

    /// <summary>The cross product, positive when <paramref name="other"/> lies clockwise on screen from this vector.</summary>
    public double Cross(Vec2 other) => (X * other.Y) - (Y * other.X);

    /// <summary>Whether the two differ by no more than conversions between spaces leave behind.</summary>
    internal bool IsAt(Vec2 other) => (this - other).Length <= 1e-6;

    /// <summary>Turned clockwise on screen.</summary>
    internal Vec2 Turn(double degrees)
    {
        var (sine, cosine) = double.SinCosPi(degrees / 180);
        return ((X * cosine) - (Y * sine), (X * sine) + (Y * cosine));
    }

    /// <summary>Formats as <c>(x, y)</c>, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
