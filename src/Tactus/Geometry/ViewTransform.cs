namespace Tactus;

/// <summary>How content is shown: scaled and turned about its own origin, and then moved.</summary>
/// <param name="Offset">Where the content's origin goes.</param>
/// <param name="Scale">The factor, above zero.</param>
/// <param name="Degrees">The clockwise turn.</param>
public readonly record struct ViewTransform(Vec2 Offset, double Scale, double Degrees)
{
    /// <summary>The content as it is.</summary>
    public static ViewTransform Identity => new(Vec2.Zero, 1, 0);

    /// <summary>Where a point of the content shows.</summary>
    public Vec2 ToView(Vec2 point) => Offset + (Turn(point, Degrees) * Scale);

    /// <summary>The point of the content that shows at a place.</summary>
    public Vec2 ToContent(Vec2 point) => Turn(point - Offset, -Degrees) / Scale;

    /// <summary>The transform with this scale and turn that shows a point of the content at a place.</summary>
    public ViewTransform Pin(Vec2 content, Vec2 at) => this with { Offset = at - (Turn(content, Degrees) * Scale) };

    private static Vec2 Turn(Vec2 point, double degrees)
    {
        var (sine, cosine) = double.SinCosPi(degrees / 180);
        return ((point.X * cosine) - (point.Y * sine), (point.X * sine) + (point.Y * cosine));
    }
}
