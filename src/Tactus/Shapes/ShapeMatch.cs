namespace Tactus;

/// <summary>How like a shape a drawing is.</summary>
/// <param name="Name">The shape.</param>
/// <param name="Score">From 0 to 1, where 1 is the very drawing that was taught. A shape drawn again scores about 0.9.</param>
public readonly record struct ShapeScore(string Name, double Score);

/// <summary>A finished drawing, and what it was taken for.</summary>
/// <param name="Name">The shape that it is most like. While teaching that may be none, and the name is then empty.</param>
/// <param name="Score">From 0 to 1, as in <see cref="ShapeScore"/>.</param>
/// <param name="RunnersUp">Up to three other shapes, the likest first.</param>
/// <param name="Strokes">The drawing, in the root's space.</param>
public sealed record ShapeMatch(string Name, double Score, IReadOnlyList<ShapeScore> RunnersUp, IReadOnlyList<IReadOnlyList<Vec2>> Strokes);

/// <summary>A warning that an example is so like another shape that users' drawings will be taken for the wrong one.</summary>
/// <param name="Name">The shape being taught.</param>
/// <param name="OtherName">The shape that it is like.</param>
/// <param name="Score">How like, as in <see cref="ShapeScore"/>.</param>
public sealed record ShapeClash(string Name, string OtherName, double Score)
{
    /// <summary>A sentence such as <c>'oval' is too like 'circle' (score 0.93) to be told from it</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"'{Name}' is too like '{OtherName}' (score {Score:0.00}) to be told from it");
}
