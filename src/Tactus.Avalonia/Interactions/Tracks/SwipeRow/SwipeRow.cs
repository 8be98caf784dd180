using Avalonia.Automation.Peers;
using Avalonia.Collections;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.LogicalTree;
using Avalonia.Media;
using Avalonia.Metadata;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// A row that slides aside to show actions. One is open at a time in a window, and it closes at a press elsewhere, or when its list
/// scrolls or gives it another item. The left and right arrows, its context menu and a screen reader reach the actions too.
/// </summary>
[TemplatePart("PART_Layout", typeof(TrackPanel), IsRequired = true)]
[TemplatePart("PART_Content", typeof(Control))]
[PseudoClasses(":open", ":armed")]
public sealed class SwipeRow : TrackControl
{
    /// <summary>Defines <see cref="Child"/>.</summary>
    public static readonly StyledProperty<Control?> ChildProperty = Decorator.ChildProperty.AddOwner<SwipeRow>();

    /// <summary>Defines <see cref="OpenSide"/>.</summary>
    public static readonly StyledProperty<SwipeSide> OpenSideProperty =
        AvaloniaProperty.Register<SwipeRow, SwipeSide>(nameof(OpenSide), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="FullSwipe"/>.</summary>
    public static readonly StyledProperty<bool> FullSwipeProperty =
        AvaloniaProperty.Register<SwipeRow, bool>(nameof(FullSwipe), OptionDefaults.FullSwipe);

    private readonly ActionStrip _start = new(SwipeSide.Start);
    private readonly ActionStrip _end = new(SwipeSide.End);
    private readonly RowEdges _edges;
    private readonly BoundValue<SwipeSide> _openSide;
    private (TrackPanel? Layout, Control? Content) _parts;
    private bool _isRecycling;
    private bool _wasPressedOpen;

    /// <summary>Creates one with no actions.</summary>
    public SwipeRow()
    {
        Interaction = new SwipeRowInteraction(this.Gestures(), this.Frames())
        {
            ActionsWidth = side => StripOn(side).Needed,
            CanCommit = side => FullSwipe && StripOn(side).First?.IsEffectivelyEnabled == true,
        };
        _edges = new RowEdges(this);
        LogicalChildren.AddRange([_start, _end]);
        Connect(() => _parts.Layout?.InvalidateArrange());
        _openSide = BoundValues.OpenSideOf(Interaction, this.Frames()).Reporting(Interaction.OpenSide, this, OpenSideProperty);
        Interaction.OpenSide.Subscribe(_ => ShowState());
        Interaction.IsArmed.Subscribe(_ => ShowState());
        Interaction.Committed.Subscribe(side => StripOn(side).First?.Invoke());
        this.On(Button.ClickEvent).Where(e => e.Source is SwipeAction).Subscribe(_ => Interaction.Close());
        this.Gestures().Presence.Pairwise().Subscribe(_ => Recycle());
        var isOpenInWindow = Interaction.OpenSide
            .CombineLatest(this.Gestures().Presence, (side, isPresent) => isPresent && side != SwipeSide.None);
        GestureExtensions.While(Interaction, isOpenInWindow, CloseOnScroll);
        GestureExtensions.While(Interaction, isOpenInWindow, CloseOnPressElsewhere);
        GestureExtensions.While(Interaction, this.Gestures().Presence, _edges.Watch);
        SwipeRowAccess.Provide(this);
    }

    /// <summary>The actions where a line starts, the outermost first.</summary>
    public AvaloniaList<SwipeAction> StartActions => _start.Actions;

    /// <summary>The actions where a line ends, the outermost first.</summary>
    public AvaloniaList<SwipeAction> EndActions => _end.Actions;

    /// <summary>What slides.</summary>
    [Content]
    public Control? Child { get => GetValue(ChildProperty); set => SetValue(ChildProperty, value); }

    /// <summary>The side whose actions show. It binds both ways.</summary>
    public SwipeSide OpenSide { get => GetValue(OpenSideProperty); set => SetValue(OpenSideProperty, value); }

    /// <summary>Whether a swipe across most of the row runs the first action of that side. True by default.</summary>
    public bool FullSwipe { get => GetValue(FullSwipeProperty); set => SetValue(FullSwipeProperty, value); }

    /// <inheritdoc/>
    public override SwipeRowInteraction Interaction { get; }

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => FillForPresses(context);

    internal ActionStrip StripOn(SwipeSide side) => side == SwipeSide.Start ? _start : _end;

    internal override Size? MeasureParts(TrackPanel layout, Size available)
    {
        foreach (var child in layout.Children)
        {
            child.Measure(available);
        }

        Interaction.Refresh();
        return _parts.Content?.DesiredSize ?? default;
    }

    internal override Rect? PlaceOf(Control part, Size room)
    {
        var offset = Interaction.Offset.Value;
        return part == _parts.Content ? new Rect(room).WithX(offset).Deflate(_edges.Spread)
            : part == _start ? new Rect(0, 0, Math.Max(0, offset), room.Height)
            : part == _end ? new Rect(room.Width + Math.Min(0, offset), 0, Math.Max(0, -offset), room.Height)
            : null;
    }

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        _parts = (e.NameScope.Get<TrackPanel>("PART_Layout"), e.NameScope.Find<Control>("PART_Content"));
        MoveInto(_parts.Layout, _start);
        MoveInto(_parts.Layout, _end);
        ShowState();
    }

    /// <inheritdoc/>
    protected override void ArrangeCore(Rect finalRect)
    {
        var (before, whole) = (_edges.Spread, _edges.Widen(finalRect));
        if (before != _edges.Spread)
        {
            _parts.Layout?.InvalidateArrange();
        }

        base.ArrangeCore(whole);
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == OpenSideProperty && !_isRecycling)
        {
            _openSide.Take(OpenSide, animate: IsLoaded);
        }
    }

    /// <inheritdoc/>
    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        // The tap that closes it selects nothing.
        base.OnPointerPressed(e);
        e.Handled |= _wasPressedOpen = OpenSide != SwipeSide.None;
    }

    /// <inheritdoc/>
    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        base.OnPointerReleased(e);
        e.Handled |= _wasPressedOpen;
    }

    /// <inheritdoc/>
    protected override void OnDataContextBeginUpdate() => _isRecycling = true;

    /// <inheritdoc/>
    protected override void OnDataContextEndUpdate() => Recycle();

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new SwipeRowPeer(this);

    // If the side is bound, the next item has its say. Otherwise the next item must not inherit it.
    private void Recycle()
    {
        _isRecycling = true;
        if (Bounds.Width > 0 && BindingOperations.GetBindingExpressionBase(this, OpenSideProperty) is null)
        {
            SetCurrentValue(OpenSideProperty, SwipeSide.None);
        }

        _isRecycling = false;
        _openSide.Restart(OpenSide);
    }

    private void ShowState()
    {
        var isOpen = Interaction.OpenSide.Value != SwipeSide.None;
        _parts.Content?.IsHitTestVisible = !isOpen;
        PseudoClasses.Set(":open", isOpen);
        PseudoClasses.Set(":armed", _start.IsArmed = _end.IsArmed = Interaction.IsArmed.Value);
    }

    private void CloseOnPressElsewhere(DisposeBag bag)
    {
        var host = this.Gestures().Host;
        host?.SpendsPress += CloseUnlessWithin;
        bag.OnClear(() => host?.SpendsPress -= CloseUnlessWithin);
    }

    private bool CloseUnlessWithin(PointerPressedEventArgs press)
    {
        if (Interaction.IsDragging.Value || press.Source is not Control pressed || this.Holds(pressed) || this.IsLogicalAncestorOf(pressed))
        {
            return false;
        }

        // A scroll bar and a context menu still get their press, which is no tap.
        Interaction.Close();
        return press.Properties.IsLeftButtonPressed && pressed.FindAncestorOfType<ScrollBar>(includeSelf: true) is null;
    }

    private void CloseOnScroll(DisposeBag bag)
    {
        var scrollers = Scroller.From(this, pansViews: false).OfType<Scroller>().Select(each => (Scroller: each, each.Offset)).ToList();
        var around = this.GetVisualAncestors().OfType<TrackControl>().ToList();
        this.OnLayout(() =>
        {
            if (!Interaction.IsDragging.Value && (around.Exists(each => each.Interaction.IsDragging.Value)
                || scrollers.Exists(each => (each.Scroller.Offset - each.Offset).Length >= 1)))
            {
                Interaction.Close();
            }
        }).AddTo(bag);
    }
}
