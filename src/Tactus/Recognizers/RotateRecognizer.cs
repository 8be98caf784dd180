namespace Tactus;

/// <summary>
/// Two or more fingers that turn, or a trackpad rotation.
/// It ends when one finger is left, and keeps that one, so that a second starts it again.
/// </summary>
public sealed class RotateRecognizer : ContinuousRecognizer
{
    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.MultiTouch;

    internal override Measures Measures => Measures.Rotation;

    private protected override int PointersNeeded => 2;

    private Measurement Progress => new("turned", Math.Abs(Pointers.Degrees), Thresholds.RotateSlopDegrees, "degrees");

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => phase == PointerPhase.Rotate;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample) => RestartOnceEnough();

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (Pointers.IsWheel || Progress.Value > Progress.Limit)
        {
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Progress, keepPointers: true);
}
