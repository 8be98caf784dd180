namespace Tactus.Blazor;

/// <inheritdoc cref="LongPressRecognizer"/>
public sealed class LongPressGesture : ContinuousGesture
{
    /// <inheritdoc cref="LongPressRecognizer.Duration"/>
    [Parameter]
    public TimeSpan? Duration { get; set; }

    /// <inheritdoc cref="LongPressRecognizer.PointerCount"/>
    [Parameter]
    public int PointerCount { get; set; } = 1;

    /// <inheritdoc cref="LongPressRecognizer.Slop"/>
    [Parameter]
    public double? Slop { get; set; }

    /// <inheritdoc/>
    public override LongPressRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.Duration, Recognizer.PointerCount, Recognizer.Slop) = (Duration, PointerCount, Slop);
}
