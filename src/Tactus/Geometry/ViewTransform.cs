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
    public Vec2 ToView(Vec2 point) => Offset + (point.Turn(Degrees) * Scale);

    /// <summary>The point of the content that shows at a place.</summary>
    public Vec2 ToContent(Vec2 point) => (point - Offset).Turn(-Degrees) / Scale;

    /// <summary>The transform with this scale and turn that shows a point of the content at a place.</summary>
    public ViewTransform Pin(Vec2 content, Vec2 at) => this with { Offset = at - (content.Turn(Degrees) * Scale) };

    /// <summary>Whether the two differ by no more than rounding.</summary>
    internal bool IsAt(ViewTransform other) => Offset.IsAt(other.Offset) && new Vec2(Scale / other.Scale, Degrees).IsAt((1, other.Degrees));
}
