using Tactus.Signals;

namespace Tactus;

/// <summary>Moves the picture of a dragged item: under a pointer, or by a spring to a place that may itself be moving.</summary>
internal sealed class Ghost
{
    private static readonly Spring Spring = new() { Response = TimeSpan.FromMilliseconds(280) };

    private readonly Flight _lag;
    private Func<Vec2>? _goal;
    private Vec2 _held;
    private Action? _landed;

    public Ghost(IFrameClock clock) => _lag = new Flight(clock, Redraw, Flight.PixelPrecision, Flight.PixelPrecision);

    public Variable<DragGhost?> Picture { get; } = new(null, EqualityComparer<DragGhost?>.Default);

    public Box Bounds => Picture.Value?.Bounds ?? default;

    private Vec2 Corner => _goal?.Invoke() ?? _held;

    public FlightPlan<Vec2>? PlanFlight() => _lag.Plan(lag => Corner + (lag[0], lag[1]));

    public void Appear(DragGhost picture)
    {
        Picture.Value = picture;
        JumpTo(picture.Bounds.TopLeft);
    }

    public void JumpTo(Vec2 corner)
    {
        (_goal, _held) = (null, corner);
        _lag.Start(Trajectory.Rest(0), Trajectory.Rest(0));
    }

    /// <summary>Springs to a corner, and if it is to land there, then vanishes.</summary>
    public void FlyTo(Func<Vec2> corner, Action? landed = null)
    {
        var lag = Bounds.TopLeft - corner();
        (_goal, _landed) = (corner, landed);
        _lag.Start(Trajectory.Pull(lag.X, _lag[0].Velocity, 0, Spring), Trajectory.Pull(lag.Y, _lag[1].Velocity, 0, Spring));
    }

    public void Vanish()
    {
        var landed = _landed;
        (_landed, _goal, _held) = (null, null, Vec2.Zero);
        _lag.Stop();
        Picture.Value = null;
        landed?.Invoke();
    }

    /// <summary>Sets off afresh if its corner has leapt, as when a host has only now laid the list out.</summary>
    public void Retarget()
    {
        if (Picture.Value is not null && (Corner + (_lag[0].Value, _lag[1].Value) - Bounds.TopLeft).Length > Flight.PixelPrecision)
        {
            FlyTo(_goal ?? (() => _held), _landed);
        }
    }

    private void Redraw()
    {
        if (_landed is not null && !_lag.IsMoving)
        {
            Vanish();
        }
        else if (Picture.Value is { Bounds: var bounds } picture)
        {
            Picture.Value = picture with { Bounds = bounds.Move(Corner + (_lag[0].Value, _lag[1].Value) - bounds.TopLeft) };
        }
    }
}
