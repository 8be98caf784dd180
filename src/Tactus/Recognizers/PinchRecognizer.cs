namespace Tactus;

/// <summary>
/// Two or more fingers that spread or close, a trackpad magnify, or Ctrl+wheel.
/// It ends when one finger is left, and keeps that one, so that a second starts it again.
/// </summary>
public sealed class PinchRecognizer : ContinuousRecognizer
{
    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.MultiTouch | Movements.Magnify;

    internal override Measures Measures => Measures.Scale;

    private protected override int PointersNeeded => 2;

    private Measurement Progress => new("the span changed by", Math.Abs(Pointers.SpanChange), Thresholds.PinchSlop, "px");

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => phase == PointerPhase.Magnify;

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
