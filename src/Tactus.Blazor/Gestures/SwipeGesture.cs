namespace Tactus.Blazor;

/// <inheritdoc cref="SwipeRecognizer"/>
public sealed class SwipeGesture : DiscreteGesture
{
    /// <inheritdoc cref="SwipeRecognizer.Directions"/>
    [Parameter]
    public Directions Directions { get; set; } = Directions.All;

    /// <inheritdoc cref="SwipeRecognizer.PointerCount"/>
    [Parameter]
    public int PointerCount { get; set; } = 1;

    /// <inheritdoc/>
    public override SwipeRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => (Recognizer.Directions, Recognizer.PointerCount) = (Directions, PointerCount);
}
