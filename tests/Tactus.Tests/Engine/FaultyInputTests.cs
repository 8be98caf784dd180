using static Tactus.PointerPhase;

namespace Tactus.Tests.Engine;

public class FaultyInputTests : Stage
{
    public FaultyInputTests() => Root.Add(Pan());

    [Theory]
    [InlineData(Down)]
    [InlineData(Hover)]
    public void A_down_or_hover_from_a_pointer_that_is_down_means_its_release_was_lost(PointerPhase phase)
    {
        Send(0, Down, 1, 0, 0);
        Send(10, Move, 1, 50, 0);

        Send(900, phase, 1, 500, 0);

        Expect("pan Began", "pan Cancelled");
        Near((50, 0), Events[^1].Translation);
    }

    [Fact]
    public void Samples_for_an_unknown_id_are_ignored()
    {
        Send(0, Move, 7, 50, 0);
        Send(10, Up, 7, 90, 0);
        Send(20, Cancel, 7, 90, 0);

        Assert.Empty(Failures);
        Assert.True(Engine.IsIdle);
    }

    [Fact]
    public void Time_that_runs_backwards_is_held()
    {
        Send(100, Down, 1, 0, 0);
        Send(40, Move, 1, 50, 0);
        Engine.Advance(Ms(0));
        Send(20, Up, 1, 50, 0);

        Assert.Equal([Ms(100), Ms(100)], Events.Select(e => e.Time));
    }

    [Theory]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.NegativeInfinity, "-Infinity")]
    [InlineData(1e300, "1E+300")]
    public void A_position_that_cannot_be_measured_is_refused_by_name_and_changes_nothing(double x, string spelt)
    {
        Send(0, Down, 1, 0, 0);

        var refusal = Assert.Throws<ArgumentException>(() => Send(999, Down, 1, x, 5));

        Assert.Contains($"position of pointer 1 is ({spelt}, 5)", refusal.Message);
        Assert.Equal(Ms(0), Engine.Now);
        Send(10, Up, 1, 50, 0);
        Expect("pan Began", "pan Ended");
    }
}
