namespace Tactus.Avalonia;

/// <inheritdoc cref="PanRecognizer"/>
public sealed class PanGesture : ContinuousGesture
{
    /// <summary>Defines <see cref="Axis"/>.</summary>
    public static readonly StyledProperty<Axis?> AxisProperty =
        AvaloniaProperty.Register<PanGesture, Axis?>(nameof(Axis));

    /// <summary>Defines <see cref="MinPointers"/>.</summary>
    public static readonly StyledProperty<int> MinPointersProperty =
        AvaloniaProperty.Register<PanGesture, int>(nameof(MinPointers), 1);

    /// <summary>Defines <see cref="MaxPointers"/>.</summary>
    public static readonly StyledProperty<int> MaxPointersProperty =
        AvaloniaProperty.Register<PanGesture, int>(nameof(MaxPointers), int.MaxValue);

    /// <summary>Defines <see cref="AcceptsScroll"/>.</summary>
    public static readonly StyledProperty<bool> AcceptsScrollProperty =
        AvaloniaProperty.Register<PanGesture, bool>(nameof(AcceptsScroll));

    /// <summary>Defines <see cref="BeginsOnPress"/>.</summary>
    public static readonly StyledProperty<bool> BeginsOnPressProperty =
        AvaloniaProperty.Register<PanGesture, bool>(nameof(BeginsOnPress));

    /// <inheritdoc cref="PanRecognizer.Axis"/>
    public Axis? Axis { get => GetValue(AxisProperty); set => SetValue(AxisProperty, value); }

    /// <inheritdoc cref="PanRecognizer.MinPointers"/>
    public int MinPointers { get => GetValue(MinPointersProperty); set => SetValue(MinPointersProperty, value); }

    /// <inheritdoc cref="PanRecognizer.MaxPointers"/>
    public int MaxPointers { get => GetValue(MaxPointersProperty); set => SetValue(MaxPointersProperty, value); }

    /// <inheritdoc cref="PanRecognizer.AcceptsScroll"/>
    public bool AcceptsScroll { get => GetValue(AcceptsScrollProperty); set => SetValue(AcceptsScrollProperty, value); }

    /// <inheritdoc cref="PanRecognizer.BeginsOnPress"/>
    public bool BeginsOnPress { get => GetValue(BeginsOnPressProperty); set => SetValue(BeginsOnPressProperty, value); }

    /// <inheritdoc/>
    public override PanRecognizer Recognizer { get; } = new();

    /// <inheritdoc/>
    protected override void ApplyOptions()
    {
        // Two bindings change one after the other, so the limits may cross for a moment.
        Recognizer.SetPointers(MinPointers, Math.Max(MinPointers, MaxPointers));
        (Recognizer.Axis, Recognizer.AcceptsScroll, Recognizer.BeginsOnPress) = (Axis, AcceptsScroll, BeginsOnPress);
    }
}
