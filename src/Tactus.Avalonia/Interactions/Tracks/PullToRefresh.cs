using System.Windows.Input;
using Avalonia.Automation.Peers;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Logging;
using Avalonia.Media;
using Avalonia.Metadata;

namespace Tactus.Avalonia;

/// <summary>Refreshes when its child is pulled down past its top and let go. F5 and a screen reader's invoke do so too.</summary>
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
    public static readonly StyledProperty<IBrush?> ForegroundProperty =
        AvaloniaProperty.Register<PullToRefresh, IBrush?>(nameof(Foreground), Accent);

    private readonly Decorator _face;
    private readonly RefreshSpinner _spinner;
    private readonly BoundValue<bool> _isRefreshing;

    /// <summary>Creates one at rest.</summary>
    public PullToRefresh()
    {
        Interaction = new PullToRefreshInteraction(this.Gestures(), this.Frames());
        Adopt(_spinner = new RefreshSpinner(this), _face = new Decorator { [!Decorator.ChildProperty] = this[!ChildProperty] });
        Connect(InvalidateArrange);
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

    /// <summary>The spinner's colour.</summary>
    public IBrush? Foreground { get => GetValue(ForegroundProperty); set => SetValue(ForegroundProperty, value); }

    /// <inheritdoc/>
    public override PullToRefreshInteraction Interaction { get; }

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => FillForPresses(context);

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        _spinner.Arrange(new Rect(finalSize).WithHeight(Interaction.Distance.Value));
        _face.Arrange(new Rect(finalSize).WithY(Interaction.Distance.Value));
        return finalSize;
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
