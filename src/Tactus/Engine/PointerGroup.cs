using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>The costly values, which a group works out only for recognizers that use them.</summary>
[Flags]
internal enum Measures
{
    None = 0,
    Velocity = 1,
    Scale = 2,
    Rotation = 4,
    All = Velocity | Scale | Rotation,
}

/// <summary>
/// The pointers of a recognizer's attempt, measured as one. Totals are summed frame by frame over the fingers that were
/// down in both, so none of them jumps when a finger comes or goes.
/// </summary>
public sealed class PointerGroup
{
    // Fingers closer than this are on one spot, where neither a ratio nor an angle means anything.
    private const double OneSpotPx = 1;
    private const double FingerWidthPx = 16;
    private const double LargestScale = 1e12;

    private readonly List<Pointer> _pointers = [];
    private readonly Measures _measures;
    private readonly VelocityTracker? _velocity;
    private readonly Formation _formation = new();
    private Intent _intent;
    private double _smallestSpan;
    private double _liftedDrift;
    private bool _hasEmptied;
    private int _groupedCount;
    private TimeSpan _time;
    private ModifierKeys _modifiers;
    private double? _pressure;
    private Grip _grip;
    private (PointerKind Kind, PointerButton Button) _device;

    internal PointerGroup(Measures measures)
    {
        _measures = measures;
        _velocity = (measures & Measures.Velocity) != 0 ? new VelocityTracker() : null;
    }

    /// <summary>How many pointers are down now.</summary>
    public int Count => _pointers.Count;

    /// <summary>The most that were down at once.</summary>
    public int PeakCount { get; private set; }

    /// <summary>Whether the pointer is a wheel or trackpad, which says what it means and needs no slop.</summary>
    public bool IsWheel { get; private set; }

    /// <inheritdoc cref="GestureEvent.Position"/>
    public Vec2 Position { get; private set; }

    /// <inheritdoc cref="GestureEvent.StartPosition"/>
    public Vec2 StartPosition { get; private set; }

    /// <inheritdoc cref="GestureEvent.Focus"/>
    public Vec2 Focus { get; private set; }

    /// <inheritdoc cref="GestureEvent.Translation"/>
    public Vec2 Translation { get; private set; }

    /// <inheritdoc cref="GestureEvent.Scale"/>
    public double Scale { get; private set; } = 1;

    /// <inheritdoc cref="GestureEvent.Degrees"/>
    public double Degrees { get; private set; }

    /// <summary>Twice the fingers' mean distance from their centroid: for two fingers, the distance between them.</summary>
    public double Span => _formation.Span;

    /// <summary>By how much movement has widened the span.</summary>
    public double SpanChange { get; private set; }

    /// <summary>The farthest that any one pointer has been from where it landed.</summary>
    public double Drift
    {
        get
        {
            var drift = _liftedDrift;
            foreach (var pointer in All)
            {
                drift = Math.Max(drift, pointer.Drift);
            }

            return drift;
        }
    }

    internal ReadOnlySpan<Pointer> All => CollectionsMarshal.AsSpan(_pointers);

    internal PointerKind Kind => _device.Kind;

    internal ref readonly Intent Intent => ref _intent;

    /// <inheritdoc cref="Formation.CatchUpAt"/>
    internal TimeSpan? CatchUpAt => _formation.CatchUpAt;

    /// <inheritdoc cref="Formation.Doubt"/>
    internal double Doubt => _formation.Doubt;

    /// <summary>The turn that <see cref="Doubt"/> could make.</summary>
    internal double DoubtDegrees => Doubt == 0 ? 0 : double.RadiansToDegrees(Math.Atan2(Doubt, Span));

    /// <summary>Whether <see cref="Intent"/> is still followed. A recognizer clears this once it has its answer.</summary>
    internal bool WeighsIntent { get; set; }

    private bool MeasuresShape => Count > 1 && (_measures & (Measures.Scale | Measures.Rotation)) != 0;

    /// <summary>Starts the totals afresh from here, for a gesture that only starts once enough fingers are down.</summary>
    public void Restart()
    {
        StartPosition = Position = Focus;
        (Translation, Scale, Degrees, SpanChange) = (Vec2.Zero, 1, 0, 0);
        _intent.Restart(_time);
        _velocity?.Reset(_time, Vec2.Zero);
    }

    /// <summary>The velocity in pixels a second at a time, which is usually the recognizer's <c>Now</c>.</summary>
    public Vec2 VelocityAt(TimeSpan time) => _velocity?.At(time) ?? Vec2.Zero;

    internal bool Contains(Pointer pointer) => _pointers.Contains(pointer);

    internal void Clear()
    {
        _pointers.Clear();
        _formation.Clear();
        (PeakCount, _liftedDrift, _hasEmptied, WeighsIntent) = (0, 0, false, true);
    }

    internal void Add(Pointer pointer, TimeSpan now, bool recentre)
    {
        _pointers.Add(pointer);
        _formation.Restart(All, now);
        _intent.Restart(now);
        (_time, _modifiers, _pressure, _grip) = (now, pointer.Seen.Modifiers, pointer.Seen.Pressure, pointer.Seen.Grip);
        _device = (pointer.Landing.Kind, pointer.Landing.Button);
        IsWheel = pointer.Role == PointerRole.Wheel;
        Regroup(recentre);
        if (PeakCount == 0)
        {
            Restart();
        }

        PeakCount = Math.Max(PeakCount, Count);
    }

    /// <summary>Leaves focus and count as they were until <see cref="Regroup"/>, so that an ending still shows them.</summary>
    internal void Remove(Pointer pointer, in PointerSample lift)
    {
        _formation.RemoveAt(_pointers.IndexOf(pointer));
        _pointers.Remove(pointer);
        _liftedDrift = Math.Max(_liftedDrift, pointer.Drift);
        _hasEmptied |= Count == 0;
        (_time, _modifiers, _pressure) = (lift.Time, lift.Modifiers, lift.Pressure);
    }

    /// <summary>Takes the fingers as they are now as the base for the next frame.</summary>
    /// <param name="recentre">Whether the position may move to their centroid, which it may until a claim is made.</param>
    internal void Regroup(bool recentre)
    {
        _groupedCount = Count;
        Focus = FindCentroid();
        _smallestSpan = Span < OneSpotPx ? FingerWidthPx : OneSpotPx;
        if (recentre)
        {
            // The later taps of a multi-tap leave its start where the first one was.
            StartPosition = _hasEmptied ? StartPosition : Focus - Translation;
            Position = Focus;
        }
    }

    internal void KeepFor(Recognizer recognizer)
    {
        foreach (var pointer in All)
        {
            pointer.KeptBy.Add(recognizer);
        }
    }

    /// <summary>Adds the frame just closed to the totals. Returns false if none of these pointers was in it.</summary>
    internal bool Follow(TimeSpan now)
    {
        Pointer? moved = null;
        foreach (var pointer in All)
        {
            moved = pointer.HasMoved ? pointer : moved;
        }

        if (moved is null)
        {
            return false;
        }

        (_time, _modifiers, _pressure, _grip) = (now, moved.Seen.Modifiers, moved.Seen.Pressure, moved.Seen.Grip);
        var step = IsWheel ? FollowWheel(moved) : FollowFingers();
        Translation += step;
        Position += step;
        _velocity?.Add(now, Translation);
        return true;
    }

    /// <summary>Adds what the fingers that were held back have done, now that another is taken to be at rest.</summary>
    internal void CatchUp(TimeSpan now)
    {
        var (centre, span) = (_formation.Centre, Span);
        _formation.Advance(now);
        Reshape(now, centre, span);
    }

    /// <inheritdoc cref="Formation.NoteLift"/>
    internal bool NoteLift(Pointer lifting, TimeSpan now) => _formation.NoteLift(lifting, now);

    /// <summary>The attempt's event as things stand. It is made in one piece, since copying it is much of a move's cost.</summary>
    internal GestureEvent Measure(Attempt attempt, GestureState state)
    {
        var (recognizer, now) = (attempt.Recognizer, attempt.Arena.Now);
        var translation = recognizer.Kept(Translation);
        return new()
        {
            Recognizer = recognizer,
            State = state,
            Time = now,
            Position = Position,
            StartPosition = StartPosition,
            Focus = Focus,
            Translation = translation,
            TranslationStep = translation - attempt.Announced.Translation,
            Velocity = recognizer.Kept(VelocityAt(now)),
            Scale = Scale,
            ScaleStep = Scale / attempt.Announced.Scale,
            Degrees = Degrees,
            DegreesStep = Degrees - attempt.Announced.Degrees,
            PointerCount = recognizer.IsContinuous ? _groupedCount : PeakCount,
            Kind = _device.Kind,
            IsWheel = IsWheel,
            Button = _device.Button,
            Modifiers = _modifiers,
            Pressure = _pressure,
            Grip = _grip,
        };
    }

    private Vec2 FollowWheel(Pointer wheel)
    {
        ref readonly var sample = ref wheel.Landing;
        Focus = wheel.Seen.Position;
        Rescale(sample.Phase == PointerPhase.Magnify ? sample.Scale : 1);
        Degrees += sample.Phase == PointerPhase.Rotate ? sample.Degrees : 0;
        return sample.Phase == PointerPhase.Scroll ? sample.Scroll : Vec2.Zero;
    }

    private Vec2 FollowFingers()
    {
        var before = Focus;
        Focus = FindCentroid();
        if (MeasuresShape)
        {
            var (centre, span) = (_formation.Centre, Span);
            _formation.Follow(_time);
            Reshape(_time, centre, span);
        }

        return Focus - before;
    }

    private void Reshape(TimeSpan now, Vec2 centreBefore, double spanBefore)
    {
        var needsTurn = (_measures & Measures.Rotation) != 0 || WeighsIntent;
        var turn = needsTurn && Span >= OneSpotPx && spanBefore >= OneSpotPx ? _formation.FindTurn(centreBefore) : 0;
        if ((_measures & Measures.Scale) != 0)
        {
            SpanChange += Span - spanBefore;
            Rescale(double.MaxNative(Span, _smallestSpan) / double.MaxNative(spanBefore, _smallestSpan));
        }

        Degrees += (_measures & Measures.Rotation) != 0 ? turn * (180 / Math.PI) : 0;
        if (WeighsIntent)
        {
            _intent.Follow(now, _formation.Centre - centreBefore, Span - spanBefore, turn * Span, _formation.ArmStep);
        }
    }

    private void Rescale(double factor) => Scale = double.ClampNative(Scale * factor, 1 / LargestScale, LargestScale);

    private Vec2 FindCentroid()
    {
        var sum = Vec2.Zero;
        foreach (var pointer in All)
        {
            sum += pointer.Seen.Position;
        }

        return Count switch { 1 => sum, 2 => sum * 0.5, var count => sum / count };
    }
}
