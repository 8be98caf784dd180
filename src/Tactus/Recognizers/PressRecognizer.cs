namespace Tactus;

/// <summary>Begins as the first pointer lands and ends as the last lifts, for pressed feedback. It never wins or loses.</summary>
public sealed class PressRecognizer : ContinuousRecognizer
{
    /// <inheritdoc/>
    protected internal override bool IsPassive => true;

    internal override Measures Measures => Measures.None;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample) => Begin();
}
