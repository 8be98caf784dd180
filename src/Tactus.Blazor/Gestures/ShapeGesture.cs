namespace Tactus.Blazor;

/// <inheritdoc cref="ShapeRecognizer"/>
public sealed class ShapeGesture : DiscreteGesture
{
    private static readonly ShapeRecognizer Usual = new();

    /// <inheritdoc cref="ShapeRecognizer.Shapes"/>
    [Parameter]
    [EditorRequired]
    public ShapeSet? Shapes { get; set; }

    /// <inheritdoc cref="ShapeRecognizer.Pause"/>
    [Parameter]
    public TimeSpan Pause { get; set; } = Usual.Pause;

    /// <inheritdoc cref="ShapeRecognizer.MinScore"/>
    [Parameter]
    public double MinScore { get; set; } = Usual.MinScore;

    /// <inheritdoc cref="ShapeRecognizer.IsTeaching"/>
    [Parameter]
    public bool IsTeaching { get; set; }

    /// <summary>The strokes so far, in the area's own pixels, each time that they grow; and none once the drawing is over.</summary>
    [Parameter]
    public EventCallback<IReadOnlyList<IReadOnlyList<Vec2>>> OnInkChanged { get; set; }

    /// <inheritdoc/>
    public override ShapeRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.Shapes, Recognizer.Pause, Recognizer.MinScore, Recognizer.IsTeaching) = (Shapes ?? new(), Pause, MinScore, IsTeaching);

    private protected override void Connect(GestureArea area) =>
        Recognizer.InkChanged.Where(_ => OnInkChanged.HasDelegate).Subscribe(ink => area.Watch(() =>
            OnInkChanged.InvokeAsync([.. ink.Select(stroke => stroke.Select(area.Element.FromRoot).ToArray())])));
}
