namespace Tactus;

/// <summary>
/// Begins as a hovering pointer enters its element, or a descendant, and ends as the last one hovers elsewhere.
/// A click or drag does not end it. It never wins or loses.
/// </summary>
public sealed class HoverRecognizer : ContinuousRecognizer
{
    /// <inheritdoc/>
    protected internal override bool IsPassive => true;

    internal override Measures Measures => Measures.None;

    private protected override bool FollowsHover => true;

    /// <inheritdoc/>
    protected override void OnDown(in PointerSample sample) => Begin();
}
