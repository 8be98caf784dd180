namespace Tactus;

/// <summary>
/// Follows a drag from slop to lift, whoever wins it, and never wins or loses itself. It follows a finger that scrolls a view too,
/// as a collapsing header needs: under it Tactus moves the view in the toolkit's place.
/// </summary>
public sealed class PassivePanRecognizer : ContinuousRecognizer
{
    /// <inheritdoc/>
    protected internal override bool IsPassive => true;

    internal override Measures Measures => Measures.Velocity;

    /// <inheritdoc/>
    protected override void OnMove()
    {
        if (!HasBegun && Pointers.Translation.Length > Thresholds.Slop)
        {
            Begin();
        }
    }

    /// <inheritdoc/>
    protected override void OnUp(in PointerSample sample) => EndIfTooFew(Travel);
}
