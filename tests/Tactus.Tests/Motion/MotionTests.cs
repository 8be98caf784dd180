using Tactus.Testing;

namespace Tactus.Tests;

public class MotionTests
{
    private readonly ManualClock _clock = new();

    [Fact]
    public void A_throw_rests_where_it_was_known_to_and_then_asks_for_no_frames()
    {
        using var value = new MovingValue(_clock, precision: 0.25);
        value.Throw(1000);
        Assert.Equal(499.5, value.Target, precision: 2);
        _clock.Advance(TimeSpan.FromSeconds(5));
        Assert.Equal(value.Target, value.Current.Value);
        Assert.True(_clock.IsQuiet);
    }

    [Fact]
    public void Decay_keeps_its_rate_each_millisecond() =>
        Assert.Equal(1000 * Math.Pow(0.998, 100), new Decay().At(1000, Stage.Ms(100)).Velocity, precision: 9);

    [Theory]
    [InlineData(0.2)]
    [InlineData(1 - 1e-13)]
    [InlineData(1)]
    [InlineData(1.0001)]
    [InlineData(30)]
    public void A_spring_agrees_with_stepping_its_equation(double ratio)
    {
        var (x, v, omega, step) = (100.0, -300.0, Math.Tau / 0.4, 1e-6);
        for (var i = 0; i < 300_000; i++)
        {
            v -= ((omega * omega * x) + (2 * ratio * omega * v)) * step;
            x += v * step;
        }

        var closed = new Spring { DampingRatio = ratio }.At(100, -300, Stage.Ms(300));
        Assert.Equal(x, closed.Displacement, tolerance: 0.01);
        Assert.Equal(v, closed.Velocity, tolerance: 0.1);
        Assert.Equal((0, 0), new Spring { DampingRatio = ratio }.At(100, -300, TimeSpan.FromDays(365)));
    }

    [Fact]
    public void Every_frame_rate_and_dropped_frames_give_the_same_path()
    {
        // 31.25, 62.5 and 250 frames a second, and a third of a second for a frame. All meet every 320 ms.
        var paths = new[] { 32, 16, 4, 320 }.Select(frameMs =>
        {
            var clock = new ManualClock { FrameInterval = Stage.Ms(frameMs) };
            using var value = new MovingValue(clock);
            value.Throw(2000, max: 600);
            return Enumerable.Range(0, 8).Select(i =>
            {
                clock.Advance(Stage.Ms(320));
                if (i == 1)
                {
                    value.SpringTo(-50);
                }

                return value.Current.Value;
            }).ToList();
        }).ToList();
        Assert.All(paths, path => Assert.Equal(paths[0], path));
        Assert.Equal(-50, paths[0][^1]);
    }

    [Fact]
    public void A_spring_that_is_sent_elsewhere_keeps_its_velocity()
    {
        using var value = new MovingValue(_clock);
        value.SpringTo(100);
        _clock.Advance(Stage.Ms(55));
        var velocity = value.Velocity;
        value.SpringTo(-100);
        Assert.True(velocity > 100);
        Assert.Equal(velocity, value.Velocity, precision: 9);
    }

    [Fact]
    public void With_reduced_motion_nothing_is_thrown_and_springs_jump()
    {
        _clock.ReducedMotion = true;
        using var value = new MovingValue(_clock);
        value.Throw(1000);
        Assert.Equal(0, value.Current.Value);
        value.SpringTo(100);
        Assert.Equal(100, value.Current.Value);
        Assert.True(_clock.IsQuiet);
    }

    [Theory]
    [InlineData(50, 50)]
    [InlineData(200, 146.478873)]
    [InlineData(-100, -46.478873)]
    public void A_rubber_band_resists_and_can_be_undone(double pulled, double shown)
    {
        Assert.Equal(shown, new RubberBand().Stretch(pulled, 0, 100, reach: 300), precision: 6);
        Assert.Equal(pulled, new RubberBand().Unstretch(shown, 0, 100, reach: 300), precision: 4);
    }

    [Theory]
    [InlineData(SnapRounding.Nearest, 30, -30)]
    [InlineData(SnapRounding.Down, 30, -50)]
    [InlineData(SnapRounding.Up, 50, -30)]
    [InlineData(SnapRounding.TowardOrigin, 30, -30)]
    [InlineData(SnapRounding.AwayFromOrigin, 50, -50)]
    public void A_scale_snaps_by_its_rule_and_leaves_a_mark_alone(SnapRounding rounding, double x, double y)
    {
        Assert.Equal(new Vec2(x, y), Snap.ToSquareGrid(20, origin: 10, rounding).Apply((34, -34)));
        Assert.Equal(0.3, Snap.ToSquareGrid(0.1, rounding: rounding).Apply((0.1 + 0.2, 0)).X, precision: 9);
    }

    [Fact]
    public void A_snap_keeps_to_places_within_the_limits()
    {
        var limits = new Box(0, 0, 170, 170);
        Assert.Equal(new Vec2(100, 0), Snap.ToSquareGrid(100).Apply((500, -500), limits));
        Assert.Equal(new Vec2(20, 20), Snap.ToPoints((20, 20), (175, 160)).Apply((160, 160), limits));
    }

    [Fact]
    public void Senseless_numbers_are_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("Rate", () => new Decay { Rate = 1 });
        Assert.Throws<ArgumentOutOfRangeException>("DampingRatio", () => new Spring { DampingRatio = 0 });
        Assert.Throws<ArgumentOutOfRangeException>("target", () => new MovingValue(_clock).SpringTo(double.NaN));
        Assert.Throws<ArgumentException>("points", () => Snap.ToPoints());
    }
}
