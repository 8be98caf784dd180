namespace Tactus.Benchmarks;

/// <summary>Two fingers that drift, spread and turn for ever, in a loop of frames at 120 Hz.</summary>
internal static class TwoFingers
{
    public const int Frames = 256;

    public static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(1.0 / 120);

    public static readonly (Vec2 One, Vec2 Other)[] Path = [.. Enumerable.Range(0, Frames).Select(frame =>
    {
        var (sine, cosine) = double.SinCosPi(2.0 * frame / Frames);
        var (centre, arm) = (new Vec2(400 + (100 * cosine), 400 + (100 * sine)), new Vec2(cosine, sine) * (80 + (40 * sine)));
        return (centre - arm, centre + arm);
    })];
}
