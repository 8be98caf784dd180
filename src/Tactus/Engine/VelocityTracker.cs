using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tactus;

/// <summary>Estimates how fast a point is moving from where it has been.</summary>
/// <remarks>
/// The last movement gives the direction and the least speed. A quadratic fit may raise that speed, within a bound, so that an
/// accelerating flick is not understated. The fit alone would swing backwards when a finger brakes.
/// </remarks>
internal sealed class VelocityTracker
{
    // Reports this close together count as one: fingers of the same frame, or a mouse too fast for its whole pixels.
    private const double BurstMs = 4;

    // Longer than a frame at 60 Hz, so that one late or stunted report does not decide a fling.
    private const double LastMovementMs = 20;

    // Longer than a frame at 30 Hz: a moving pointer is never silent for this long.
    private const double PauseMs = 40;

    // A finger that has come to rest still creeps, but by less than this distance in this time.
    private const double RestPixels = 1;
    private const double RestMs = 50;

    private const double FitMs = 100;

    // Room for an accelerating flick, but not for a fit thrown off by uneven timestamps.
    private const double MaxFitGain = 1.5;

    // A power of two, with room for all the bursts in a fit.
    private const int Capacity = 32;

    private readonly Sample[] _ring = new Sample[Capacity];
    private int _head;
    private int _count;
    private double _burstStartMs;

    private ref Sample Newest => ref Back(0);

    /// <summary>Forgets the past and starts from a touch-down.</summary>
    public void Reset(TimeSpan time, Vec2 position)
    {
        Newest = new(time.TotalMilliseconds, position);
        _count = 1;
    }

    /// <summary>Records a position. A time that runs backwards counts as the latest time seen.</summary>
    public void Add(TimeSpan time, Vec2 position)
    {
        // Some devices repeat a still position and others say nothing; both must give the same answer.
        if (position == Newest.Position)
        {
            return;
        }

        var ms = Math.Max(time.TotalMilliseconds, Newest.Ms);
        var sameBurst = ms == Newest.Ms || (_count > 1 && ms - _burstStartMs < BurstMs);
        if (!sameBurst)
        {
            _head = (_head + 1) & (Capacity - 1);
            _count = Math.Min(_count + 1, Capacity);
            _burstStartMs = ms;
        }

        Newest = new(ms, position);
    }

    /// <summary>The velocity in pixels a second: always finite, and zero once the point has paused.</summary>
    public Vec2 At(TimeSpan now)
    {
        var nowMs = Math.Max(now.TotalMilliseconds, Newest.Ms);
        if (_count < 2 || nowMs - Newest.Ms > PauseMs)
        {
            return Vec2.Zero;
        }

        var velocity = CapAtRest(Motion(), nowMs) * TimeSpan.MillisecondsPerSecond;
        return double.IsFinite(velocity.X) && double.IsFinite(velocity.Y) ? velocity : Vec2.Zero;
    }

    /// <summary>Holds to a crawl any axis that has lately stayed in place, however fast its last report was.</summary>
    private Vec2 CapAtRest(Vec2 velocity, double nowMs)
    {
        var sinceMs = nowMs - RestMs;
        if (Back(_count - 1).Ms > sinceMs)
        {
            return velocity;
        }

        bool movedX = false, movedY = false;
        for (var age = 1; !(movedX && movedY) && Back(age - 1).Ms > sinceMs; age++)
        {
            var from = Back(age);
            var position = from.Ms >= sinceMs ? from.Position : Interpolate(from, Back(age - 1), sinceMs);
            movedX |= Math.Abs(Newest.Position.X - position.X) >= RestPixels;
            movedY |= Math.Abs(Newest.Position.Y - position.Y) >= RestPixels;
        }

        return new(movedX ? velocity.X : Crawl(velocity.X), movedY ? velocity.Y : Crawl(velocity.Y));

        static double Crawl(double speed) => Math.Clamp(speed, -RestPixels / RestMs, RestPixels / RestMs);

        static Vec2 Interpolate(Sample from, Sample to, double ms) =>
            from.Position + ((to.Position - from.Position) * ((ms - from.Ms) / (to.Ms - from.Ms)));
    }

    /// <summary>The pixels a millisecond at the newest sample.</summary>
    private Vec2 Motion()
    {
        // One walk back through the present movement, which is at least one sample, and otherwise reaches across no pause.
        // Time and position are taken from the newest sample, to keep precision.
        var origin = Newest;
        var fit = default(ParabolaFit);
        var (lastMovement, lastMovementMs, laterMs) = (Vec2.Zero, 0.0, 0.0);
        for (var age = 1; age < _count; age++)
        {
            ref var sample = ref Back(age);
            var (ms, away) = (sample.Ms - origin.Ms, sample.Position - origin.Position);
            if (age > 1 && (ms < -FitMs || laterMs - ms > PauseMs))
            {
                break;
            }

            if (laterMs > -LastMovementMs)
            {
                (lastMovement, lastMovementMs) = (away, ms);
            }

            fit.Add(ms, away);
            laterMs = ms;
        }

        // The comparison also turns away the NaN of a degenerate fit.
        lastMovement /= lastMovementMs;
        var gain = fit.Count < 2 ? 1 : fit.Slope.Dot(lastMovement) / lastMovement.Dot(lastMovement);
        return gain > 1 ? lastMovement * Math.Min(gain, MaxFitGain) : lastMovement;
    }

    private ref Sample Back(int age) => ref _ring[(_head - age) & (Capacity - 1)];

    /// <summary>Times in the ring strictly increase, so no interval is zero.</summary>
    private readonly record struct Sample(double Ms, Vec2 Position);

    /// <summary>The least-squares parabola through the origin's sample and those that are added.</summary>
    private struct ParabolaFit
    {
        // Sums of powers of time t, alone and times position p, two to a register.
        private Vector128<double> _t1And2, _t3And4, _p0, _p1, _p2;

        public int Count { get; private set; }

        /// <summary>At time zero. Centring the sums removes the constant term, and leaves two normal equations.</summary>
        public readonly Vec2 Slope
        {
            get
            {
                var (t1, t2, t3, t4) = (_t1And2[0], _t1And2[1], _t3And4[0], _t3And4[1]);
                var (mean, meanSquare) = (t1 / (Count + 1), t2 / (Count + 1));
                var (linear, mixed, quadratic) = (t2 - (t1 * mean), t3 - (t2 * mean), t4 - (t2 * meanSquare));
                var determinant = (linear * quadratic) - (mixed * mixed);
                var slope = (((_p1 - (_p0 * mean)) * quadratic) - ((_p2 - (_p0 * meanSquare)) * mixed)) / determinant;
                return (slope[0], slope[1]);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double t, Vec2 position)
        {
            var (square, p) = (t * t, Vector128.Create(position.X, position.Y));
            var powers = Vector128.Create(t, square);
            (_t1And2, _t3And4) = (_t1And2 + powers, _t3And4 + (powers * square));
            (_p0, _p1, _p2) = (_p0 + p, _p1 + (p * t), _p2 + (p * square));
            Count++;
        }
    }
}
