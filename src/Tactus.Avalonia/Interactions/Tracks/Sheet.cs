using System.ComponentModel;
using Avalonia.Automation.Peers;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Metadata;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>
/// A panel that slides in from an edge and rests at detents: a bottom sheet, or a drawer. Lay it over the page, as the last child
/// of a panel; it takes no input where it does not show. The arrow keys step through its detents, and Escape dismisses it.
/// </summary>
public sealed class Sheet : TrackControl
{
    /// <summary>Defines <see cref="Child"/>.</summary>
    public static readonly StyledProperty<Control?> ChildProperty = Decorator.ChildProperty.AddOwner<Sheet>();

    /// <summary>Defines <see cref="IsOpen"/>.</summary>
    public static readonly StyledProperty<bool> IsOpenProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(IsOpen), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Detent"/>.</summary>
    public static readonly StyledProperty<int> DetentProperty =
        AvaloniaProperty.Register<Sheet, int>(nameof(Detent), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Detents"/>.</summary>
    public static readonly StyledProperty<IReadOnlyList<Detent>> DetentsProperty =
        AvaloniaProperty.Register<Sheet, IReadOnlyList<Detent>>(nameof(Detents), OptionDefaults.Detents);

    /// <summary>Defines <see cref="Edge"/>.</summary>
    public static readonly StyledProperty<Edge> EdgeProperty =
        AvaloniaProperty.Register<Sheet, Edge>(nameof(Edge), OptionDefaults.SheetEdge);

    /// <summary>Defines <see cref="IsModal"/>.</summary>
    public static readonly StyledProperty<bool> IsModalProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(IsModal), OptionDefaults.IsModal);

    /// <summary>Defines <see cref="CanDismiss"/>.</summary>
    public static readonly StyledProperty<bool> CanDismissProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(CanDismiss), OptionDefaults.CanDismiss);

    /// <summary>Defines <see cref="OpensFromEdge"/>.</summary>
    public static readonly StyledProperty<bool> OpensFromEdgeProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(OpensFromEdge));

    /// <summary>Defines <see cref="ShowsGrip"/>.</summary>
    public static readonly StyledProperty<bool> ShowsGripProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(ShowsGrip), OptionDefaults.ShowsGrip);

    /// <summary>Defines <see cref="Background"/>.</summary>
    public static readonly StyledProperty<IBrush?> BackgroundProperty =
        AvaloniaProperty.Register<Sheet, IBrush?>(nameof(Background));

    /// <summary>Defines <see cref="Scrim"/>.</summary>
    public static readonly StyledProperty<IBrush?> ScrimProperty =
        AvaloniaProperty.Register<Sheet, IBrush?>(nameof(Scrim), new ImmutableSolidColorBrush(0x73000000));

    /// <summary>Defines <see cref="Rounding"/>.</summary>
    public static readonly StyledProperty<double> RoundingProperty =
        AvaloniaProperty.Register<Sheet, double>(nameof(Rounding), 16);

    private readonly SheetPanel _panel;
    private readonly Decorator _shell;
    private readonly Border _scrim;
    private readonly ModalFocus _focus;
    private readonly BoundValue<bool> _isOpen;
    private readonly BoundValue<int> _detent;
    private double _length;

    /// <summary>Creates one that is closed.</summary>
    public Sheet()
    {
        _panel = new SheetPanel(this);
        (_shell, _scrim) = (new() { Child = _panel, IsVisible = false }, new() { [!Border.BackgroundProperty] = this[!ScrimProperty] });
        _focus = new ModalFocus(this, _panel);
        Interaction = new SheetInteraction(this.Gestures(), _panel.Gestures(), this.Frames())
        {
            ContentLength = MeasureContent,
            ShouldDismiss = MayDismiss,
        };
        Adopt(_scrim, _shell);
        Connect(Show);
        _scrim.Gestures().Pan(acceptsScroll: true, name: "scrimDrag");
        _scrim.Gestures().Tap(name: "scrim").Recognized.Subscribe(_ => Interaction.Dismiss());
        _isOpen = BoundValues.IsOpenOf(Interaction, this.Frames()).Reporting(Interaction.IsOpen, this, IsOpenProperty);
        _detent = BoundValues.DetentOf(Interaction, this.Frames()).Reporting(Interaction.Detent, this, DetentProperty);
        Interaction.IsDragging.Subscribe(_ => Show());
        this.Gestures().Presence.Subscribe(_ => Apply());
        _panel.OnKeyboardFocus(RevealSoon);
    }

    /// <summary>Raised when the user would close it. Cancelling keeps it open.</summary>
    public event EventHandler<CancelEventArgs>? Dismissing;

    /// <summary>What the sheet holds.</summary>
    [Content]
    public Control? Child { get => GetValue(ChildProperty); set => SetValue(ChildProperty, value); }

    /// <summary>Whether it is open. It binds both ways.</summary>
    public bool IsOpen { get => GetValue(IsOpenProperty); set => SetValue(IsOpenProperty, value); }

    /// <summary>The index of the detent that it rests at when it is open. It binds both ways.</summary>
    public int Detent { get => GetValue(DetentProperty); set => SetValue(DetentProperty, value); }

    /// <summary>Where it can rest, in markup as <c>120, 50%, content</c>. By default, at its content's size.</summary>
    [TypeConverter(typeof(DetentsConverter))]
    public IReadOnlyList<Detent> Detents { get => GetValue(DetentsProperty); set => SetValue(DetentsProperty, value); }

    /// <summary>The edge that it comes from, which right-to-left text mirrors. The bottom by default.</summary>
    public Edge Edge { get => GetValue(EdgeProperty); set => SetValue(EdgeProperty, value); }

    /// <summary>Whether it has a scrim, and keeps the focus until it closes and gives that back. True by default.</summary>
    public bool IsModal { get => GetValue(IsModalProperty); set => SetValue(IsModalProperty, value); }

    /// <inheritdoc cref="SheetInteraction.CanDismiss"/>
    public bool CanDismiss { get => GetValue(CanDismissProperty); set => SetValue(CanDismissProperty, value); }

    /// <summary>Whether a pan inward from that edge of its parent opens it, as for a drawer. False by default.</summary>
    public bool OpensFromEdge { get => GetValue(OpensFromEdgeProperty); set => SetValue(OpensFromEdgeProperty, value); }

    /// <summary>Whether it has a small bar that shows it can be dragged. True by default.</summary>
    public bool ShowsGrip { get => GetValue(ShowsGripProperty); set => SetValue(ShowsGripProperty, value); }

    /// <summary>The sheet's own colour. By default, one that suits a light or a dark theme.</summary>
    public IBrush? Background { get => GetValue(BackgroundProperty); set => SetValue(BackgroundProperty, value); }

    /// <summary>What covers the rest while it is modal and open.</summary>
    public IBrush? Scrim { get => GetValue(ScrimProperty); set => SetValue(ScrimProperty, value); }

    /// <summary>The radius of the two corners that are away from its edge. 16 by default.</summary>
    public double Rounding { get => GetValue(RoundingProperty); set => SetValue(RoundingProperty, value); }

    /// <inheritdoc/>
    public override SheetInteraction Interaction { get; }

    private bool IsUpright => Edge is Edge.Top or Edge.Bottom;

    private bool FitsContent => Interaction.Detents.Contains(Tactus.Detent.Content);

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        _scrim.Measure(availableSize);
        _shell.Measure(FitsContent ? availableSize : Along(availableSize, _length));
        return default;
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        // Its content may have grown.
        if (FitsContent && Interaction.Length != _length)
        {
            Interaction.Refresh();
        }

        var (size, extent) = (Along(finalSize, _length), Interaction.Extent.Value);
        _scrim.Arrange(new Rect(finalSize));
        _shell.Arrange(new Rect(
            Edge switch
            {
                Edge.Left => new Point(extent - _length, 0),
                Edge.Right => new Point(finalSize.Width - extent, 0),
                Edge.Top => new Point(0, extent - _length),
                _ => new Point(0, finalSize.Height - extent),
            },
            size));
        return finalSize;
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == IsOpenProperty)
        {
            _isOpen.Take(IsOpen, animate: IsLoaded);
            Show();
        }
        else if (change.Property == DetentProperty)
        {
            _detent.Take(Detent, animate: IsLoaded);
        }
        else if (change.Property.OwnerType == typeof(Sheet))
        {
            Apply();
        }
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        Keys.Offer(e, Interaction, isFromContent: e.Source != _panel && e.Source != Child);
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new SheetPeer(this);

    private Size Along(Size size, double length) => IsUpright ? size.WithHeight(length) : size.WithWidth(length);

    private void Apply()
    {
        (Interaction.Edge, Interaction.IsModal, Interaction.CanDismiss) = (Edge, IsModal, CanDismiss);
        (Interaction.OpensFromEdge, Interaction.Detents, Interaction.Modals) = (OpensFromEdge, Detents, this.Gestures().Host?.Modals);

        // A closed sheet is under no finger, but its parent is.
        var (edgePan, home) = (Interaction.EdgePan, (OpensFromEdge ? this.GetVisualParent() as Control ?? this : this).Gestures());
        if (edgePan.Element != home)
        {
            edgePan.Element?.Remove(edgePan);
            home.Add(edgePan);
        }

        InvalidateMeasure();
    }

    private double MeasureContent()
    {
        if (!_shell.IsVisible && FitsContent && this.IsAttachedToVisualTree())
        {
            _panel.Measure(Bounds.Size);
        }

        return IsUpright ? _panel.DesiredSize.Height : _panel.DesiredSize.Width;
    }

    // Not at once: a list has yet to scroll to it.
    private void RevealSoon(Control focused) => Dispatcher.Post(
        () =>
        {
            if (focused.IsFocused && focused != _panel && focused != Child && !Interaction.IsDragging.Value)
            {
                var box = focused.BoundsIn(_panel);
                Interaction.Reveal(Edge switch
                {
                    Edge.Left => _length - box.X,
                    Edge.Right => box.BottomRight.X,
                    Edge.Top => _length - box.Y,
                    _ => box.BottomRight.Y,
                });
            }
        },
        DispatcherPriority.Loaded);

    private bool MayDismiss()
    {
        var answer = new CancelEventArgs();
        Dismissing?.Invoke(this, answer);
        return !answer.Cancel;
    }

    private void Show()
    {
        var isOpen = Interaction.IsOpen.Value;
        _shell.IsVisible = isOpen || Interaction.IsDragging.Value || Interaction.Extent.Value > 0;
        (_scrim.IsVisible, _scrim.IsHitTestVisible, _scrim.Opacity) = (IsModal && _shell.IsVisible, isOpen, Interaction.Openness);
        _focus.Update(isOpen && this.Gestures().Presence.Value);
        if (Interaction.Length is var length && length != _length)
        {
            _length = length;
            InvalidateMeasure();
        }

        InvalidateArrange();
    }
}
