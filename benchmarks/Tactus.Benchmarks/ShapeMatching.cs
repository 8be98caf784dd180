namespace Tactus.Benchmarks;

/// <summary>A drawing of 80 points is matched among three shaky examples each of 16 figures, from its points to a name.</summary>
[MemoryDiagnoser]
public class ShapeMatching
{
    private const int Figures = 16;

    private readonly ShapeSet _ours = new();
    private readonly DollarP _peer = new();
    private readonly ShapeScore[] _likest = new ShapeScore[1];
    private readonly Random _random = new(1);
    private Vec2[][][] _drawings = [];
    private int _next;

    [GlobalSetup]
    public void SetUp()
    {
        for (var i = 0; i < 3 * Figures; i++)
        {
            var example = Draw(i % Figures);
            _ours.Teach($"{i % Figures}", example);
            _peer.Teach($"{i % Figures}", example);
        }

        _drawings = [.. Enumerable.Range(0, Figures).Select(Draw)];
        foreach (var match in new[] { Ours, DollarP })
        {
            var right = 0;
            Expect.After(Figures, () => right += match() == $"{_next}" ? 1 : 0, () => right >= Figures - 1);
        }
    }

    [Benchmark]
    public string Ours()
    {
        _ours.Rank(Next(), _likest);
        return _likest[0].Name;
    }

    [Benchmark(Baseline = true)]
    public string DollarP() => _peer.Recognize(Next());

    private Vec2[][] Next() => _drawings[_next = (_next + 1) % Figures];

    /// <summary>Straight lines between four to seven corners that the figure's number picks, each missed by a few pixels.</summary>
    private Vec2[][] Draw(int figure)
    {
        var picks = new Random(figure);
        var corners = Enumerable.Range(0, 4 + (figure % 4)).Select(_ => Anywhere(picks, 200) + Anywhere(_random, 16)).ToArray();
        return [[.. Enumerable.Range(0, 80).Select(i => i / 80.0 * (corners.Length - 1)).Select(along =>
            corners[(int)along] + ((corners[(int)along + 1] - corners[(int)along]) * (along % 1)) + Anywhere(_random, 2))]];

        static Vec2 Anywhere(Random random, double within) => new Vec2(random.NextDouble(), random.NextDouble()) * within;
    }
}
