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

    /// <inheritdoc cref="TapRecognizer.TapCount"/>
    public int TapCount { get => GetValue(TapCountProperty); set => SetValue(TapCountProperty, value); }

    /// <inheritdoc cref="TapRecognizer.PointerCount"/>
    public int PointerCount { get => GetValue(PointerCountProperty); set => SetValue(PointerCountProperty, value); }

    /// <inheritdoc/>
    public override TapRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => (Recognizer.TapCount, Recognizer.PointerCount) = (TapCount, PointerCount);
}
