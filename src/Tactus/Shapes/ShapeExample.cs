namespace Tactus;

/// <summary>One drawing of a shape, for a <see cref="ShapeSet"/> to learn from. Its size and place do not matter.</summary>
public sealed class ShapeExample
{
    /// <summary>Keeps a copy of the strokes.</summary>
    /// <param name="name">The shape that it shows. Several examples may show the same.</param>
    /// <param name="strokes">The points of each stroke in the order drawn, with y growing downwards.</param>
    /// <exception cref="ArgumentException">The drawing is empty, one dot, not finite, or has more than 16 strokes.</exception>
    public ShapeExample(string name, params IEnumerable<IEnumerable<Vec2>> strokes)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(strokes);
        (Name, Strokes) = (name, [.. strokes.Select(stroke => (IReadOnlyList<Vec2>)[.. stroke ?? []])]);
        if (Outline.FindFault(Strokes) is { } fault)
        {
            throw new ArgumentException($"The drawing of '{name}' {fault}.", nameof(strokes));
        }
    }

    /// <summary>The shape that it shows.</summary>
    public string Name { get; }

    /// <summary>The points of each stroke.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> Strokes { get; }

    /// <summary>
    /// Whether each stroke must go the same way as here, which tells a clockwise circle from the other. False by default.
    /// </summary>
    public bool DirectionMatters { get; init; }

    /// <summary>Whether the shape may be drawn at any angle. False by default, so that a V is not a caret.</summary>
    public bool IgnoresRotation { get; init; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
