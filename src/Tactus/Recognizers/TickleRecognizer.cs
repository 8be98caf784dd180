namespace Tactus;

/// <summary>
/// Three horizontal legs of at least 25 px, to and fro. It uses the public API only, as the example of a custom recognizer.
/// </summary>
public sealed class TickleRecognizer : DiscreteRecognizer
{
    private const int LegsNeeded = 3;
    private const double LegPx = 25;

    private int _legs;
    private int _heading;

    // The points at which the finger last turned, or will have turned if it goes back from here.
    private Vec2 _leftmost;
    private Vec2 _rightmost;

    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.Horizontal;

    internal override Genre Genre => Genre.Stroke;

    /// <inheritdoc/>
    protected override void OnStart() => (_legs, _heading, _leftmost, _rightmost) = (0, 0, Vec2.Zero, Vec2.Zero);

    /// <inheritdoc/>
    protected override void OnMove()
    {
        var at = Pointers.Translation;
        _leftmost = at.X <= _leftmost.X ? at : _leftmost;
        _rightmost = at.X >= _rightmost.X ? at : _rightmost;
        if (_heading <= 0 && at.X - _leftmost.X >= LegPx)
        {
            _rightmost = at;
            Count(at - _leftmost);
        }
        else if (_heading >= 0 && _rightmost.X - at.X >= LegPx)
        {
            _leftmost = at;
            Count(at - _rightmost);
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample)
    {
        if (Pointers.Count == 0)
        {
            Fail(FailureReason.LiftedEarly, new("lifted after", _legs, LegsNeeded, "legs"));
        }
    }

    private void Count(Vec2 leg)
    {
        _heading = Math.Sign(leg.X);
        if (Math.Abs(leg.Y) > Math.Abs(leg.X))
        {
            Fail(FailureReason.WrongDirection, new("a leg rose or fell by", Math.Abs(leg.Y), Math.Abs(leg.X), "px"));
        }
        else if (++_legs == LegsNeeded)
        {
            Recognize();
        }
    }
}
