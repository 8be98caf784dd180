namespace Tactus.Avalonia;

/// <inheritdoc cref="SwipeRecognizer"/>
public sealed class SwipeGesture : Gesture
{
    /// <summary>Defines <see cref="Directions"/>.</summary>
    public static readonly StyledProperty<Directions> DirectionsProperty =
        AvaloniaProperty.Register<SwipeGesture, Directions>(nameof(Directions), Directions.All);

    /// <summary>Defines <see cref="PointerCount"/>.</summary>
    public static readonly StyledProperty<int> PointerCountProperty =
        AvaloniaProperty.Register<SwipeGesture, int>(nameof(PointerCount), 1);

    /// <inheritdoc cref="SwipeRecognizer.Directions"/>
    public Directions Directions { get => GetValue(DirectionsProperty); set => SetValue(DirectionsProperty, value); }

    /// <inheritdoc cref="SwipeRecognizer.PointerCount"/>
    public int PointerCount { get => GetValue(PointerCountProperty); set => SetValue(PointerCountProperty, value); }

    /// <inheritdoc/>
    public override SwipeRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => (Recognizer.Directions, Recognizer.PointerCount) = (Directions, PointerCount);
}
