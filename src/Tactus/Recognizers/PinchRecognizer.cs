namespace Tactus;

/// <summary>
/// Two or more fingers that spread or close, a trackpad magnify, or Ctrl+wheel.
/// It ends when one finger is left, and keeps that one, so that a second starts it again.
/// </summary>
public sealed class PinchRecognizer : ContinuousRecognizer
{
    private double _most;

    /// <inheritdoc/>
    protected override Movements WantedMovements => Movements.MultiTouch | Movements.Magnify;

    internal override Measures Measures => Measures.Scale;

    private protected override int PointersNeeded => 2;

    private Measurement Progress => new("the span changed by", _most, Thresholds.PinchSlop, "px");

    /// <inheritdoc/>
    protected override bool AdmitsWheel(PointerPhase phase) => phase == PointerPhase.Magnify;

    /// <inheritdoc/>
    protected override void OnStart() => _most = 0;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample) => RestartOnceEnough();

    /// <inheritdoc/>
    protected override void OnMove()
    {
        _most = Math.Max(_most, Math.Abs(Pointers.SpanChange));
        if (!HasBegun && (Pointers.IsWheel || MeansPinch))
        {
            Pointers.WeighsIntent = false;
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Weighed(Progress), keepPointers: true);
}
