namespace Tactus;

/// <summary>How a stroke lets go of a <see cref="Mover"/>.</summary>
public readonly record struct MoverRelease
{
    /// <summary>Pixels a second in the mover's space. Zero unless it moved last, or is handed a throw.</summary>
    public Vec2 Velocity { get; init; }

    /// <summary>Whether the stroke was cut short, so that what it did should be undone.</summary>
    public bool IsCancelled { get; init; }

    /// <summary>Whether a wheel or trackpad made the stroke.</summary>
    public bool IsWheel { get; init; }

    /// <summary>The axes on which another mover takes the throw at this one's limit, so that it must not bounce.</summary>
    internal Directions HandedOn { get; init; }

    internal bool BouncesOn(Directions axis) => (HandedOn & axis) == 0;
}
