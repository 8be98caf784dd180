using System.Windows.Input;
using Avalonia.Automation.Peers;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Logging;
using Avalonia.Media;
using Avalonia.Metadata;
using Avalonia.VisualTree;

namespace Tactus.Avalonia;

/// <summary>Refreshes when its child is pulled down past its top and let go. F5 and a screen reader's invoke do so too.</summary>
[TemplatePart("PART_Layout", typeof(TrackPanel), IsRequired = true)]
[TemplatePart("PART_Content", typeof(Control))]
[TemplatePart("PART_Indicator", typeof(Control))]
[PseudoClasses(":armed", ":refreshing", ":floating")]
public sealed class PullToRefresh : TrackControl
{
    /// <summary>Defines <see cref="Child"/>.</summary>
    public static readonly StyledProperty<Control?> ChildProperty = Decorator.ChildProperty.AddOwner<PullToRefresh>();

    /// <summary>Defines <see cref="Refresh"/>.</summary>
    public static readonly StyledProperty<Func<Task>?> RefreshProperty =
        AvaloniaProperty.Register<PullToRefresh, Func<Task>?>(nameof(Refresh));

    /// <summary>Defines <see cref="Command"/>.</summary>
    public static readonly StyledProperty<ICommand?> CommandProperty =
        AvaloniaProperty.Register<PullToRefresh, ICommand?>(nameof(Command));

    /// <summary>Defines <see cref="IsRefreshing"/>.</summary>
    public static readonly StyledProperty<bool> IsRefreshingProperty =
        AvaloniaProperty.Register<PullToRefresh, bool>(nameof(IsRefreshing), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Threshold"/>.</summary>
    public static readonly StyledProperty<double> ThresholdProperty =
        AvaloniaProperty.Register<PullToRefresh, double>(nameof(Threshold), OptionDefaults.RefreshThreshold);

    /// <summary>Defines <see cref="Foreground"/>.</summary>
    public static new readonly StyledProperty<IBrush?> ForegroundProperty =
        AvaloniaProperty.Register<PullToRefresh, IBrush?>(nameof(Foreground), ThemeBrush.UnsetAccent, coerce: ThemeBrush.OrAccent);

    /// <summary>Defines <see cref="IndicatorBackground"/>.</summary>
    public static readonly StyledProperty<IBrush?> IndicatorBackgroundProperty =
        AvaloniaProperty.Register<PullToRefresh, IBrush?>(nameof(IndicatorBackground), coerce: ThemeBrush.OrSurface);

    private readonly BoundValue<bool> _isRefreshing;
    private (TrackPanel? Layout, Control? Content, Control? Indicator) _parts;

    /// <summary>Creates one at rest.</summary>
    public PullToRefresh()
    {
        Interaction = new PullToRefreshInteraction(this.Gestures(), this.Frames());
        ThemeBrush.Follow(this, ForegroundProperty);
        ThemeBrush.Follow(this, IndicatorBackgroundProperty);
        Connect(Show);

        // A data grid has no scroll viewer, and only its scroll bar tells.
        AddHandler(ScrollViewer.ScrollChangedEvent, (_, _) => NoteScroll());
        AddHandler(RangeBase.ValueChangedEvent, (_, _) => NoteScroll());
        _isRefreshing = BoundValues.IsRefreshingOf(Interaction, this.Frames())
            .Reporting(Interaction.IsRefreshing, this, IsRefreshingProperty);
        Interaction.Failed.Subscribe(Report);
    }

    /// <summary>Raised with what <see cref="Refresh"/> failed with. If nobody listens, that is logged as an error.</summary>
    public event EventHandler<Exception>? Failed;

    /// <summary>What is pulled: usually a list or a scroll viewer.</summary>
    [Content]
    public Control? Child { get => GetValue(ChildProperty); set => SetValue(ChildProperty, value); }

    /// <summary>The work. The refresh is over when its task is, however that ends.</summary>
    public Func<Task>? Refresh { get => GetValue(RefreshProperty); set => SetValue(RefreshProperty, value); }

    /// <summary>
    /// The work, as a command. The refresh is over when an asynchronous command is; after a plain command, set
    /// <see cref="IsRefreshing"/> to false. While the command cannot execute and there is no <see cref="Refresh"/>, nothing is pulled.
    /// </summary>
    public ICommand? Command { get => GetValue(CommandProperty); set => SetValue(CommandProperty, value); }

    /// <summary>Whether it shows that a refresh is under way. It binds both ways, and setting it runs nothing.</summary>
    public bool IsRefreshing { get => GetValue(IsRefreshingProperty); set => SetValue(IsRefreshingProperty, value); }

    /// <inheritdoc cref="PullToRefreshInteraction.Threshold"/>
    public double Threshold { get => GetValue(ThresholdProperty); set => SetValue(ThresholdProperty, value); }

    /// <summary>The spinner's colour, which the child's text does not inherit. By default, the theme's accent.</summary>
    public new IBrush? Foreground { get => GetValue(ForegroundProperty); set => SetValue(ForegroundProperty, value); }

    /// <summary>The disc behind the spinner while the spinner floats over a scrolled list. By default, a colour of the theme.</summary>
    public IBrush? IndicatorBackground
    {
        get => GetValue(IndicatorBackgroundProperty);
        set => SetValue(IndicatorBackgroundProperty, value);
    }

    /// <inheritdoc/>
    public override PullToRefreshInteraction Interaction { get; }

    /// <summary>The height of the indicator: that of the gap, or during a refresh that leaves no gap, the threshold.</summary>
    internal double IndicatorHeight => IsFloating ? Math.Max(Threshold, Interaction.Distance.Value) : Interaction.Distance.Value;

    // The indicator floats from when the list is scrolled until the gap has opened again.
    private bool IsFloating { get; set; }

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => FillForPresses(context);

    internal override Rect? PlaceOf(Control part, Size room) =>
        part == _parts.Content ? new Rect(room).WithY(Interaction.Distance.Value)
        : part == _parts.Indicator ? new Rect(room).WithHeight(IndicatorHeight)
        : null;

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        _parts = (e.NameScope.Get<TrackPanel>("PART_Layout"), e.NameScope.Find<Control>("PART_Content"),
            e.NameScope.Find<Control>("PART_Indicator"));
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == IsRefreshingProperty)
        {
            _isRefreshing.Take(IsRefreshing);
        }
        else if (change.Property.OwnerType == typeof(PullToRefresh))
        {
            (Interaction.Handler, Interaction.Command, Interaction.Threshold) = (Refresh, Command, Threshold);
            Interaction.Refresh();
        }
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        e.Handled |= e is { Key: Key.F5, KeyModifiers: KeyModifiers.None } && Interaction.Request();
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new PullToRefreshPeer(this);

    private void Show()
    {
        var (isRefreshing, distance) = (Interaction.IsRefreshing.Value, Interaction.Distance.Value);
        IsFloating = isRefreshing && (Interaction.IsScrolled || (IsFloating && distance < Threshold - 1));
        PseudoClasses.Set(":armed", !isRefreshing && Interaction.IsDragging.Value && distance >= Threshold);
        PseudoClasses.Set(":refreshing", isRefreshing);
        PseudoClasses.Set(":floating", IsFloating);
        _parts.Layout?.InvalidateArrange();
    }

    private void NoteScroll() => Interaction.IsScrolled = Child?.GetSelfAndVisualDescendants()
        .Where(visual => visual.IsEffectivelyVisible).Select(Scroller.Of).FirstOrDefault(scroller => scroller?.End.Y > 0)?.Offset.Y >= 1;

    private void Report(Exception exception)
    {
        if (Failed is { } failed)
        {
            failed(this, exception);
        }
        else
        {
            Logger.TryGet(LogEventLevel.Error, "Tactus")?.Log(this, "A refresh failed: {Exception}", exception);
        }
    }
}
