namespace Tactus.Avalonia;

/// <inheritdoc cref="LongPressRecognizer"/>
public sealed class LongPressGesture : ContinuousGesture
{
    /// <summary>Defines <see cref="Duration"/>.</summary>
    public static readonly StyledProperty<TimeSpan?> DurationProperty =
        AvaloniaProperty.Register<LongPressGesture, TimeSpan?>(nameof(Duration));

    /// <summary>Defines <see cref="PointerCount"/>.</summary>
    public static readonly StyledProperty<int> PointerCountProperty =
        AvaloniaProperty.Register<LongPressGesture, int>(nameof(PointerCount), 1);

    /// <summary>Defines <see cref="Slop"/>.</summary>
    public static readonly StyledProperty<double?> SlopProperty =
        AvaloniaProperty.Register<LongPressGesture, double?>(nameof(Slop));

    /// <inheritdoc cref="LongPressRecognizer.Duration"/>
    public TimeSpan? Duration { get => GetValue(DurationProperty); set => SetValue(DurationProperty, value); }

    /// <inheritdoc cref="LongPressRecognizer.PointerCount"/>
    public int PointerCount { get => GetValue(PointerCountProperty); set => SetValue(PointerCountProperty, value); }

    /// <inheritdoc cref="LongPressRecognizer.Slop"/>
    public double? Slop { get => GetValue(SlopProperty); set => SetValue(SlopProperty, value); }

    /// <inheritdoc/>
    public override LongPressRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.Duration, Recognizer.PointerCount, Recognizer.Slop) = (Duration, PointerCount, Slop);
}
