namespace Tactus.Blazor;

/// <inheritdoc cref="EdgePanRecognizer"/>
public sealed class EdgePanGesture : ContinuousGesture
{
    /// <inheritdoc cref="EdgePanRecognizer.Edge"/>
    [Parameter]
    public Edge Edge { get; set; }

    /// <inheritdoc/>
    public override EdgePanRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => Recognizer.Edge = Edge;
}
