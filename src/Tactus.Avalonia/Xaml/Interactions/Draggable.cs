using System.Windows.Input;

namespace Tactus.Avalonia;

/// <summary>Lets a control be dragged: see <see cref="GestureExtensions.Draggable"/>.</summary>
public sealed class Draggable : InteractionBehavior
{
    /// <summary>Defines <see cref="Bounds"/>.</summary>
    public static readonly StyledProperty<Control?> BoundsProperty =
        AvaloniaProperty.Register<Draggable, Control?>(nameof(Bounds));

    /// <summary>Defines <see cref="Handle"/>.</summary>
    public static readonly StyledProperty<Control?> HandleProperty =
        AvaloniaProperty.Register<Draggable, Control?>(nameof(Handle));

    /// <summary>Defines <see cref="Axis"/>.</summary>
    public static readonly StyledProperty<Axis?> AxisProperty =
        AvaloniaProperty.Register<Draggable, Axis?>(nameof(Axis));

    /// <summary>Defines <see cref="Inertia"/>.</summary>
    public static readonly StyledProperty<bool> InertiaProperty =
        AvaloniaProperty.Register<Draggable, bool>(nameof(Inertia));

    /// <summary>Defines <see cref="RubberBand"/>.</summary>
    public static readonly StyledProperty<bool> RubberBandProperty =
        AvaloniaProperty.Register<Draggable, bool>(nameof(RubberBand));

    /// <summary>Defines <see cref="Snap"/>.</summary>
    public static readonly StyledProperty<Snap?> SnapProperty =
        AvaloniaProperty.Register<Draggable, Snap?>(nameof(Snap));

    /// <summary>Defines <see cref="SnapPeriod"/>.</summary>
    public static readonly StyledProperty<double> SnapPeriodProperty =
        AvaloniaProperty.Register<Draggable, double>(nameof(SnapPeriod));

    /// <summary>Defines <see cref="SettledCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> SettledCommandProperty =
        AvaloniaProperty.Register<Draggable, ICommand?>(nameof(SettledCommand));

    /// <summary>The control that it stays within.</summary>
    public Control? Bounds { get => GetValue(BoundsProperty); set => SetValue(BoundsProperty, value); }

    /// <summary>The part that it is grabbed by, if not all of it.</summary>
    public Control? Handle { get => GetValue(HandleProperty); set => SetValue(HandleProperty, value); }

    /// <inheritdoc cref="DraggableInteraction.Axis"/>
    public Axis? Axis { get => GetValue(AxisProperty); set => SetValue(AxisProperty, value); }

    /// <summary>Whether it can be thrown.</summary>
    public bool Inertia { get => GetValue(InertiaProperty); set => SetValue(InertiaProperty, value); }

    /// <summary>Whether it gives and bounces at its bounds.</summary>
    public bool RubberBand { get => GetValue(RubberBandProperty); set => SetValue(RubberBandProperty, value); }

    /// <inheritdoc cref="DraggableInteraction.Snap"/>
    public Snap? Snap { get => GetValue(SnapProperty); set => SetValue(SnapProperty, value); }

    /// <summary>The size of a square grid to snap to, if <see cref="Snap"/> is not set.</summary>
    public double SnapPeriod { get => GetValue(SnapPeriodProperty); set => SetValue(SnapPeriodProperty, value); }

    /// <summary>Runs with the offset, a <see cref="Vec2"/>, each time that it has come to rest.</summary>
    public ICommand? SettledCommand { get => GetValue(SettledCommandProperty); set => SetValue(SettledCommandProperty, value); }

    /// <summary>The interaction, while this is on a control.</summary>
    public DraggableInteraction? Interaction => (DraggableInteraction?)Current;

    private protected override bool IsStructural(AvaloniaProperty property) => property == HandleProperty;

    private protected override Interaction Create(Control control)
    {
        var drag = control.Draggable(handle: Handle);
        drag.Bounds = () => control.LimitsFrom(Bounds);
        drag.Settled.Subscribe(offset => SettledCommand.Run(offset));
        return drag;
    }

    private protected override void ApplyOptions()
    {
        var drag = Interaction!;
        (drag.Axis, drag.Inertia, drag.RubberBand) = (Axis, Inertia ? new() : null, RubberBand ? new() : null);
        drag.Snap = Snap ?? (SnapPeriod == 0 ? null : Snap.ToSquareGrid(SnapPeriod));
    }
}
