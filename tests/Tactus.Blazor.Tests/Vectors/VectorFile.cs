using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tactus.Blazor.Tests.Vectors;

/// <summary>
/// <c>vectors.json</c>: the arithmetic that both the core and the script do, with results that were worked out from the formulas and
/// by neither of the two. <see cref="CoreVectorTests"/> and <see cref="ScriptVectorTests"/> each hold one side to the results.
/// </summary>
internal sealed record VectorFile(StretchVector[] Stretches, StrokeVector[] Strokes, FlightVector[] Flights, WayVector[] Ways)
{
    /// <summary>The results have four decimals, and a plan's factors cross the wire in single precision.</summary>
    public const double Tolerance = 1e-3;

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter() },
    };

    public static VectorFile All { get; } = JsonSerializer.Deserialize<VectorFile>(
        File.ReadAllText(Repository.PathOf("tests/Tactus.Blazor.Tests/Vectors/vectors.json")), Strict)!;
}

/// <summary>Where a rubber band shows a value.</summary>
internal sealed record StretchVector(string Name, double Value, double Min, double Max, double Coefficient, double Reach, double Shown);

/// <summary>Where a stroke leaves some things.</summary>
/// <param name="Name">What the vector shows.</param>
/// <param name="Things">The things, each inside the one before.</param>
/// <param name="Fingers">For each finger: where it lands, where it is when the plan is made, and where it goes on to.</param>
/// <param name="Poses">For each thing, its x and y at the end. A view also has its scale and its degrees.</param>
internal sealed record StrokeVector(string Name, Thing[] Things, double[][][] Fingers, double[][] Poses);

/// <summary>Where a card is some time after a drag of 200 px. The drag ends in a throw, or with no speed, a cancel.</summary>
internal sealed record FlightVector(string Name, double? Speed, double Ms, double X);

/// <summary>Which of the four ways a movement goes.</summary>
internal sealed record WayVector(string Name, double[] By, Directions Way);

internal enum ThingKind
{
    Card,
    View,
    Pager,
    Sheet,
    List,
}

/// <summary>Something that a stroke moves, with the options that its kind has. <see cref="VectorScene"/> gives the sizes.</summary>
internal sealed record Thing(
    ThingKind Kind,
    Axis? Axis = null,
    bool IsBounded = false,
    bool Stretches = false,
    bool HandsOver = false,
    bool Rotates = true,
    bool IsMirrored = false,
    bool KeepsCenter = false,
    double Scale = 1,
    double MinScale = 0.25,
    double MaxScale = 8,
    ViewTransform? Space = null);
