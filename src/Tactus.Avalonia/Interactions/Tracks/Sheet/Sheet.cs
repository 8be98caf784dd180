using System.ComponentModel;
using Avalonia.Automation.Peers;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Metadata;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// A panel that slides in from an edge and rests at detents: a bottom sheet, or a drawer. Lay it over the page, as the last child
/// of a panel; it takes no input where it does not show. The arrow keys step through its detents, and Escape dismisses it.
/// </summary>
[TemplatePart("PART_Layout", typeof(TrackPanel), IsRequired = true)]
[TemplatePart("PART_Panel", typeof(Control), IsRequired = true)]
[TemplatePart("PART_SafeArea", typeof(Decorator))]
[TemplatePart("PART_Scrim", typeof(Control))]
[PseudoClasses(":open", ":modal", ":left", ":right", ":top", ":bottom")]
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

    /// <summary>Defines <see cref="CoversWindow"/>.</summary>
    public static readonly StyledProperty<bool> CoversWindowProperty =
        AvaloniaProperty.Register<Sheet, bool>(nameof(CoversWindow));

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
    public static new readonly StyledProperty<IBrush?> BackgroundProperty =
        AvaloniaProperty.Register<Sheet, IBrush?>(nameof(Background), coerce: ThemeBrush.OrSurface);

    /// <summary>Defines <see cref="Scrim"/>.</summary>
    public static readonly StyledProperty<IBrush?> ScrimProperty =
        AvaloniaProperty.Register<Sheet, IBrush?>(nameof(Scrim), new ImmutableSolidColorBrush(0x73000000));

    /// <summary>Defines <see cref="Rounding"/>.</summary>
    public static readonly StyledProperty<double> RoundingProperty =
        AvaloniaProperty.Register<Sheet, double>(nameof(Rounding), 16);

    private readonly SheetModality _modality;
    private readonly SheetInsets _insets;
    private readonly BoundValue<bool> _isOpen;
    private readonly BoundValue<int> _detent;
    private SheetOverlay? _overlay;

    /// <summary>Creates one that is closed.</summary>
    public Sheet()
    {
        Interaction = new SheetInteraction(this.Gestures(), this.Gestures(), this.Frames())
        {
            ContentLength = () => Parts?.MeasureContent() ?? 0,
            ShouldDismiss = MayDismiss,
        };
        Interaction.Pan.ShouldReceive = press => Parts?.Panel.Shows(press.Position) == true;
        (_modality, _insets) = (new SheetModality(this), new SheetInsets(this));
        _isOpen = BoundValues.IsOpenOf(Interaction, this.Frames()).Reporting(Interaction.IsOpen, this, IsOpenProperty);
        _detent = BoundValues.DetentOf(Interaction, this.Frames()).Reporting(Interaction.Detent, this, DetentProperty);
        ThemeBrush.Follow(this, BackgroundProperty);
        ShowEdge();
        Connect(Show);
        Interaction.IsDragging.Subscribe(_ => Show());
        Interaction.IsOpen.Subscribe(_ => Reach.Of(this)?.Changed());
        Interaction.IsOpen.Where(isOpen => isOpen).Subscribe(_ => _overlay?.Raise());
        this.Gestures().Presence.Subscribe(_ => Apply());
        GestureExtensions.While(Interaction, this.Gestures().Presence, bag => _insets.Follow(bag, RevealFocused));

        // Avalonia tells nobody that an ancestor was hidden, but a layout follows.
        GestureExtensions.While(Interaction, Interaction.IsOpen, bag => this.OnLayout(FollowSight).AddTo(bag));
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

    /// <summary>
    /// Whether the sheet lies over the whole window, bars included, and not only over its parent. The sheet then shows in the overlay
    /// layer, so routed events from its content do not reach its page. False by default.
    /// </summary>
    public bool CoversWindow { get => GetValue(CoversWindowProperty); set => SetValue(CoversWindowProperty, value); }

    /// <inheritdoc cref="SheetInteraction.CanDismiss"/>
    public bool CanDismiss { get => GetValue(CanDismissProperty); set => SetValue(CanDismissProperty, value); }

    /// <summary>Whether a pan inward from that edge of its parent opens it, as for a drawer. False by default.</summary>
    public bool OpensFromEdge { get => GetValue(OpensFromEdgeProperty); set => SetValue(OpensFromEdgeProperty, value); }

    /// <summary>Whether it has a small bar that shows it can be dragged. True by default.</summary>
    public bool ShowsGrip { get => GetValue(ShowsGripProperty); set => SetValue(ShowsGripProperty, value); }

    /// <summary>The sheet's own colour. By default, that of a flyout in the app's theme.</summary>
    public new IBrush? Background { get => GetValue(BackgroundProperty); set => SetValue(BackgroundProperty, value); }

    /// <summary>What covers the rest while it is modal and open.</summary>
    public IBrush? Scrim { get => GetValue(ScrimProperty); set => SetValue(ScrimProperty, value); }

    /// <summary>The radius of the two corners that are away from its edge. 16 by default.</summary>
    public double Rounding { get => GetValue(RoundingProperty); set => SetValue(RoundingProperty, value); }

    /// <inheritdoc/>
    public override SheetInteraction Interaction { get; }

    /// <summary>Null until the template is applied.</summary>
    internal SheetParts? Parts { get; private set; }

    /// <summary>The control that has the room which the sheet slides into.</summary>
    internal Control Area => this.Gestures().Shown;

    /// <inheritdoc cref="SheetModality.PressEscape"/>
    internal bool PressEscape() => _modality.PressEscape();

    internal override Size? MeasureParts(TrackPanel layout, Size available)
    {
        Parts?.Measure(available);
        return default(Size);
    }

    internal override Rect? PlaceOf(Control part, Size room) => part == Parts?.Panel ? Parts.PlaceOfPanel(room) : null;

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        var (layout, panel) = (e.NameScope.Get<TrackPanel>("PART_Layout"), e.NameScope.Get<Control>("PART_Panel"));
        Parts = new SheetParts(this, layout, panel, e.NameScope.Find<Control>("PART_Scrim"))
        {
            SafeArea = e.NameScope.Find<Decorator>("PART_SafeArea") ?? panel,
        };
        Parts.Scrim?.Gestures().Pan(acceptsScroll: true, name: "scrimDrag");
        Parts.Scrim?.Gestures().Tap(name: "scrim").Recognized.Subscribe(_ => Interaction.Dismiss());
        panel.Focusable = true;
        panel.KeyDown += OnPanelKeyDown;
        panel.OnKeyboardFocus(RevealSoon);
        Apply();
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        if (change.Property == TemplateProperty)
        {
            // Avalonia takes the old template apart only if it finds the template among the sheet's own children.
            LeaveOverlay();
        }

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
        else if (change.Property.OwnerType == typeof(Sheet) && change.Property != BackgroundProperty)
        {
            Apply();
        }

        if (change.Property == EdgeProperty || change.Property == RoundingProperty)
        {
            ShowEdge();
        }
    }

    /// <inheritdoc/>
    protected override Size MeasureCore(Size availableSize) => base.MeasureCore(availableSize.Inflate(_insets.Bleed));

    /// <inheritdoc/>
    protected override void ArrangeCore(Rect finalRect) => base.ArrangeCore(finalRect.Inflate(_insets.Bleed));

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new SheetPeer(this, this);

    private void OnPanelKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Escape)
        {
            e.Handled = PressEscape();
        }
        else
        {
            Keys.Offer(e, Interaction, isFromContent: e.Source != sender && e.Source != Child);
        }
    }

    private void Apply()
    {
        ChooseLayer();
        (Interaction.Edge, Interaction.IsModal, Interaction.CanDismiss) = (Edge, IsModal, CanDismiss);
        (Interaction.OpensFromEdge, Interaction.Detents) = (OpensFromEdge, Detents);

        // A closed sheet is under no finger, but its parent is.
        var (edgePan, home) = (Interaction.EdgePan, (OpensFromEdge ? this.GetVisualParent() as Control ?? this : this).Gestures());
        if (edgePan.Element != home)
        {
            edgePan.Element?.Remove(edgePan);
            home.Add(edgePan);
        }

        Parts?.Layout.InvalidateMeasure();
    }

    private void ChooseLayer()
    {
        if (!CoversWindow || !this.Gestures().Presence.Value)
        {
            LeaveOverlay();
        }
        else if (_overlay is null && VisualChildren is [var root] && OverlayLayer.GetOverlayLayer(this) is { } layer)
        {
            VisualChildren.Clear();
            _overlay = new SheetOverlay(this, layer, root);
        }
    }

    private void LeaveOverlay()
    {
        if (_overlay is { } overlay)
        {
            _overlay = null;
            overlay.Remove();
            VisualChildren.Add(overlay.Root);
        }
    }

    private void ShowEdge()
    {
        Array.ForEach(Enum.GetValues<Edge>(), edge => PseudoClasses.Set($":{edge}".ToLowerInvariant(), edge == Edge));
        SetCurrentValue(CornerRadiusProperty, Edge switch
        {
            Edge.Left => new CornerRadius(0, Rounding, Rounding, 0),
            Edge.Right => new CornerRadius(Rounding, 0, 0, Rounding),
            Edge.Top => new CornerRadius(0, Rounding),
            _ => new CornerRadius(Rounding, 0),
        });
    }

    private void RevealFocused()
    {
        if (TopLevel.GetTopLevel(this)?.FocusManager.GetFocusedElement() is Control focused && Parts?.Panel.Holds(focused) == true)
        {
            Dispatcher.Post(focused.BringIntoView, DispatcherPriority.Loaded);
            RevealSoon(focused);
        }
    }

    // Not at once: a list has yet to scroll to the focused row.
    private void RevealSoon(Control focused) => Dispatcher.Post(
        () =>
        {
            if (focused.IsFocused && focused != Parts!.Panel && focused != Child && !Interaction.IsDragging.Value)
            {
                Interaction.Reveal(Parts.ExtentToShow(focused) + (Edge == Edge.Bottom ? _insets.Keyboard : 0));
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
        PseudoClasses.Set(":open", Interaction.IsOpen.Value);
        PseudoClasses.Set(":modal", IsModal);
        Parts?.Show();
        FollowSight();
    }

    private void FollowSight()
    {
        var isInSight = this.Gestures().Presence.Value && IsEffectivelyVisible && !GetValue(Reach.IsAsideProperty);
        _overlay?.IsVisible = isInSight;
        _modality.Update(isInSight);
    }
}
