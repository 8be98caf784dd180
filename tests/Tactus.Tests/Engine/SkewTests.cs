namespace Tactus.Tests.Engine;

public class SkewTests : Stage
{
    private readonly TransformRecognizer _transform;

    public SkewTests()
    {
        _transform = Root.Transform(name: "transform");
        var pinch = Root.Pinch("pinch").SimultaneousWith(_transform);
        Root.Rotate("rotate").SimultaneousWith(_transform).SimultaneousWith(pinch);

        // Skew must not need intent to hide it.
        Engine.Settings = new() { Touch = new() { WeighsIntent = false } };
    }

    public static MatrixTheoryData<int, int, double> Scans => new([4, 8, 16], [0, 1, 3, 4, 7, 8, 10], [0, 30, 90]);

    [Theory]
    [MemberData(nameof(Scans))]
    public void Parallel_fingers_neither_pinch_nor_turn_however_late_one_is_reported(int periodMs, int skewMs, double degrees)
    {
        var step = new Vec2(2 * periodMs, 0).Turn(degrees);
        Play([.. from scan in Enumerable.Range(1, 25)
                 from finger in new[] { 0, 1 }
                 select ((scan * periodMs) + (finger * skewMs), finger, step * scan)], wrongByPx: 2 * skewMs);
        Near(step * 25, Events[^1].Translation);
        Near((1, 0), (Events[^1].Scale, Events[^1].Degrees));
    }

    [Fact]
    public void Nor_do_they_with_jitter_and_stalls_after_which_each_finger_has_a_run_under_its_own_time()
    {
        var random = new Random(5);
        for (var stroke = 0; stroke < 200; stroke++)
        {
            var moves = new List<(int, int, Vec2)>();
            for (var scan = 0; scan < 30;)
            {
                var (run, first) = (random.Next(4) == 0 ? random.Next(2, 9) : 1, random.Next(2));
                var (time, skew) = ((scan + run) * 12, random.Next(11));
                moves.AddRange(from turn in new[] { 0, 1 }
                               from point in Enumerable.Range(scan + 1, run)
                               select (time + (turn * skew), turn ^ first, new Vec2(16 * point, 0)));
                scan += run;
            }

            Play(moves, wrongByPx: 10 * 16 / 12.0);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_stall_between_the_fingers_of_one_scan_leaves_no_lasting_error(int early)
    {
        Send(0, PointerPhase.Down, 0, 100, 100);
        Send(0, PointerPhase.Down, 1, 180, 100);
        (int Ms, int Finger, int Scan)[] moves =
        [
            (8, 0, 1), (8, 1, 1), (16, early, 2),
            (32, 1 - early, 2), (32, 1 - early, 3), (32, 1 - early, 4), (32, early, 3), (32, early, 4),
            (40, 0, 5), (40, 1, 5), (48, 0, 6), (48, 1, 6),
        ];
        Array.ForEach(moves, move => Send(move.Ms, PointerPhase.Move, move.Finger, 100 + (80 * move.Finger) + (12 * move.Scan), 100));
        Engine.Advance(Ms(48));
        Assert.Equal(1, Events.Last(e => e.Recognizer == _transform).Scale, precision: 9);
    }

    [Fact]
    public void One_finger_alone_is_never_held_back()
    {
        Send(0, PointerPhase.Down, 1, 100, 100);
        Send(8, PointerPhase.Move, 1, 150, 100);
        Engine.Advance(Ms(8));
        Expect("transform Began");
        Assert.Null(Engine.NextDeadline);
    }

    [Fact]
    public void A_finger_at_rest_is_waited_for_once_and_briefly()
    {
        Send(0, PointerPhase.Down, 1, 100, 100);
        Send(0, PointerPhase.Down, 2, 200, 100);
        Array.ForEach([16, 32, 48, 64], ms => Send(ms, PointerPhase.Move, 2, 200 + ms, 100));
        Engine.Advance(Ms(64));
        Expect("transform Began");
        Send(80, PointerPhase.Move, 2, 280, 100);
        Engine.Advance(Ms(80));
        Expect("pinch Began");

        // The resting finger's tremor starts no new wait.
        Send(90, PointerPhase.Move, 1, 101, 100);
        Send(100, PointerPhase.Move, 2, 301, 100);
        Engine.Advance(Ms(100));
        Assert.Equal(2, Events[^1].Scale, precision: 9);
    }

    [Fact]
    public void A_finger_that_moves_and_stops_beside_one_at_rest_has_pinched_after_the_timeout()
    {
        Send(0, PointerPhase.Down, 1, 100, 100);
        Send(0, PointerPhase.Down, 2, 200, 100);
        Send(16, PointerPhase.Move, 2, 300, 100);
        Engine.Advance(Ms(71));
        Expect("transform Began");
        Engine.Advance(Ms(72));
        Expect("pinch Began");
        Assert.Equal(2, Events[^1].Scale, precision: 9);
    }

    /// <summary>A panel scans every 8 ms. The host delivers a finger at a time, stalls, and dates each report by its delivery.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Uneven_delivery_gives_the_gesture_that_was_made_and_the_true_scale_once_it_is_even(double growth)
    {
        var random = new Random(11);
        for (var stroke = 0; stroke < 300; stroke++)
        {
            var step = new Vec2((2.4 + (9.6 * random.NextDouble())) / (growth * growth), 0).Turn(random.Next(360));
            var arm = new Vec2(random.Next(80, 200), 0).Turn(random.Next(360));
            var (start, sent, now) = (Engine.Now.TotalMilliseconds + 1000, new int[2], 0.0);
            Array.ForEach([0, 1], finger => Report(PointerPhase.Down, finger));
            for (var finger = 0; now < 240; finger = 1 - finger)
            {
                now += random.Next(4) == 0 ? random.Next(3, 50) : 4 * random.NextDouble();
                Deliver(finger);
            }

            for (now = 8 * Math.Ceiling(now / 8); now <= 400; now += 8)
            {
                Array.ForEach([0, 1], Deliver);
            }

            Engine.Advance(Engine.Now);
            Assert.Equal(growth, Events.Last(e => e.Recognizer == _transform).Scale, precision: 6);
            Array.ForEach([0, 1], finger => Report(PointerPhase.Up, finger));
            Assert.Equal(growth == 1 ? [] : ["pinch"], Events.Select(e => e.Recognizer.Name).Distinct().Except(["transform"]));
            Events.Clear();

            void Deliver(int finger)
            {
                while ((sent[finger] + 1) * 8 <= now)
                {
                    sent[finger]++;
                    Report(PointerPhase.Move, finger);
                }
            }

            void Report(PointerPhase phase, int finger)
            {
                var at = (step * sent[finger]) + (arm * ((finger - 0.5) * (1 + ((growth - 1) * Math.Min(1, sent[finger] / 30.0)))));
                Send(start + Math.Round(now), phase, finger, 500 + at.X, 500 + at.Y);
            }
        }
    }

    [Fact]
    public void A_finger_that_moves_and_lifts_at_once_has_still_pinched()
    {
        Send(0, PointerPhase.Down, 1, 100, 100);
        Send(0, PointerPhase.Down, 2, 200, 100);
        Send(16, PointerPhase.Up, 2, 300, 100);
        Engine.Advance(Ms(16));
        Assert.Equal(2, Events.Single(e => e is { Recognizer: PinchRecognizer, State: GestureState.Ended }).Scale, precision: 9);
    }

    /// <summary>Plays two fingers that stay 80 px apart, and whose dates are wrong by as long as they take to go some pixels.</summary>
    private void Play(List<(int Ms, int Finger, Vec2 By)> moves, double wrongByPx)
    {
        Events.Clear();
        var (start, ordered) = (Engine.Now.TotalMilliseconds + 1000, moves.OrderBy(move => move.Ms).ToList());
        var fingers = new[] { 0, 1 };
        Array.ForEach(fingers, finger => Send(start, PointerPhase.Down, finger, 100 + (80 * finger), 100));
        foreach (var (ms, finger, by) in ordered)
        {
            Send(start + ms, PointerPhase.Move, finger, 100 + (80 * finger) + by.X, 100 + by.Y);
        }

        var (last, _, end) = ordered[^1];
        Array.ForEach(fingers, finger => Send(start + last + 30, PointerPhase.Up, finger, 100 + (80 * finger) + end.X, 100 + end.Y));
        Expect("transform Began", "transform Ended");
        Assert.InRange(Events.Max(ErrorOf), 0, wrongByPx + 1e-6);

        static double ErrorOf(GestureEvent e) => (new Vec2(80 * e.Scale, 0).Turn(e.Degrees) - (80, 0)).Length;
    }
}
