using System.Text;
using Tactus.Traces;
using static Tactus.Tests.Figures;

namespace Tactus.Tests.Shapes;

public class ShapeSetTests
{
    private readonly ShapeSet _shapes = new();

    [Theory]
    [InlineData(1e-6, 0)]
    [InlineData(300, -4000)]
    [InlineData(1e100, 1e101)]
    public void Size_place_stroke_order_and_direction_do_not_count(double size, double shift)
    {
        _shapes.Teach("cross", Cross);
        _shapes.Teach("plus", Plus);
        var drawn = Cross.Reverse().Select(stroke => stroke.Backwards().Select(point => (point * size) + (shift, shift)).ToArray());
        Assert.Equal(("cross", 1), _shapes.Likest([.. drawn]) is var (name, score) ? (name, Math.Round(score, 3)) : default);
    }

    [Fact]
    public void Where_direction_matters_the_other_way_round_is_another_shape()
    {
        Assert.Null(_shapes.Teach(new ShapeExample("clockwise", Circle) { DirectionMatters = true }));
        Assert.Null(_shapes.Teach(new ShapeExample("anticlockwise", Circle.Backwards()) { DirectionMatters = true }));
        Assert.Equal("clockwise", _shapes.Likest(Circle.Turned(100)).Name);
        Assert.Equal("anticlockwise", _shapes.Likest(Circle.Turned(100).Backwards()).Name);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_shape_that_ignores_rotation_is_found_at_every_angle(bool directionMatters)
    {
        _shapes.Teach(new ShapeExample("vee", Vee) { IgnoresRotation = true, DirectionMatters = directionMatters });
        _shapes.Teach("zigzag", Zigzag);
        Assert.All(Enumerable.Range(0, 52), step => Assert.True(_shapes.Likest(Vee.Turned(7 * step)) is ("vee", > 0.97)));
    }

    [Fact]
    public void A_ranking_of_any_length_is_the_start_of_the_whole_one_with_each_shape_once()
    {
        var random = new Random(3);
        Vec2[] Scribble() => [.. Enumerable.Range(0, 6).Select(_ => new Vec2(random.NextDouble(), random.NextDouble()))];
        for (var i = 0; i < 40; i++)
        {
            _shapes.Teach(new ShapeExample($"{i % 10}", Scribble()) { DirectionMatters = i % 3 == 0, IgnoresRotation = i % 7 == 0 });
        }

        for (var trial = 0; trial < 30; trial++)
        {
            var (drawn, whole, few) = (Scribble(), new ShapeScore[12], new ShapeScore[trial % 5]);
            Assert.Equal(10, _shapes.Rank([drawn], whole));
            Assert.Equal(few.Length, _shapes.Rank([drawn], few));
            Assert.Equal(whole[..10].DistinctBy(each => each.Name).OrderByDescending(each => each.Score), whole[..10]);
            Assert.Equal(whole[..few.Length], few);
        }
    }

    [Fact]
    public void Teaching_warns_of_a_lookalike_and_not_of_another_example()
    {
        Assert.Null(_shapes.Teach("circle", Circle));
        Assert.Null(_shapes.Teach("circle", Circle.Turned(40)));
        Assert.Null(_shapes.Teach("vee", Vee));
        Assert.StartsWith(
            "'oval' is too like 'circle'", $"{_shapes.Teach("oval", Circle.Select(point => point with { X = point.X * 1.2 }))}");
        Assert.Equal("vee", _shapes.Teach(new ShapeExample("caret", Vee.Turned(180)) { IgnoresRotation = true })?.OtherName);
    }

    [Fact]
    public void A_shape_can_be_forgotten()
    {
        _shapes.Teach("circle", Circle);
        _shapes.Teach("star", Star);
        Assert.Equal((true, false), (_shapes.Forget("circle"), _shapes.Forget("circle")));
        Assert.Equal(("star", "star"), (Assert.Single(_shapes.Examples).Name, _shapes.Likest(Circle).Name));
    }

    [Fact]
    public void A_drawing_that_is_none_is_refused_by_name()
    {
        Refused("has no strokes");
        Refused("has no points in stroke 2", Vee, []);
        Refused("is a single dot", [(3, 3), (3, 3)]);
        Refused("has a point that is not finite", [(0, 0), (double.NaN, 1), (4, 4)]);
        Refused("has a point that is not finite", [(0, 0), (1, double.NegativeInfinity)]);
        Refused("has 17 strokes, and the limit is 16", [.. Enumerable.Repeat(Vee, 17)]);
        Assert.Empty(_shapes.Examples);

        void Refused(string fault, params Vec2[][] strokes) =>
            Assert.StartsWith(
                $"The drawing of 'mine' {fault}.", Assert.Throws<ArgumentException>(() => _shapes.Teach("mine", strokes)).Message);
    }

    [Fact]
    public void Dots_alone_are_a_shape()
    {
        _shapes.Teach("colon", [(0, 0)], [(0, 1)]);
        Assert.Equal(1, _shapes.Likest([(5, 50)], [(5, 5)]).Score, precision: 3);
    }

    [Fact]
    public void A_version_1_file_loads_whole_and_is_saved_as_it_was()
    {
        const string File = """
            {"tactusShapes":1,"shapes":[{"name":"vee","directionMatters":true,"strokes":[[[0,0],[0.1,2],[2,0]]]},
            {"name":"cross","ignoresRotation":true,"strokes":[[[0,0],[1,1]],[[1,0],[0,1]]]}]}
            """;
        using var saved = new MemoryStream();
        Load(File).Save(saved);
        Assert.Equal(File.ReplaceLineEndings(string.Empty) + "\n", Encoding.UTF8.GetString(saved.ToArray()));
    }

    [Theory]
    [InlineData("", "mine.json:1: the file is empty, and should hold a set of shapes")]
    [InlineData("""{"tactus":1}""", "'tactusShapes' is missing")]
    [InlineData("""{"tactusShapes":2,"shapes":[]}""", "these are version 2 shapes")]
    [InlineData("""{"tactusShapes":1,"shapes":[{"name":"a","strokes":[]}]}""", "The drawing of 'a' has no strokes")]
    [InlineData("""{"tactusShapes":1,"shapes":[{"name":"a","strokes":[[0,0],[1,1]]}]}""", "each a list of points [x, y]")]
    [InlineData("""{"tactusShapes":1,"shapes":[{"name":"a","strokes":[[[0,0],[1,1e999]]]}]}""", "must be a finite number")]
    [InlineData("""{"tactusShapes":1,"shapes":[{"name":"a","strokes":[[[0,0],[1,""", "not valid JSON")]
    public void A_bad_file_is_refused_with_its_cause(string file, string cause) =>
        Assert.Contains(cause, Assert.Throws<TraceFormatException>(() => Load(file)).Message);

    [Fact]
    public void A_name_in_a_legacy_code_page_is_refused_and_not_garbled()
    {
        var file = Encoding.Latin1.GetBytes("""{"tactusShapes":1,"shapes":[{"name":"café","strokes":[[[0,0],[1,1]]]}]}""");

        Assert.Contains("save the file as UTF-8", Assert.Throws<TraceFormatException>(() => ShapeSet.Load(new MemoryStream(file))).Message);
    }

    private static ShapeSet Load(string file) => ShapeSet.Load(new MemoryStream(Encoding.UTF8.GetBytes(file)), "mine.json");
}
