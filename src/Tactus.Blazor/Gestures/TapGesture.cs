namespace Tactus.Blazor;

/// <inheritdoc cref="TapRecognizer"/>
public sealed class TapGesture : DiscreteGesture
{
    /// <inheritdoc cref="TapRecognizer.TapCount"/>
    [Parameter]
    public int TapCount { get; set; } = 1;

    /// <inheritdoc cref="TapRecognizer.PointerCount"/>
    [Parameter]
    public int PointerCount { get; set; } = 1;

    /// <inheritdoc cref="TapRecognizer.Slop"/>
    [Parameter]
    public double? Slop { get; set; }

    /// <inheritdoc cref="TapRecognizer.MaxDuration"/>
    [Parameter]
    public TimeSpan? MaxDuration { get; set; }

    /// <inheritdoc/>
    public override TapRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.TapCount, Recognizer.PointerCount, Recognizer.Slop, Recognizer.MaxDuration) =
            (TapCount, PointerCount, Slop, MaxDuration);
}
