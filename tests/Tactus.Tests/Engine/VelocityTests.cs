using System.Globalization;
using System.Text.Json;
using Stroke = System.Collections.Generic.List<(double Ms, Tactus.Vec2 At)>;

namespace Tactus.Tests.Engine;

public class VelocityTests : Stage
{
    public VelocityTests() => Root.Add(Pan());

    [Theory]
    [InlineData(200, 1)]
    [InlineData(3000, 1)]
    [InlineData(3000, 2)]
    public void A_steady_fling_leaves_at_its_own_speed(double speed, int fingers)
    {
        Hand.Fling((100, 100), (400, 500), speed, fingers);

        Assert.InRange((Events[^1].Velocity - (new Vec2(0.6, 0.8) * speed)).Length, 0, speed / 1000);
    }

    [Fact]
    public void A_finger_that_has_come_to_rest_throws_nothing()
    {
        Hand.Drag((100, 100), (900, 100), Ms(100));

        Assert.Equal(Vec2.Zero, Events[^1].Velocity);
    }

    [Fact]
    public void Published_flings_come_within_a_quarter_of_a_published_value()
    {
        using var file = JsonDocument.Parse(File.ReadAllText(Repository.SharedPathOrSkip("data/published-flings.json")));

        var close = file.RootElement.EnumerateArray().Count(fling =>
        {
            Stroke stroke = [.. fling.GetProperty("samples").EnumerateArray()
                .Select(row => (row[0].GetDouble(), new Vec2(row[1].GetDouble(), row[2].GetDouble())))];
            stroke.Add((fling.GetProperty("liftAt").GetDouble(), stroke[^1].At));
            var ours = Release(stroke).Y;
            return fling.GetProperty("publishedVy").EnumerateArray().Any(theirs => Math.Abs((ours / theirs.GetDouble()) - 1) <= 0.25);
        });

        TestContext.Current.TestOutputHelper?.WriteLine($"{close} of 32 published flings");
        Assert.InRange(close, 30, 32);
    }

    [Fact]
    public void Real_strokes_never_fling_backwards_and_rarely_from_rest_or_far_off()
    {
        var strokes = File.ReadLines(Repository.SharedPathOrSkip("data/strokes.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .GroupBy(row => row[0], row => (Ms: row[1], At: new Vec2(row[2], row[3])))
            .Select(rows => rows.ToList());

        var judged = (from stroke in strokes
                      let label = Label(stroke)
                      where label is not null
                      select (label.Value.IsResting, label.Value.FlickSpeed, Ours: Release(stroke).Dot(label.Value.Heading))).ToList();

        var resting = judged.FindAll(stroke => stroke.IsResting);
        var flicks = judged.FindAll(stroke => stroke.FlickSpeed is not null);
        Assert.Equal((7178, 472), (judged.Count, resting.Count));
        Assert.DoesNotContain(judged, stroke => stroke.Ours < -50);
        Assert.InRange(resting.Count(stroke => Math.Abs(stroke.Ours) > 50), 0, resting.Count * 0.01);
        Assert.InRange(flicks.Count(stroke => stroke.Ours / stroke.FlickSpeed is < 0.5 or > 2), 0, flicks.Count * 0.02);
    }

    /// <summary>Judges a stroke from its coordinates alone, if its last 100 ms run one way.</summary>
    private static (Vec2 Heading, bool IsResting, double? FlickSpeed)? Label(Stroke stroke)
    {
        if (stroke.Count < 5 || stroke[^1].Ms >= 9000)
        {
            return null;
        }

        var (moves, last, lift) = (stroke[..^1], stroke[^2], stroke[^1]);
        var travel = last.At - stroke[0].At;
        Vec2 heading = Math.Abs(travel.X) >= Math.Abs(travel.Y) ? (Math.Sign(travel.X), 0) : (0, Math.Sign(travel.Y));
        var tail = stroke.Where(point => point.Ms >= last.Ms - 100).Select(point => point.At.Dot(heading)).ToList();
        if (travel.Dot(heading) < 30 || !tail.SequenceEqual(tail.Order()))
        {
            return null;
        }

        var isResting = Math.Abs((lift.At - PositionAt(moves, lift.Ms - 50)).Dot(heading)) < 1;
        var speed = Math.Abs((last.At - PositionAt(moves, last.Ms - 30)).Dot(heading)) / 0.03;
        return (heading, isResting, !isResting && lift.Ms - last.Ms <= 30 && speed >= 300 ? speed : null);
    }

    private static Vec2 PositionAt(Stroke points, double ms) => points.Zip(points.Skip(1), (from, to) => (from, to))
        .Where(leg => leg.from.Ms <= ms && ms <= leg.to.Ms && leg.from.Ms < leg.to.Ms)
        .Select(leg => leg.from.At + ((leg.to.At - leg.from.At) * (ms - leg.from.Ms) / (leg.to.Ms - leg.from.Ms)))
        .DefaultIfEmpty(ms <= points[0].Ms ? points[0].At : points[^1].At)
        .First();

    private Vec2 Release(Stroke stroke)
    {
        Events.Clear();
        var start = Engine.Now + Ms(1000);
        for (var i = 0; i < stroke.Count; i++)
        {
            var phase = i == 0 ? PointerPhase.Down : i == stroke.Count - 1 ? PointerPhase.Up : PointerPhase.Move;
            Engine.Send(new PointerSample(start + Ms(stroke[i].Ms), phase, 1, stroke[i].At), Root);
        }

        return Events.LastOrDefault().Velocity;
    }
}
