namespace Tactus;

// What pointers and keys do.
public sealed partial class DraggableInteraction
{
    private const double KeyStepPx = 10;
    private const int MostKeySteps = 400;

    // The position is this plus the pointer's, before any limit.
    private Vec2 _grip;
    private Vec2 _placeBefore;
    private (Vec2 At, bool IsWheel) _pointer;

    // What was pressed, since the page may scroll before the pointer has gone far enough to drag.
    private (Vec2 At, Vec2 FromCorner)? _press;

    private protected override bool OnKey(InteractionKey key)
    {
        if (Arrows.Heading(key, FromRoot) is not { } heading || AlongAxis(heading, Vec2.Zero) is not { Length: > 0.5 } way)
        {
            return false;
        }

        var from = RestingPlace;
        StopFollowing();
        TakeCharge();

        // With a snap, to the first place that way.
        var next = Enumerable.Range(1, MostKeySteps)
            .Select(steps => Snapped(from + (way * (steps * KeyStepPx))))
            .FirstOrDefault(to => (to - from).Dot(way) > 0.5, from);
        Go(Confine(next), animate: true);
        return true;
    }

    private void OnPress(GestureEvent e)
    {
        _isGrabbed.Value = e.State is GestureState.Began or GestureState.Changed;
        _press = e.State == GestureState.Began ? (e.Position, FromRoot(e.Position) - Corner) : _isGrabbed.Value ? _press : null;
    }

    private void OnPan(GestureEvent e)
    {
        if (e.State == GestureState.Began ? HandsOver : Mover.IsLeading)
        {
            Mover.Lead(e);
            return;
        }

        if (e.State == GestureState.Began)
        {
            Mover.Leave();
            Grab(e.StartPosition);
        }

        if (_isDragging.Value && !Mover.IsHeld && e.State != GestureState.Cancelled)
        {
            _pointer = (e.Position, e.IsWheel);
            Follow();
        }

        if (_isDragging.Value && !Mover.IsHeld && e.State is GestureState.Ended or GestureState.Cancelled)
        {
            var velocity = FromRoot(e.Position + e.Velocity) - FromRoot(e.Position);
            LetGo(new() { Velocity = velocity, IsCancelled = e.State == GestureState.Cancelled, IsWheel = e.IsWheel });
        }
    }

    private void LetGo(MoverRelease release)
    {
        _autoScroller.Stop();
        var isThrown = release is { IsCancelled: false, IsWheel: false } && !_clock.ReducedMotion && Inertia is not null;
        try
        {
            _isDragging.Value = false;
        }
        finally
        {
            Release(release, isThrown ? AlongAxis(release.Velocity, Vec2.Zero) : Vec2.Zero);
        }
    }

    private void TakeHold()
    {
        _placeBefore = Snap is null ? _place : RestingPlace;
        _flight.Stop();
        Pan.BeginsOnPress = false;
        TakeCharge();
    }

    private void Grab(Vec2 at)
    {
        TakeHold();
        var pressed = _press is { } press && press.At == at ? press.FromCorner : FromRoot(at) - Corner;
        _grip = (RubberBand is { } band ? PerAxis(_place, band.Unstretch) : _place) - pressed;
        _pointer = (at, false);
        _autoScroller.Start(at);
        _isDragging.Value = true;
    }

    private void Follow()
    {
        var (at, isWheel) = _pointer;
        var pulled = _grip + (FromRoot(at) - Corner);
        var shown = RubberBand is { } band && !isWheel ? PerAxis(pulled, band.Stretch) : Limits.Clamp(pulled);

        // A finger has to come back to where it holds the thing, but a wheel turns back at once.
        _grip += isWheel ? shown - pulled : Vec2.Zero;
        _autoScroller.Follow(at, ScrollsAtEdges && !isWheel ? Scrollers() : []);
        Show(AlongAxis(shown, _place));
    }

    private void StopFollowing()
    {
        _autoScroller.Stop();
        Mover.Leave();
        _isDragging.Value = false;
        Pan.Cancel();
    }

    private void Release(MoverRelease release, Vec2 velocity)
    {
        var (from, limits) = (_place, Limits);
        if (release.IsCancelled && ReturnsOnCancel)
        {
            PullTo(AlongAxis(limits.Clamp(_placeBefore), from), Vec2.Zero);
        }
        else if (Snap is not null)
        {
            PullTo(Snapped(from + (Inertia?.Reach(velocity) ?? Vec2.Zero)), velocity);
        }
        else
        {
            var (min, max) = (AlongAxis(limits.TopLeft, from), AlongAxis(limits.BottomRight, from));
            var (decay, bounces) = (Inertia ?? new Decay(), RubberBand is not null);
            _flight.Start(
                Trajectory.Throw(from.X, velocity.X, decay, min.X, max.X, Spring, bounces && release.BouncesOn(Compass.Sideways)),
                Trajectory.Throw(from.Y, velocity.Y, decay, min.Y, max.Y, Spring, bounces && release.BouncesOn(Compass.Upright)));
        }
    }

    // A rubber band can give by the handle's size.
    private Vec2 PerAxis(Vec2 value, Func<double, double, double, double, double> band)
    {
        var (limits, reach) = (Limits, Element.Size);
        return (band(value.X, limits.X, limits.BottomRight.X, reach.X), band(value.Y, limits.Y, limits.BottomRight.Y, reach.Y));
    }

    private Vec2 AlongAxisInRoot(Vec2 step) =>
        Axis is not null && Affine.Of(FromRoot) is var space ? space.StepBack(AlongAxis(space.Step(step), Vec2.Zero)) : step;
}
