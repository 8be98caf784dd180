namespace Tactus.Blazor;

/// <inheritdoc cref="PanRecognizer"/>
public sealed class PanGesture : ContinuousGesture
{
    /// <inheritdoc cref="PanRecognizer.Axis"/>
    [Parameter]
    public Axis? Axis { get; set; }

    /// <inheritdoc cref="PanRecognizer.MinPointers"/>
    [Parameter]
    public int MinPointers { get; set; } = 1;

    /// <inheritdoc cref="PanRecognizer.MaxPointers"/>
    [Parameter]
    public int MaxPointers { get; set; } = int.MaxValue;

    /// <inheritdoc cref="PanRecognizer.AcceptsScroll"/>
    [Parameter]
    public bool AcceptsScroll { get; set; }

    /// <inheritdoc cref="PanRecognizer.BeginsOnPress"/>
    [Parameter]
    public bool BeginsOnPress { get; set; }

    /// <inheritdoc/>
    public override PanRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions()
    {
        Recognizer.SetPointers(MinPointers, MaxPointers);
        (Recognizer.Axis, Recognizer.AcceptsScroll, Recognizer.BeginsOnPress) = (Axis, AcceptsScroll, BeginsOnPress);
    }
}
