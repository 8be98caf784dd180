using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>
/// What <see cref="Pager"/>, <see cref="Sheet"/>, <see cref="SwipeRow"/> and <see cref="PullToRefresh"/> share. Each has the
/// pseudo-class <c>:dragging</c> while a stroke holds it, which Escape cancels.
/// </summary>
public abstract class TrackControl : Control
{
    /// <summary>Defines <see cref="HandsOver"/>.</summary>
    public static readonly StyledProperty<bool> HandsOverProperty =
        AvaloniaProperty.Register<TrackControl, bool>(nameof(HandsOver), OptionDefaults.TrackHandsOver);

    static TrackControl() => ClipToBoundsProperty.OverrideDefaultValue<TrackControl>(true);

    private protected TrackControl()
    {
    }

    /// <inheritdoc cref="TrackInteraction.HandsOver"/>
    public bool HandsOver { get => GetValue(HandsOverProperty); set => SetValue(HandsOverProperty, value); }

    /// <summary>The interaction, for its recognizers and signals.</summary>
    public abstract TrackInteraction Interaction { get; }

    internal static IBrush Accent { get; } = new ImmutableSolidColorBrush(0xFF5B50E6);

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == HandsOverProperty)
        {
            Interaction.HandsOver = HandsOver;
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

    private protected void Adopt(params Control[] parts)
    {
        LogicalChildren.AddRange(parts);
        VisualChildren.AddRange(parts);
    }

    /// <summary>Makes all of it take presses, wherever its content draws nothing.</summary>
    private protected void FillForPresses(DrawingContext context) => context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));
}
