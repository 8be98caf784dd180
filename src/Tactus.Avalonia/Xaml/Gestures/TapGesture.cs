namespace Tactus.Avalonia;

/// <inheritdoc cref="TapRecognizer"/>
public sealed class TapGesture : Gesture
{
    /// <summary>Defines <see cref="TapCount"/>.</summary>
    public static readonly StyledProperty<int> TapCountProperty =
        AvaloniaProperty.Register<TapGesture, int>(nameof(TapCount), 1);

    /// <summary>Defines <see cref="PointerCount"/>.</summary>
    public static readonly StyledProperty<int> PointerCountProperty =
        AvaloniaProperty.Register<TapGesture, int>(nameof(PointerCount), 1);

    /// <summary>Defines <see cref="Slop"/>.</summary>
    public static readonly StyledProperty<double?> SlopProperty =
        AvaloniaProperty.Register<TapGesture, double?>(nameof(Slop));

    /// <summary>Defines <see cref="MaxDuration"/>.</summary>
    public static readonly StyledProperty<TimeSpan?> MaxDurationProperty =
        AvaloniaProperty.Register<TapGesture, TimeSpan?>(nameof(MaxDuration));

    /// <inheritdoc cref="TapRecognizer.TapCount"/>
    public int TapCount { get => GetValue(TapCountProperty); set => SetValue(TapCountProperty, value); }

    /// <inheritdoc cref="TapRecognizer.PointerCount"/>
    public int PointerCount { get => GetValue(PointerCountProperty); set => SetValue(PointerCountProperty, value); }

    /// <inheritdoc cref="TapRecognizer.Slop"/>
    public double? Slop { get => GetValue(SlopProperty); set => SetValue(SlopProperty, value); }

    /// <inheritdoc cref="TapRecognizer.MaxDuration"/>
    public TimeSpan? MaxDuration { get => GetValue(MaxDurationProperty); set => SetValue(MaxDurationProperty, value); }

    /// <inheritdoc/>
    public override TapRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.TapCount, Recognizer.PointerCount, Recognizer.Slop, Recognizer.MaxDuration) =
            (TapCount, PointerCount, Slop, MaxDuration);
}
