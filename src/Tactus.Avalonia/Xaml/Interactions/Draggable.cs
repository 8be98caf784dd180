using System.Windows.Input;
using Avalonia.Data;

namespace Tactus.Avalonia;

/// <summary>Lets a control be dragged: see <see cref="GestureExtensions.Draggable"/>.</summary>
public sealed class Draggable : InteractionBehavior
{
    // No position that is bound can equal this, so each one is heard of.
    private static readonly Vec2 Nowhere = (double.NaN, double.NaN);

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

    /// <summary>Defines <see cref="Space"/>.</summary>
    public static readonly StyledProperty<Control?> SpaceProperty =
        AvaloniaProperty.Register<Draggable, Control?>(nameof(Space));

    /// <summary>Defines <see cref="HandsOver"/>.</summary>
    public static readonly StyledProperty<bool> HandsOverProperty =
        AvaloniaProperty.Register<Draggable, bool>(nameof(HandsOver));

    /// <summary>Defines <see cref="GoesFirst"/>.</summary>
    public static readonly StyledProperty<Directions> GoesFirstProperty =
        AvaloniaProperty.Register<Draggable, Directions>(nameof(GoesFirst));

    /// <summary>Defines <see cref="ScrollsAtEdges"/>.</summary>
    public static readonly StyledProperty<bool> ScrollsAtEdgesProperty =
        AvaloniaProperty.Register<Draggable, bool>(nameof(ScrollsAtEdges));

    /// <summary>Defines <see cref="MovesSelection"/>.</summary>
    public static readonly StyledProperty<bool> MovesSelectionProperty =
        AvaloniaProperty.Register<Draggable, bool>(nameof(MovesSelection));

    /// <summary>Defines <see cref="Offset"/>.</summary>
    public static readonly StyledProperty<Vec2> OffsetProperty =
        AvaloniaProperty.Register<Draggable, Vec2>(nameof(Offset), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Position"/>.</summary>
    public static readonly StyledProperty<Vec2> PositionProperty =
        AvaloniaProperty.Register<Draggable, Vec2>(nameof(Position), Nowhere, defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="SettledCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> SettledCommandProperty =
        AvaloniaProperty.Register<Draggable, ICommand?>(nameof(SettledCommand));

    private DraggableView? _view;
    private BoundValue<Vec2> _offset = null!;
    private BoundValue<Vec2> _position = null!;

    // Whether the app has given it a position. Until then, telling of one would overwrite what a binding has yet to deliver.
    private bool _isPlaced;

    static Draggable() => Vec2Converter.Register();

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

    /// <summary>The ancestor in whose space its position, offset, axis and snap are, if not its parent.</summary>
    public Control? Space { get => GetValue(SpaceProperty); set => SetValue(SpaceProperty, value); }

    /// <inheritdoc cref="DraggableInteraction.HandsOver"/>
    public bool HandsOver { get => GetValue(HandsOverProperty); set => SetValue(HandsOverProperty, value); }

    /// <inheritdoc cref="Mover.GoesFirst"/>
    public Directions GoesFirst { get => GetValue(GoesFirstProperty); set => SetValue(GoesFirstProperty, value); }

    /// <summary>Whether the scrolling views and pan-zooms around it move while it is dragged to their edges.</summary>
    public bool ScrollsAtEdges { get => GetValue(ScrollsAtEdgesProperty); set => SetValue(ScrollsAtEdgesProperty, value); }

    /// <summary>Whether, while its item is selected, the draggables of the other selected items move with it.</summary>
    public bool MovesSelection { get => GetValue(MovesSelectionProperty); set => SetValue(MovesSelectionProperty, value); }

    /// <summary>How far it is from where it is laid out. It binds both ways, also to a <see cref="Vector"/> .</summary>
    public Vec2 Offset { get => GetValue(OffsetProperty); set => SetValue(OffsetProperty, value); }

    /// <summary>Where its top left corner is, whatever the layout does. It binds both ways, in place of the offset.</summary>
    /// <remarks>It also binds to a <see cref="Point"/>, and is not a number until it has been set or bound.</remarks>
    public Vec2 Position { get => GetValue(PositionProperty); set => SetValue(PositionProperty, value); }

    /// <summary>Runs with the offset, a <see cref="Vec2"/>, each time that it has come to rest, unless a binding put it there.</summary>
    public ICommand? SettledCommand { get => GetValue(SettledCommandProperty); set => SetValue(SettledCommandProperty, value); }

    /// <summary>The interaction, while this is on a control.</summary>
    public DraggableInteraction? Interaction => (DraggableInteraction?)Current;

    // A position takes the place of the offset.
    private Vec2? GivenOffset => _isPlaced ? null : Offset;

    private Vec2? GivenPosition => Position == Nowhere ? null : Position;

    private protected override bool IsStructural(AvaloniaProperty property) => property == HandleProperty || property == SpaceProperty;

    private protected override Interaction Create(Control control)
    {
        _view = new DraggableView(control, Handle ?? control, Space) { Recycle = Recycle };
        var (drag, frames) = (_view.Drag, control.Frames());
        _offset = BoundValues.OffsetOf(drag, frames).Reporting(drag.Offset.Where(_ => !IsSilent), this, OffsetProperty);
        _position = BoundValues.PositionOf(drag, frames)
            .Reporting(drag.Position.Where(_ => _isPlaced && !IsSilent), this, PositionProperty);
        drag.Settled.Where(_ => !IsSilent && !_offset.IsCommanding && !_position.IsCommanding)
            .Subscribe(offset => SettledCommand.Offer(offset));
        return drag;
    }

    private protected override bool Obey(AvaloniaProperty property)
    {
        if (property != OffsetProperty && property != PositionProperty)
        {
            return false;
        }

        _isPlaced |= GivenPosition is not null;
        _offset.Take(GivenOffset);
        _position.Take(GivenPosition);
        return true;
    }

    private protected override void Restore()
    {
        _isPlaced |= GivenPosition is not null;
        _offset.Restart(GivenOffset);
        _position.Restart(GivenPosition);
    }

    private protected override void ApplyOptions()
    {
        var drag = Interaction!;
        (drag.Axis, drag.Inertia, drag.RubberBand) = (Axis, Inertia ? new() : null, RubberBand ? new() : null);
        drag.Snap = Snap ?? (SnapPeriod == 0 ? null : Snap.ToSquareGrid(SnapPeriod));
        (drag.HandsOver, drag.Mover.GoesFirst) = (HandsOver, GoesFirst);
        (drag.ScrollsAtEdges, drag.MovesSelection, _view!.Bounds) = (ScrollsAtEdges, MovesSelection, Bounds);
    }

    // What is bound is the item's, and the next item brings its own. What is not bound must not pass to the next item.
    private void Recycle()
    {
        if (_isPlaced || BindingOperations.GetBindingExpressionBase(this, OffsetProperty) is not null)
        {
            Silently(() =>
            {
                Interaction!.Reset();
                Restore();
            });
        }
        else
        {
            Interaction!.Reset();
        }
    }
}
