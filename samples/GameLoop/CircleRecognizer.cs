using Tactus;

namespace GameLoop;

/// <summary>A stroke whose heading turns through most of a circle.</summary>
internal sealed class CircleRecognizer : DiscreteRecognizer
{
    private const double DegreesNeeded = 300;

    private Vec2 _corner;
    private Vec2 _heading;
    private double _degrees;

    protected override void OnStart() => (_corner, _heading, _degrees) = (Vec2.Zero, Vec2.Zero, 0);

    protected override void OnMove()
    {
        // A shorter step than slop has no heading to speak of.
        var step = Pointers.Translation - _corner;
        if (step.Length > Thresholds.Slop)
        {
            _degrees += _heading == Vec2.Zero ? 0 : double.RadiansToDegrees(Math.Atan2(_heading.Cross(step), _heading.Dot(step)));
            (_corner, _heading) = (Pointers.Translation, step);
        }

        if (Math.Abs(_degrees) >= DegreesNeeded)
        {
            Recognize();
        }
    }

    protected override void OnUp(in PointerSample sample) =>
        Fail(FailureReason.LiftedEarly, new Measurement("turned", Math.Abs(_degrees), DegreesNeeded, "degrees"));
}
