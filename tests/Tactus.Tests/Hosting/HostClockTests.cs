using Tactus.Testing;

namespace Tactus.Tests;

public class HostClockTests : Stage
{
    private readonly ManualClock _time = new();

    [Fact]
    public void A_deadline_fires_at_its_own_time_with_no_input_and_not_after_disposal()
    {
        Root.LongPress(name: "hold");
        var clock = new HostClock(Engine, _time, action => action());
        Send(0, PointerPhase.Down, 1, 100, 100);
        clock.Arm();
        _time.Advance(Ms(900));
        Assert.Equal(Ms(500), Assert.Single(Events).Time);

        Send(900, PointerPhase.Down, 1, 100, 100);
        clock.Arm();
        clock.Dispose();
        _time.Advance(Ms(900));
        Expect("hold Began", "hold Cancelled");
    }

    [Fact]
    public void After_a_stall_a_deadline_waits_for_input_that_is_as_late_as_the_last()
    {
        using var clock = new HostClock(Engine, _time, action => action());
        clock.TimeOf(Ms(7000), Ms(100));
        Engine.Advance(clock.TimeOf(Ms(7016), Ms(400)));
        Assert.Equal((Ms(412), Ms(116)), (clock.DueAt(Ms(128)), clock.DueAt(Engine.Now)));
    }

    [Theory]
    [InlineData(new double[] { 7000, 7016, 7032 }, new double[] { 100, 180, 181 }, new double[] { 100, 116, 132 })] // handled late
    [InlineData(new double[] { 7000, 7050, 7060 }, new double[] { 100, 110, 130 }, new double[] { 100, 110, 120 })] // the first was late
    [InlineData(new double[] { 4294967290, 6, 22 }, new double[] { 100, 112, 130 }, new double[] { 100, 112, 128 })] // 32 bits wrap
    [InlineData(new double[] { 7000, 7016 }, new double[] { 100, 9000 }, new double[] { 100, 9000 })] // the platform's clock stopped
    public void Events_keep_their_spacing_and_never_lie_in_the_future(double[] stamps, double[] arrivals, double[] expected)
    {
        using var clock = new HostClock(Engine, _time, action => action());
        Assert.Equal(expected, stamps.Zip(arrivals, (stamp, arrival) => clock.TimeOf(Ms(stamp), Ms(arrival)).TotalMilliseconds));
    }
}
