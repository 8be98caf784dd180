namespace Tactus;

/// <summary>A quick, straight stroke. Its event's <see cref="GestureEvent.Direction"/> says which way it went.</summary>
public sealed class SwipeRecognizer : DiscreteRecognizer
{
    private bool _isMoving;

    /// <summary>The directions that count. All four by default.</summary>
    public Directions Directions
    {
        get;
        set => SetOption(ref field, value is > Directions.None and <= Directions.All
            ? value
            : throw Check.Refuse(nameof(Directions), value, "at least one direction"));
    } = Directions.All;

    /// <summary>How many fingers swipe. 1 by default.</summary>
    public int PointerCount { get; set => SetOption(ref field, Check.AtLeast(value, 1)); } = 1;

    /// <inheritdoc/>
    protected override Movements WantedMovements => PointerCount > 1 ? Movements.MultiTouch : MovementsOf(Directions);

    internal override Genre Genre => Genre.Stroke;

    internal override Measures Measures => Measures.Velocity;

    /// <inheritdoc/>
    protected override void OnStart() => _isMoving = false;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample)
    {
        if (Pointers.Count > PointerCount)
        {
            FailForCount(Pointers.Count, PointerCount);
        }
    }

    /// <inheritdoc/>
    protected override void OnMove()
    {
        var distance = Pointers.Translation.Length;
        if (distance >= Thresholds.SwipeDistance)
        {
            Judge(Measurement.Veer(Pointers.Translation, Directions, Thresholds.SwipeDegrees));
        }
        else if (!_isMoving && distance > Thresholds.Slop)
        {
            _isMoving = true;
            SetDeadline(Thresholds.SwipeTimeout);
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => FailForLift(PointerCount, Reach("lifted after moving"));

    /// <inheritdoc/>
    protected override void OnDeadline() => Fail(FailureReason.TimedOut, Reach("too slow: in its time it moved"));

    private Measurement Reach(string label) => new(label, Pointers.Translation.Length, Thresholds.SwipeDistance, "px");

    private void Judge(Measurement veer)
    {
        if (Pointers.Count < PointerCount)
        {
            FailForCount(Pointers.Count, PointerCount);
        }
        else if (veer.Value > veer.Limit)
        {
            Fail(FailureReason.WrongDirection, veer);
        }
        else
        {
            Recognize();
        }
    }
}
