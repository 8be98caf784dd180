using static Tactus.PointerPhase;

namespace Tactus.Tests.Engine;

public class FrameTests : Stage
{
    public FrameTests()
    {
        Root.Add(Pan()).SimultaneousWith(Root.Add(Pinch()));
        Send(0, Down, 1, 100, 0);
        Send(0, Down, 2, 200, 0);
    }

    [Fact]
    public void A_frame_stays_open_until_the_host_advances()
    {
        Send(10, Move, 1, 150, 0);
        Send(10, Move, 2, 250, 0);
        Expect();
        Assert.Equal(Ms(10), Engine.NextDeadline);

        Engine.Advance(Ms(10));

        Expect("pan Began");
    }

    [Fact]
    public void A_lift_between_two_moves_does_not_cut_their_frame()
    {
        Send(10, Move, 1, 150, 0);
        Send(10, Up, 1, 150, 0);
        Send(10, Move, 2, 250, 0);
        Send(10, Up, 2, 250, 0);

        Expect("pan Began", "pan Ended");
    }

    [Fact]
    public void Lifts_at_new_positions_are_one_frame_of_moves()
    {
        Send(10, Up, 1, 150, 0);
        Send(10, Up, 2, 250, 0);

        Expect("pan Began", "pan Ended");
        Near((50, 0), Events[^1].Translation);
    }

    [Fact]
    public void A_tap_fails_on_a_trip_out_and_back_within_one_frame()
    {
        var tap = Child(500, 500).Add(Tap());
        Send(10, Down, 3, 600, 600);
        Send(20, Move, 3, 614, 600);
        Send(20, Move, 3, 600, 600);
        Send(30, Up, 3, 600, 600);

        Assert.Equal("tap failed at 20 ms: moved 14 px, limit 10", FailureOf(tap).ToString());
    }
}
