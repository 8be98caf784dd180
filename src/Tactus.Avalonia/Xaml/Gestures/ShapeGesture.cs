namespace Tactus.Avalonia;

/// <inheritdoc cref="ShapeRecognizer"/>
public sealed class ShapeGesture : Gesture
{
    private static readonly ShapeRecognizer Usual = new();

    /// <summary>Defines <see cref="Shapes"/>.</summary>
    public static readonly StyledProperty<ShapeSet?> ShapesProperty =
        AvaloniaProperty.Register<ShapeGesture, ShapeSet?>(nameof(Shapes));

    /// <summary>Defines <see cref="Pause"/>.</summary>
    public static readonly StyledProperty<TimeSpan> PauseProperty =
        AvaloniaProperty.Register<ShapeGesture, TimeSpan>(nameof(Pause), Usual.Pause);

    /// <summary>Defines <see cref="MinScore"/>.</summary>
    public static readonly StyledProperty<double> MinScoreProperty =
        AvaloniaProperty.Register<ShapeGesture, double>(nameof(MinScore), Usual.MinScore);

    /// <summary>Defines <see cref="IsTeaching"/>.</summary>
    public static readonly StyledProperty<bool> IsTeachingProperty =
        AvaloniaProperty.Register<ShapeGesture, bool>(nameof(IsTeaching));

    /// <inheritdoc cref="ShapeRecognizer.Shapes"/>
    public ShapeSet? Shapes { get => GetValue(ShapesProperty); set => SetValue(ShapesProperty, value); }

    /// <inheritdoc cref="ShapeRecognizer.Pause"/>
    public TimeSpan Pause { get => GetValue(PauseProperty); set => SetValue(PauseProperty, value); }

    /// <inheritdoc cref="ShapeRecognizer.MinScore"/>
    public double MinScore { get => GetValue(MinScoreProperty); set => SetValue(MinScoreProperty, value); }

    /// <inheritdoc cref="ShapeRecognizer.IsTeaching"/>
    public bool IsTeaching { get => GetValue(IsTeachingProperty); set => SetValue(IsTeachingProperty, value); }

    /// <inheritdoc/>
    public override ShapeRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions() =>
        (Recognizer.Shapes, Recognizer.Pause, Recognizer.MinScore, Recognizer.IsTeaching) = (Shapes ?? new(), Pause, MinScore, IsTeaching);
}
