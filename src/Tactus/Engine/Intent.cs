namespace Tactus;

/// <summary>
/// Tells a pinch or a turn that is meant from the wobble of fingers that do something else. Over about the last 60 px of their
/// path, each kind of movement has to outweigh the others. All are in pixels: a turn counts by its arc on the span.
/// </summary>
/// <remarks>The constants were fitted to real two-finger drags and pinches: see docs/recognizers.md.</remarks>
internal struct Intent
{
    private const double MemoryPx = 60;

    // Fingers flatten and slide as they land, so what they do counts in full only after this long, or this much of it.
    private const double SettlingMs = 120;
    private const double SettlingPx = 140;

    // A movement is never asked for more than this many times its flaws, so a clean one, as from a script, needs only its slop.
    private const double FlawWeight = 16;
    private const int FramesToJudgeSmoothness = 4;

    // No wobble changes the span by this factor or goes this far in one frame, and a pinch seldom twists this far.
    private const double SureScale = 1.75;
    private const double SureStepPx = 100;
    private const double SureDegrees = 20;

    private TimeSpan _since;
    private int _frames;
    private double _changed;
    private Vec2 _step;
    private Vec2 _armStep;

    // These fade with the path.
    private Vec2 _travel;
    private double _spread;
    private double _arc;
    private double _path;
    private double _jitter;

    /// <summary>How far the fingers have moved in all since they were down, for explanations.</summary>
    public double Distance { get; private set; }

    public void Restart(TimeSpan now) => this = new Intent { _since = now };

    public void Follow(TimeSpan now, Vec2 travel, double spread, double arc, Vec2 armStep)
    {
        var (length, change) = (travel.Length, Math.Abs(spread) + Math.Abs(arc));

        // Smooth is either straight or round.
        var jitter = _frames++ == 0 ? 0 : Math.Min((armStep - _armStep).Length, ((spread, arc) - _step).Length);
        (_changed, _step, _armStep, Distance) = (_changed + change, (spread, arc), armStep, Distance + length);
        var kept = MemoryPx / (MemoryPx + length + (change / 2));
        var weight = Math.Min(1, Math.Max((now - _since).TotalMilliseconds / SettlingMs, _changed / SettlingPx));
        (_travel, _spread, _arc) = ((_travel * kept) + travel, (_spread * kept) + (spread * weight), (_arc * kept) + (arc * weight));
        (_path, _jitter) = ((_path * kept) + (change * weight), (_jitter * kept) + jitter);
    }

    public readonly bool MeansPinch(double scale) =>
        scale is > SureScale or < 1 / SureScale || Outweighs(_spread, 12 + (0.55 * _travel.Length) + (0.2 * Math.Abs(_arc)));

    public readonly bool MeansTurn(double degrees) =>
        Outweighs(_arc, 7 + (0.85 * _travel.Length) + ((Math.Abs(degrees) > SureDegrees ? 0.35 : 1.1) * Math.Abs(_spread)));

    // A movement is clean if it is of one kind and one way, or if it is perfectly smooth.
    private readonly bool Outweighs(double own, double others)
    {
        var flaws = Math.Min(_path - Math.Abs(own), _frames < FramesToJudgeSmoothness ? double.PositiveInfinity : _jitter);
        return Math.Abs(own) > Math.Min(others, FlawWeight * flaws) || _step.Length > SureStepPx;
    }
}
