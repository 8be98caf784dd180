namespace Tactus;

/// <summary>A conversion between two spaces as it is at one moment, which can be kept and reversed.</summary>
/// <param name="Origin">Where the origin goes.</param>
/// <param name="XStep">What a step along x becomes.</param>
/// <param name="YStep">What a step along y becomes.</param>
internal readonly record struct Affine(Vec2 Origin, Vec2 XStep, Vec2 YStep)
{
    /// <summary>Negative if it mirrors, and zero if it flattens.</summary>
    public double Determinant => XStep.Cross(YStep);

    public static Affine Of(Func<Vec2, Vec2> convert)
    {
        var origin = convert(Vec2.Zero);
        return new(origin, convert((1, 0)) - origin, convert((0, 1)) - origin);
    }

    public Vec2 Point(Vec2 point) => Origin + Step(point);

    public Vec2 Step(Vec2 step) => (XStep * step.X) + (YStep * step.Y);

    public Vec2 PointBack(Vec2 point) => StepBack(point - Origin);

    /// <summary>What has been flattened cannot be brought back, and is left as it is.</summary>
    public Vec2 StepBack(Vec2 step) => Determinant == 0 ? step : new Vec2(step.Cross(YStep), XStep.Cross(step)) / Determinant;

    /// <summary>How far an axis of the far space is turned clockwise from the same axis of the near one, from -90 to 90.</summary>
    public double DegreesOf(Axis axis)
    {
        var unit = axis == Axis.X ? new Vec2(1, 0) : new Vec2(0, 1);
        var way = StepBack(unit);
        return Math.Round(Math.IEEERemainder(double.RadiansToDegrees(Math.Atan2(unit.Cross(way), unit.Dot(way))), 180), 6);
    }
}
