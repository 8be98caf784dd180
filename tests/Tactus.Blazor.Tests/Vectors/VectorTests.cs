namespace Tactus.Blazor.Tests.Vectors;

/// <summary>Holds one side, which a derived class supplies, to the results of <see cref="VectorFile"/>.</summary>
public abstract class VectorTests
{
    public static TheoryData<string> Stretches => [.. VectorFile.All.Stretches.Select(vector => Row(vector.Name))];

    public static TheoryData<string> Strokes => [.. VectorFile.All.Strokes.Select(vector => Row(vector.Name))];

    public static TheoryData<string> Flights => [.. VectorFile.All.Flights.Select(vector => Row(vector.Name))];

    public static TheoryData<string> Ways => [.. VectorFile.All.Ways.Select(vector => Row(vector.Name))];

    /// <summary>How far a flight may be from its formula.</summary>
    private protected virtual double FlightTolerancePx => VectorFile.Tolerance;

    [Theory]
    [MemberData(nameof(Stretches))]
    public async Task A_rubber_band_shows_a_value_where_the_vector_says(string name)
    {
        var vector = VectorFile.All.Stretches.Single(each => each.Name == name);
        Assert.Equal(vector.Shown, await Stretch(vector), VectorFile.Tolerance);
    }

    [Theory]
    [MemberData(nameof(Strokes))]
    public async Task A_stroke_leaves_each_thing_where_the_vector_says(string name)
    {
        var vector = VectorFile.All.Strokes.Single(each => each.Name == name);
        var poses = await Finish(new VectorScene(vector));
        Assert.Equal(
            vector.Poses.SelectMany(pose => pose),
            poses.SelectMany(pose => pose),
            (expected, actual) => Math.Abs(expected - actual) <= VectorFile.Tolerance);
    }

    [Theory]
    [MemberData(nameof(Flights))]
    public async Task A_flight_passes_where_the_vector_says(string name)
    {
        var vector = VectorFile.All.Flights.Single(each => each.Name == name);
        Assert.Equal(vector.X, await Fly(new VectorScene(vector), vector.Ms), FlightTolerancePx);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_movement_goes_the_way_that_the_vector_says(string name)
    {
        var vector = VectorFile.All.Ways.Single(each => each.Name == name);
        Assert.Equal(vector.Way, await WayOf((vector.By[0], vector.By[1])));
    }

    private protected abstract Task<double> Stretch(StretchVector vector);

    /// <summary>The poses of a scene's things once its fingers have gone on to their ends.</summary>
    private protected abstract Task<double[][]> Finish(VectorScene scene);

    /// <summary>The x of a scene's first thing after some time in flight.</summary>
    private protected abstract Task<double> Fly(VectorScene scene, double milliseconds);

    private protected abstract Task<Directions> WayOf(Vec2 movement);

    private static TheoryDataRow<string> Row(string name) => new(name) { Label = name };
}
