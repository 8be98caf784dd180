namespace Tactus;

/// <summary>The scale and the angle that one stroke gives a pan-zoom, and how fast they change.</summary>
internal sealed class ViewPinch(PanZoomInteraction zoom)
{
    // Scale moves by its logarithm, so that doubling and halving feel alike. Past a limit it gives by up to a factor of e.
    private const double ZoomReach = 1;

    // What the way to a logarithm and back leaves behind.
    private const double Dust = 1e-12;

    // Zoom and turn are tracked as the path of a finger this far from the focus, since the tracker thinks in pixels.
    private const double ArmPx = 100;

    // A turn that began before it was known to be meant is made up for by turning this much faster than the fingers.
    private const double CatchUpShare = 0.5;

    private readonly VelocityTracker _spin = new();
    private TimeSpan _time;
    private double _pulledZoom;
    private double _withheldDegrees;

    /// <summary>The velocities of the scale's logarithm and of the degrees at the latest event, per second.</summary>
    public (double Zoom, double Degrees) Spin =>
        _spin.At(_time) / ArmPx is var spin ? (spin.X, IsTurning ? OwnDegrees(double.RadiansToDegrees(spin.Y)) : 0) : default;

    private bool IsTurning => zoom.TurnsAtOnce || zoom.Transform.HasMeantTurn;

    public void Start(double scale)
    {
        var (min, max) = zoom.Limits.Zoom;
        (_pulledZoom, _withheldDegrees) = (zoom.RubberBand?.Unstretch(Math.Log(scale), min, max, ZoomReach) ?? Math.Log(scale), 0);
        _spin.Reset(_time, Vec2.Zero);
    }

    /// <summary>Adds an event, which also scales by a further factor, and returns by how many degrees the content turns.</summary>
    public double Follow(in GestureEvent e, double factor)
    {
        var spin = new Vec2(Math.Log(e.Scale), double.DegreesToRadians(e.Degrees)) * ArmPx;
        if (e.State == GestureState.Began)
        {
            _spin.Reset(e.Time, spin);
        }
        else if (e.ScaleStep != 1 || e.DegreesStep != 0)
        {
            _spin.Add(e.Time, spin);
        }

        (_time, _pulledZoom) = (e.Time, _pulledZoom + Math.Log(e.ScaleStep * factor));
        return OwnDegrees(MeantDegrees(e));
    }

    /// <summary>The scale to show in place of the one that is shown. Fingers can pull it past a limit, and a wheel cannot.</summary>
    public double ScaleFor(double shown, bool isWheel)
    {
        var (min, max) = zoom.Limits.Zoom;
        _pulledZoom = isWheel || zoom.RubberBand is null ? Math.Clamp(_pulledZoom, min, max) : _pulledZoom;
        var scale = Math.Exp(zoom.RubberBand?.Stretch(_pulledZoom, min, max, ZoomReach) ?? _pulledZoom);
        return Math.Abs((scale / shown) - 1) < Dust ? shown : scale;
    }

    public FollowZoom Plan(Vec2 focus) =>
        new(focus, _pulledZoom, zoom.Limits.Zoom.Min, zoom.Limits.Zoom.Max, zoom.RubberBand, IsTurning ? OwnDegrees(1) : 0);

    private double MeantDegrees(in GestureEvent e)
    {
        // The first event brings the whole slop at once.
        var slop = e is { State: GestureState.Began, IsWheel: false } && !zoom.TurnsAtOnce ? zoom.Transform.TurnSlopDegrees : 0;
        var (step, share) = (e.DegreesStep, CatchUpShare * Math.Abs(e.DegreesStep));
        var shown = IsTurning ? step - Math.Clamp(step, -slop, slop) + Math.Clamp(_withheldDegrees, -share, share) : 0;
        _withheldDegrees += step - shown;
        return shown;
    }

    // In a mirrored space, as for right-to-left text, clockwise is the other way.
    private double OwnDegrees(double onScreen) => zoom.Rotates ? onScreen * Math.Sign(Affine.Of(zoom.FromRoot).Determinant) : 0;
}
