using System.Globalization;

namespace Tactus.Tests.Recognizers;

public class IntentTests : Stage
{
    private readonly PinchRecognizer _pinch;
    private readonly RotateRecognizer _rotate;

    public IntentTests()
    {
        _pinch = Root.Pinch("pinch");
        _rotate = Root.Rotate("rotate").SimultaneousWith(_pinch);
    }

    [Fact]
    public void A_wobbling_drag_is_neither_and_the_failures_say_why()
    {
        Play(Wobbling);
        Expect();
        Assert.Matches(@"the span changed by 2\d(\.\d)? px while the fingers moved 31\d$", $"{FailureOf(_pinch)}");
        Assert.Matches(@"turned 1\d(\.\d)? degrees while the fingers moved 31\d$", $"{FailureOf(_rotate)}");
    }

    [Fact]
    public void A_setting_restores_the_plain_thresholds()
    {
        Engine.Settings = new() { Touch = new() { WeighsIntent = false } };
        Play(Wobbling);
        Expect("rotate Began", "pinch Began", "pinch Ended", "rotate Ended");
    }

    [Theory]
    [InlineData(0, 200, 0, false)]
    [InlineData(0, 200, 0, true)]
    [InlineData(0, -80, 0, false)]
    [InlineData(300, 100, 0, false)]
    [InlineData(0, 0, 90, false)]
    [InlineData(0, 0, -90, true)]
    [InlineData(0, 140, 45, false)]
    public void A_clean_gesture_begins_where_the_plain_thresholds_have_it(double travel, double spread, double degrees, bool pivots)
    {
        Assert.Equal(Beginnings(weighsIntent: false), Beginnings(weighsIntent: true));

        List<string> Beginnings(bool weighsIntent)
        {
            Engine.Settings = new() { Touch = new() { WeighsIntent = weighsIntent } };
            Events.Clear();
            Play(done => new Vec2(140 + (spread * done), 0).Turn(degrees * done) is var arm
                ? (new Vec2(300 + (travel * done), 500) + (pivots ? arm / 2 : Vec2.Zero), arm)
                : default);
            List<string> beginnings =
                [.. Events.Where(e => e.State == GestureState.Began).Select(e => $"{e.Recognizer} {e.Focus} {e.Scale} {e.Degrees}")];
            Assert.NotEmpty(beginnings);
            return beginnings;
        }
    }

    [Fact]
    public void A_spread_at_the_end_of_a_wobbling_drag_is_found()
    {
        Play(done => Wobbling(Math.Min(1, 2 * done)) is var (centre, arm) ? (centre, arm * Math.Max(1, 0.5 + done)) : default);
        Expect("pinch Began", "pinch Ended");
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 14)]
    public void Pan_and_zoom_stays_straight_through_a_wobble_unless_it_turns_at_once(bool turnsAtOnce, double expected)
    {
        using var zoom = new PanZoomInteraction(Child(size: 1000), Hand.Clock) { TurnsAtOnce = turnsAtOnce };
        Play(Wobbling);
        Assert.Equal(expected, zoom.View.Value.Degrees, tolerance: turnsAtOnce ? 1 : 0);
    }

    [Fact]
    public void Once_a_turn_is_meant_pan_and_zoom_catches_up_with_no_jump()
    {
        using var zoom = new PanZoomInteraction(Child(size: 1000), Hand.Clock);
        var steps = new List<double>();
        zoom.View.Pairwise().Subscribe(pair => steps.Add(pair.Item2.Degrees - pair.Item1.Degrees));
        Play(done => ((500, 500), new Vec2(140, 0).Turn(60 * done)));
        Assert.Equal(60, zoom.View.Value.Degrees, precision: 6);
        Assert.InRange(steps.Max(), 1, 1.5 + 1e-9);
    }

    [Fact]
    public void Of_real_drags_at_most_one_in_twenty_trips_either_and_every_real_pinch_is_found()
    {
        var episodes = File.ReadLines(Repository.SharedPathOrSkip("data/two-fingers.csv")).Skip(1).Select(line => line.Split(','))
            .GroupBy(row => (Id: row[0], Label: row[1]), row =>
                Array.ConvertAll(row[2..], text => double.Parse(text, CultureInfo.InvariantCulture)));
        var found = episodes.ToLookup(episode => episode.Key.Label, episode =>
        {
            var start = Engine.Now.TotalMilliseconds + 1000;
            Events.Clear();
            foreach (var (row, phase) in episode.Select((row, i) => (row, i == 0 ? PointerPhase.Down : PointerPhase.Move))
                .Append((episode.Last(), PointerPhase.Up)))
            {
                Engine.Send(new PointerSample(Ms(start + row[0]), phase, 1, (row[1], row[2])), Root);
                Engine.Send(new PointerSample(Ms(start + row[0]), phase, 2, (row[3], row[4])), Root);
            }

            return string.Join(' ', Events.Select(e => e.Recognizer).Distinct());
        });
        Assert.InRange(found["drag"].Count(names => names.Length > 0), 0, found["drag"].Count() / 20);
        Assert.Equal(Enumerable.Repeat("pinch", 10), found["pinch"]);
    }

    private static (Vec2 Centre, Vec2 Arm) Wobbling(double done) =>
        ((300, 300 + (310 * done)), new Vec2(140 + (22 * done) + Math.Sin(done * 100), 0).Turn((14 * done) + (0.4 * Math.Sin(done * 130))));

    private void Play(Func<double, (Vec2 Centre, Vec2 Arm)> path)
    {
        var (centre, arm) = path(0);
        var (one, other) = (Hand.Down(centre - (arm / 2)), Hand.Down(centre + (arm / 2)));
        for (var step = 1; step <= 60; step++)
        {
            (centre, arm) = path(step / 60.0);
            Hand.MoveTogether(Ms(10), (one, centre - (arm / 2)), (other, centre + (arm / 2)));
        }

        one.Up();
        other.Up();
    }
}
