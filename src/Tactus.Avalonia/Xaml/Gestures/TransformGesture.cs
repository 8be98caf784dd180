namespace Tactus.Avalonia;

/// <inheritdoc cref="TransformRecognizer"/>
public sealed class TransformGesture : ContinuousGesture
{
    /// <summary>Defines <see cref="AcceptsScroll"/>.</summary>
    public static readonly StyledProperty<bool> AcceptsScrollProperty =
        AvaloniaProperty.Register<TransformGesture, bool>(nameof(AcceptsScroll));

    /// <summary>Defines <see cref="BeginsOnPress"/>.</summary>
    public static readonly StyledProperty<bool> BeginsOnPressProperty =
        AvaloniaProperty.Register<TransformGesture, bool>(nameof(BeginsOnPress));

    /// <inheritdoc cref="TransformRecognizer.AcceptsScroll"/>
    public bool AcceptsScroll { get => GetValue(AcceptsScrollProperty); set => SetValue(AcceptsScrollProperty, value); }

    /// <inheritdoc cref="PanRecognizer.BeginsOnPress"/>
    public bool BeginsOnPress { get => GetValue(BeginsOnPressProperty); set => SetValue(BeginsOnPressProperty, value); }

    /// <inheritdoc/>
    public override TransformRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => (Recognizer.AcceptsScroll, Recognizer.BeginsOnPress) = (AcceptsScroll, BeginsOnPress);
}
