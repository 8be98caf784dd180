using Tactus.Signals;

namespace Tactus;

/// <summary>Watches a thrown mover along one axis, and gives what is left of the throw at its limit to the next.</summary>
/// <remarks>A glide loses speed in proportion to the way that it has come, so what is left does not depend on the frame rate.</remarks>
internal sealed class HandedThrow
{
    private const double SlackPx = 1;

    private readonly Mover _mover;
    private readonly List<Mover> _outer;
    private readonly Vec2 _velocity;
    private readonly ChainNews _news;
    private readonly Decay _decay;
    private readonly IFrameClock _clock;
    private readonly Ticker _ticker;
    private readonly (Vec2 Position, int Grabs, TimeSpan Time, TimeSpan EngineTime) _start;

    private HandedThrow(Mover mover, List<Mover> outer, Vec2 velocity, ChainNews news, TimeSpan engineTime)
    {
        (_mover, _outer, _velocity, _news, (_decay, _clock)) = (mover, outer, velocity, news, mover.Glide!.Value);
        _start = (mover.Position, mover.Grabs, _clock.Now, engineTime);
        _ticker = new Ticker(_clock, Tick) { IsRunning = true };
    }

    /// <summary>The release for a mover that is about to be thrown with a velocity on screen, whose throw is watched from here.</summary>
    public static MoverRelease Prepare(
        Mover mover, List<Mover> outer, Vec2 velocity, MoverRelease release, ChainNews news, TimeSpan? time = null)
    {
        var (space, handedOn) = (mover.Space, Directions.None);
        foreach (var part in (ReadOnlySpan<Vec2>)[velocity with { Y = 0 }, velocity with { X = 0 }])
        {
            if (part != Vec2.Zero && mover.Glide is { Clock.ReducedMotion: false } && FindHeir(outer, part) >= 0)
            {
                _ = new HandedThrow(mover, outer, part, news, time ?? news.Now);
                handedOn |= Compass.AxesOf(Compass.Nearest(space.Step(part)));
            }
        }

        return release with { Velocity = space.Step(velocity), HandedOn = handedOn };
    }

    // The next that has room decides: a throw does not pass one that declines it.
    private static int FindHeir(List<Mover> outer, Vec2 velocity) =>
        outer.FindIndex(mover => (mover.Ways & Compass.Nearest(velocity)) != 0) is >= 0 and var next && outer[next].TakesThrows ? next : -1;

    private void Tick()
    {
        var isCaught = _mover.Grabs != _start.Grabs;
        var hasArrived = !isCaught && (_mover.Ways & Compass.Nearest(_velocity)) == 0;
        _ticker.IsRunning = !isCaught && !hasArrived && _mover.IsGliding;
        if (!hasArrived)
        {
            return;
        }

        var (speed, elapsed) = (_velocity.Length, _clock.Now - _start.Time);
        var come = _mover.Space.StepBack(_mover.Position - _start.Position).Dot(_velocity) / speed;
        var left = _velocity * (1 - (Math.Max(0, come) / _decay.Reach(speed)));

        // One that is there sooner than the throw could take it was sent by the app.
        if (come <= _decay.At(speed, elapsed).Distance + SlackPx && left.Dot(_velocity) > 0
            && FindHeir(_outer, left) is >= 0 and var next && _outer[next] is { Chain: null } heir && heir.Element.Movers.Contains(heir))
        {
            var time = _start.EngineTime + elapsed;
            _news.Tell(_mover, heir, left, HandOverReason.Thrown, time);
            Shelter.Run(heir.Grab);
            heir.Release(Prepare(heir, _outer[(next + 1)..], left, default, _news, time));
        }
    }
}
