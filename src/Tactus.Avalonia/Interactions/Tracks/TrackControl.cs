using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>
/// What <see cref="Pager"/>, <see cref="Sheet"/>, <see cref="SwipeRow"/> and <see cref="PullToRefresh"/> share. Each has the
/// pseudo-class <c>:dragging</c> while a stroke holds it, which Escape cancels.
/// </summary>
[PseudoClasses(":dragging")]
public abstract class TrackControl : TemplatedControl
{
    /// <summary>Defines <see cref="HandsOver"/>.</summary>
    public static readonly StyledProperty<bool> HandsOverProperty =
        AvaloniaProperty.Register<TrackControl, bool>(nameof(HandsOver), OptionDefaults.TrackHandsOver);

    private protected TrackControl() => DefaultThemes.Provide(this);

    /// <inheritdoc cref="TrackInteraction.HandsOver"/>
    public bool HandsOver { get => GetValue(HandsOverProperty); set => SetValue(HandsOverProperty, value); }

    /// <summary>The interaction, for its recognizers and signals.</summary>
    public abstract TrackInteraction Interaction { get; }

    /// <summary>Measures the children of the template's <see cref="TrackPanel"/>, or gives null to have them measured as usual.</summary>
    internal virtual Size? MeasureParts(TrackPanel layout, Size available) => null;

    /// <summary>Where a child of the template's <see cref="TrackPanel"/> goes, or null if the child fills the panel.</summary>
    internal virtual Rect? PlaceOf(Control part, Size room) => null;

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == HandsOverProperty)
        {
            Interaction.HandsOver = HandsOver;
        }
        else if (change.Property == Decorator.ChildProperty)
        {
            // The child is the control's own, and not the template's, so it keeps its data context through a change of theme.
            var (before, now) = change.GetOldAndNewValue<Control?>();
            LogicalChildren.RemoveAll(before is null ? [] : [before]);
            LogicalChildren.AddRange(now is null ? [] : [now]);
        }
        else if (change.Property == BoundsProperty && change.GetOldValue<Rect>().Size != Bounds.Size)
        {
            Interaction.Refresh();
        }
    }

    private protected void Connect(Action show)
    {
        Interaction.Moved.Subscribe(_ => show());
        Interaction.IsDragging.Subscribe(isDragging => PseudoClasses.Set(":dragging", isDragging));
        GestureExtensions.CancelOnEscape(this, Interaction, Interaction.IsDragging);
    }

    /// <summary>Moves a control of this one's own from an earlier template into a part of the new one.</summary>
    private protected static void MoveInto(Panel? part, Control own)
    {
        (own.GetVisualParent() as Panel)?.Children.Remove(own);
        part?.Children.Add(own);
    }

    /// <summary>Makes all of it take presses, wherever its content draws nothing.</summary>
    private protected void FillForPresses(DrawingContext context) => context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));
}
