namespace Tactus.Avalonia;

/// <inheritdoc cref="EdgePanRecognizer"/>
public sealed class EdgePanGesture : ContinuousGesture
{
    /// <summary>Defines <see cref="Edge"/>.</summary>
    public static readonly StyledProperty<Edge> EdgeProperty =
        AvaloniaProperty.Register<EdgePanGesture, Edge>(nameof(Edge));

    /// <inheritdoc cref="EdgePanRecognizer.Edge"/>
    public Edge Edge { get => GetValue(EdgeProperty); set => SetValue(EdgeProperty, value); }

    /// <inheritdoc/>
    public override EdgePanRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => Recognizer.Edge = Edge;
}
