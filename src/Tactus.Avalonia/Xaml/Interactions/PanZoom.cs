namespace Tactus.Avalonia;

/// <summary>Lets a control be panned, zoomed and turned: see <see cref="GestureExtensions.PanZoom"/>.</summary>
public sealed class PanZoom : InteractionBehavior
{
    /// <summary>Defines <see cref="Viewport"/>.</summary>
    public static readonly StyledProperty<Control?> ViewportProperty =
        AvaloniaProperty.Register<PanZoom, Control?>(nameof(Viewport));

    /// <summary>Defines <see cref="MinScale"/>.</summary>
    public static readonly StyledProperty<double> MinScaleProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(MinScale), 0.25);

    /// <summary>Defines <see cref="MaxScale"/>.</summary>
    public static readonly StyledProperty<double> MaxScaleProperty =
        AvaloniaProperty.Register<PanZoom, double>(nameof(MaxScale), 8);

    /// <summary>Defines <see cref="DoubleTapScale"/>.</summary>
    public static readonly StyledProperty<double?> DoubleTapScaleProperty =
        AvaloniaProperty.Register<PanZoom, double?>(nameof(DoubleTapScale), 2);

    /// <summary>Defines <see cref="Rotates"/>.</summary>
    public static readonly StyledProperty<bool> RotatesProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(Rotates), true);

    /// <summary>Defines <see cref="WheelZooms"/>.</summary>
    public static readonly StyledProperty<bool> WheelZoomsProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(WheelZooms), true);

    /// <summary>Defines <see cref="KeepsCenter"/>.</summary>
    public static readonly StyledProperty<bool> KeepsCenterProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(KeepsCenter));

    /// <summary>Defines <see cref="Inertia"/>.</summary>
    public static readonly StyledProperty<bool> InertiaProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(Inertia), true);

    /// <summary>Defines <see cref="IsBounded"/>.</summary>
    public static readonly StyledProperty<bool> IsBoundedProperty =
        AvaloniaProperty.Register<PanZoom, bool>(nameof(IsBounded));

    /// <summary>The ancestor that it is seen through, if that is to take the touches.</summary>
    public Control? Viewport { get => GetValue(ViewportProperty); set => SetValue(ViewportProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.MinScale"/>
    public double MinScale { get => GetValue(MinScaleProperty); set => SetValue(MinScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.MaxScale"/>
    public double MaxScale { get => GetValue(MaxScaleProperty); set => SetValue(MaxScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.DoubleTapScale"/>
    public double? DoubleTapScale { get => GetValue(DoubleTapScaleProperty); set => SetValue(DoubleTapScaleProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.Rotates"/>
    public bool Rotates { get => GetValue(RotatesProperty); set => SetValue(RotatesProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.WheelZooms"/>
    public bool WheelZooms { get => GetValue(WheelZoomsProperty); set => SetValue(WheelZoomsProperty, value); }

    /// <inheritdoc cref="PanZoomInteraction.KeepsCenter"/>
    public bool KeepsCenter { get => GetValue(KeepsCenterProperty); set => SetValue(KeepsCenterProperty, value); }

    /// <summary>Whether it can be thrown. True by default.</summary>
    public bool Inertia { get => GetValue(InertiaProperty); set => SetValue(InertiaProperty, value); }

    /// <summary>Whether it comes to rest inside the viewport, or covering it.</summary>
    public bool IsBounded { get => GetValue(IsBoundedProperty); set => SetValue(IsBoundedProperty, value); }

    /// <summary>The interaction, while this is on a control.</summary>
    public PanZoomInteraction? Interaction => (PanZoomInteraction?)Current;

    private protected override bool IsStructural(AvaloniaProperty property) => property == ViewportProperty;

    private protected override Interaction Create(Control control) => control.PanZoom(Viewport);

    private protected override void ApplyOptions()
    {
        var (view, control) = (Interaction!, Control!);
        (view.MinScale, view.MaxScale, view.DoubleTapScale) = (MinScale, MaxScale, DoubleTapScale);
        (view.Rotates, view.WheelZooms, view.KeepsCenter) = (Rotates, WheelZooms, KeepsCenter);
        (view.Inertia, view.Content) = (Inertia ? new() : null, IsBounded ? control.OwnBox : null);
    }
}
