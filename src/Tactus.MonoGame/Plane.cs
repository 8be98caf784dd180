namespace Tactus.MonoGame;

/// <summary>What a matrix does to the plane, in doubles, so that a large world loses nothing on its way back.</summary>
internal readonly record struct Plane(Vec2 X, Vec2 Y, Vec2 Origin)
{
    public static Plane Identity => new((1, 0), (0, 1), Vec2.Zero);

    public bool IsInvertible => double.IsNormal(X.Cross(Y)) && double.IsFinite(Origin.Length);

    public Plane Inverse
    {
        get
        {
            var turn = new Plane(new Vec2(Y.Y, -X.Y) / X.Cross(Y), new Vec2(-Y.X, X.X) / X.Cross(Y), Vec2.Zero);
            return turn with { Origin = -turn.Show(Origin) };
        }
    }

    public static Plane Of(in Matrix matrix) => new((matrix.M11, matrix.M12), (matrix.M21, matrix.M22), (matrix.M41, matrix.M42));

    public Plane Then(in Plane next) => new(next.Show(X) - next.Origin, next.Show(Y) - next.Origin, next.Show(Origin));

    public Vec2 Show(Vec2 point) => (X * point.X) + (Y * point.Y) + Origin;

    /// <summary>The upright box around what a box becomes.</summary>
    public Box Show(Box box)
    {
        var (across, down, centre) = (X * box.Width, Y * box.Height, Show(box.Center));
        var size = new Vec2(Math.Abs(across.X) + Math.Abs(down.X), Math.Abs(across.Y) + Math.Abs(down.Y));
        return new(centre.X - (size.X / 2), centre.Y - (size.Y / 2), size.X, size.Y);
    }
}
