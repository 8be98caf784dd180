namespace Tactus.Testing;

/// <summary>
/// Scripted fingers, or a mouse or a pen, on a manual clock. Each method plays its whole gesture before it returns, with a
/// sample every 10 ms, and leaves the clock at the gesture's end.
/// </summary>
public sealed class Hand
{
    internal static readonly TimeSpan FrameInterval = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan TapPress = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan UsualHold = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan UsualStroke = TimeSpan.FromMilliseconds(300);
    private const double FingerGapPx = 50;
    private const double LargestTurnStepDegrees = 45;

    private readonly Action<PointerSample> _send;
    private readonly List<Finger> _touches = [];
    private long? _cursorId;

    /// <summary>Creates a hand on an engine, with a clock of its own.</summary>
    public Hand(GestureEngine engine)
        : this(engine, new ManualClock(engine))
    {
    }

    /// <summary>Creates a hand on an engine, with a clock that advances it. Hands on one engine share one.</summary>
    public Hand(GestureEngine engine, ManualClock clock)
        : this((engine ?? throw new ArgumentNullException(nameof(engine))).Send, clock)
    {
    }

    /// <summary>Creates a hand on any host that takes samples and follows the clock.</summary>
    public Hand(Action<PointerSample> send, ManualClock clock)
    {
        ArgumentNullException.ThrowIfNull(send);
        ArgumentNullException.ThrowIfNull(clock);
        (_send, Clock) = (send, clock);
    }

    /// <summary>The clock.</summary>
    public ManualClock Clock { get; }

    /// <summary>The device from the next press on. Touch by default. A mouse or a pen is one pointer, which keeps its id.</summary>
    public PointerKind Kind { get; set; }

    /// <summary>The button from the next press on. Primary by default.</summary>
    public PointerButton Button { get; set; }

    /// <summary>The modifier keys from the next sample on.</summary>
    public ModifierKeys Modifiers { get; set; }

    private long CursorId => _cursorId ??= Clock.NewPointerId();

    /// <summary>Puts a pointer down, now.</summary>
    public Finger Down(Vec2 at)
    {
        var down = Sample(PointerPhase.Down, Kind == PointerKind.Touch ? Clock.NewPointerId() : CursorId, at);
        Send(down);
        var finger = new Finger(this, down);
        _touches.RemoveAll(other => !other.IsDown);
        _touches.AddRange(Kind == PointerKind.Touch ? [finger] : []);
        return finger;
    }

    /// <summary>Moves fingers in straight lines at constant speed, all in the same frames.</summary>
    public void MoveTogether(TimeSpan duration, params (Finger Finger, Vec2 To)[] moves)
    {
        ArgumentNullException.ThrowIfNull(moves);
        var starts = Array.ConvertAll(moves, move => move.Finger.Position);
        Animate(duration, leastFrames: 1, Array.ConvertAll(moves, move => move.Finger), (i, done) =>
            done == 1 ? moves[i].To : starts[i] + ((moves[i].To - starts[i]) * done));
    }

    /// <summary>Hovers to a point, now.</summary>
    public void Hover(Vec2 at) => Send(Sample(PointerPhase.Hover, CursorId, at));

    /// <summary>Turns the mouse wheel at a point, now, so that the content would move by so many pixels.</summary>
    public void Scroll(Vec2 at, Vec2 by) =>
        Send(Sample(PointerPhase.Scroll, CursorId, at) with { Kind = PointerKind.Mouse, Scroll = by });

    /// <summary>Taps, for 50 ms each time and with 100 ms between. Several fingers land in a row, 50 px apart, about the point.</summary>
    public void Tap(Vec2 at, int taps = 1, int fingers = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(taps, 1);
        for (var tap = 0; tap < taps; tap++)
        {
            Clock.Advance(tap == 0 ? TimeSpan.Zero : Pause);
            Hold(at, TapPress, fingers);
        }
    }

    /// <summary>Presses, stays still, by default for a second, and lifts.</summary>
    public void Hold(Vec2 at, TimeSpan? duration = null, int fingers = 1) =>
        Stroke(at, at, TimeSpan.Zero, duration ?? UsualHold, fingers);

    /// <summary>Drags, by default in 300 ms, and rests for 100 ms before it lifts, so that nothing is thrown.</summary>
    public void Drag(Vec2 from, Vec2 to, TimeSpan? duration = null, int fingers = 1) =>
        Stroke(from, to, duration ?? UsualStroke, Pause, fingers);

    /// <summary>Drags at a speed in pixels a second, and lifts without slowing.</summary>
    public void Fling(Vec2 from, Vec2 to, double speed = 2000, int fingers = 1)
    {
        ThrowIfNotPositive(speed, nameof(speed));
        Stroke(from, to, TimeSpan.FromSeconds((to - from).Length / speed), TimeSpan.Zero, fingers);
    }

    /// <summary>Puts two fingers down side by side, a span apart, changes that by a factor, by default in 300 ms, and lifts.</summary>
    public void Pinch(Vec2 center, double scale, double span = 100, TimeSpan? duration = null)
    {
        ThrowIfNotPositive(scale, nameof(scale));
        Twist(center, span, scale, degrees: 0, duration ?? UsualStroke);
    }

    /// <summary>Puts two fingers down side by side, a span apart, turns them clockwise, by default in 300 ms, and lifts.</summary>
    public void Rotate(Vec2 center, double degrees, double span = 100, TimeSpan? duration = null) =>
        Twist(center, span, scale: 1, degrees, duration ?? UsualStroke);

    internal void Send(PointerSample sample) => _send(sample with { Time = Clock.Now, Modifiers = Modifiers });

    private static void ThrowIfNotPositive(double value, string name)
    {
        if (!(double.IsFinite(value) && value > 0))
        {
            throw new ArgumentOutOfRangeException(name, value, $"{name} must be finite and above zero.");
        }
    }

    private PointerSample Sample(PointerPhase phase, long id, Vec2 at) => new(Clock.Now, phase, id, at) { Kind = Kind, Button = Button };

    private Finger[] DownInARow(Vec2 center, int fingers, double gap)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(fingers, 1);
        return fingers > 1 && Kind != PointerKind.Touch
            ? throw new InvalidOperationException($"A {Kind} is one pointer, and this gesture takes {fingers}.")
            : [.. Enumerable.Range(0, fingers).Select(i => Down(center + new Vec2((i - ((fingers - 1) / 2.0)) * gap, 0)))];
    }

    private void Stroke(Vec2 from, Vec2 to, TimeSpan duration, TimeSpan rest, int fingers)
    {
        var down = DownInARow(from, fingers, FingerGapPx);
        if (to == from)
        {
            Clock.Advance(duration);
        }
        else
        {
            MoveTogether(duration, Array.ConvertAll(down, finger => (finger, to + (finger.Position - from))));
        }

        Clock.Advance(rest);
        Array.ForEach(down, finger => finger.Up());
    }

    private void Twist(Vec2 center, double span, double scale, double degrees, TimeSpan duration)
    {
        var down = DownInARow(center, 2, span);

        // A turn of half a circle between two frames could have gone either way.
        Animate(duration, (int)Math.Ceiling(Math.Abs(degrees) / LargestTurnStepDegrees), down, (i, done) =>
        {
            var (sine, cosine) = double.SinCosPi(degrees * done / 180);
            return center + (new Vec2(cosine, sine) * (span * double.Lerp(1, scale, done) * (i - 0.5)));
        });
        Array.ForEach(down, finger => finger.Up());
    }

    private void Animate(TimeSpan duration, int leastFrames, Finger[] fingers, Func<int, double, Vec2> path)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        var start = Clock.Now;
        var frames = Math.Max(Math.Max(leastFrames, 1), (int)Math.Ceiling(duration / FrameInterval));
        for (var frame = 1; frame <= frames; frame++)
        {
            var done = (double)frame / frames;
            Clock.Advance(start + (duration * done) - Clock.Now);
            for (var i = 0; i < fingers.Length; i++)
            {
                fingers[i].Report(PointerPhase.Move, path(i, done));
            }

            // The engine cannot tell so brief a movement from one whose companions are reported late, unless they say that they rest.
            if (frame == frames && duration <= 2 * FrameInterval && _touches.Intersect(fingers).Any())
            {
                _touches.Except(fingers).Where(other => other.IsDown).ToList()
                    .ForEach(other => other.Report(PointerPhase.Move, other.Position));
            }

            Clock.Advance(TimeSpan.Zero);
        }
    }
}
