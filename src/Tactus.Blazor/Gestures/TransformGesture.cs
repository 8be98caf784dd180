namespace Tactus.Blazor;

/// <inheritdoc cref="TransformRecognizer"/>
public sealed class TransformGesture : ContinuousGesture
{
    /// <inheritdoc cref="TransformRecognizer.AcceptsScroll"/>
    [Parameter]
    public bool AcceptsScroll { get; set; }

    /// <inheritdoc cref="PanRecognizer.BeginsOnPress"/>
    [Parameter]
    public bool BeginsOnPress { get; set; }

    /// <inheritdoc/>
    public override TransformRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() => (Recognizer.AcceptsScroll, Recognizer.BeginsOnPress) = (AcceptsScroll, BeginsOnPress);
}
