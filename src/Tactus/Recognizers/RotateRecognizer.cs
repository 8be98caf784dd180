namespace Tactus;

/// <summary>
/// Two or more fingers that turn, or a trackpad rotation.
/// It ends when one finger is left, and keeps that one, so that a second starts it again.
/// </summary>
public sealed class RotateRecognizer : ContinuousRecognizer
{
    private double _most;

    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.MultiTouch;

    internal override Measures Measures => Measures.Rotation;

    private protected override int PointersNeeded => 2;

    private Measurement Progress => new("turned", _most, Thresholds.RotateSlopDegrees, "degrees");

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => phase == PointerPhase.Rotate;

    /// <inheritdoc/>
    protected override void OnStart() => _most = 0;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample) => RestartOnceEnough();

    /// <inheritdoc/>
    protected override void OnMove()
    {
        _most = Math.Max(_most, Math.Abs(Pointers.Degrees));
        if (!HasBegun && (Pointers.IsWheel || MeansTurn))
        {
            Pointers.WeighsIntent = false;
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Weighed(Progress), keepPointers: true);
}
