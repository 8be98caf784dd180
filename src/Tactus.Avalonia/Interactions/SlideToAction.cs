using System.Windows.Input;
using Avalonia.Automation.Peers;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.VisualTree;
using Tactus.Signals;

namespace Tactus.Avalonia;

/// <summary>
/// A handle that is slid to the end of a track to confirm something. Its content is the label. It completes once, until
/// <see cref="Reset"/>. The arrow keys slide it, Enter, Space and End complete it, and Escape and Home send it back.
/// </summary>
[TemplatePart("PART_Track", typeof(Control))]
[TemplatePart("PART_Fill", typeof(Control))]
[TemplatePart("PART_Label", typeof(Control))]
[TemplatePart("PART_Handle", typeof(Control))]
[PseudoClasses(":dragging", ":completed")]
public sealed class SlideToAction : ContentControl
{
    /// <summary>Defines <see cref="Fill"/>.</summary>
    public static readonly StyledProperty<IBrush?> FillProperty =
        AvaloniaProperty.Register<SlideToAction, IBrush?>(nameof(Fill), ThemeBrush.UnsetAccent, coerce: ThemeBrush.OrAccent);

    /// <summary>Defines <see cref="Command"/>.</summary>
    public static readonly StyledProperty<ICommand?> CommandProperty =
        AvaloniaProperty.Register<SlideToAction, ICommand?>(nameof(Command));

    /// <summary>Defines <see cref="CommandParameter"/>.</summary>
    public static readonly StyledProperty<object?> CommandParameterProperty =
        AvaloniaProperty.Register<SlideToAction, object?>(nameof(CommandParameter));

    /// <summary>Defines <see cref="IsCompleted"/>.</summary>
    public static readonly StyledProperty<bool> IsCompletedProperty =
        AvaloniaProperty.Register<SlideToAction, bool>(nameof(IsCompleted), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Completed"/>.</summary>
    public static readonly RoutedEvent<RoutedEventArgs> CompletedEvent =
        RoutedEvent.Register<SlideToAction, RoutedEventArgs>(nameof(Completed), RoutingStrategies.Bubble);

    private readonly DisposeBag _commandLink = new();
    private readonly BoundValue<bool> _isCompleted;
    private (Control? Track, Control? Fill, Control? Label, Control? Handle) _parts;
    private MovementLayer? _shift;
    private bool _canExecute = true;

    static SlideToAction()
    {
        FocusableProperty.OverrideDefaultValue<SlideToAction>(true);
        TemplateProperty.OverrideDefaultValue<SlideToAction>(SlideToActionTemplate.Default);
        BackgroundProperty.OverrideDefaultValue<SlideToAction>(new ImmutableSolidColorBrush(0x2A808098));
        CornerRadiusProperty.OverrideDefaultValue<SlideToAction>(new CornerRadius(28));
    }

    /// <summary>Creates one at its start.</summary>
    public SlideToAction()
    {
        Interaction =
            new SlideToActionInteraction(this.Gestures(), this.Frames(), () => Travel) { FromRoot = point => _parts.Track.FromRoot(point) };
        ThemeBrush.Follow(this, FillProperty);
        Interaction.Pan.ShouldReceive = press => _parts.Handle?.Shows(press.Position) == true;
        Interaction.Progress.Subscribe(_ => ShowProgress());
        Interaction.IsDragging.Subscribe(isDragging => PseudoClasses.Set(":dragging", isDragging));
        Interaction.IsCompleted.Subscribe(isCompleted => PseudoClasses.Set(":completed", isCompleted));
        _isCompleted = BoundValues.IsCompletedOf(Interaction, this.Frames()).Reporting(Interaction.IsCompleted, this, IsCompletedProperty);
        Interaction.Completed.Subscribe(_ => Fire());
        GestureExtensions.CancelOnEscape(this, Interaction, Interaction.IsDragging);
        GestureExtensions.While(Interaction, Interaction.IsDragging, bag =>
        {
            this.OnLayout(Interaction.Refresh).AddTo(bag);
            this.GetSelfAndVisualAncestors().OnTransforms(Interaction.Refresh).AddTo(bag);
        });
        this.Gestures().Presence.Subscribe(_ => WatchCommand());
    }

    /// <summary>Raised as it completes, before the command runs.</summary>
    public event EventHandler<RoutedEventArgs>? Completed
    {
        add => AddHandler(CompletedEvent, value);
        remove => RemoveHandler(CompletedEvent, value);
    }

    /// <summary>The part of the track that the handle has passed. By default, the theme's accent.</summary>
    public IBrush? Fill { get => GetValue(FillProperty); set => SetValue(FillProperty, value); }

    /// <summary>Runs as it completes. While it cannot execute, the control is disabled.</summary>
    public ICommand? Command { get => GetValue(CommandProperty); set => SetValue(CommandProperty, value); }

    /// <summary>What the command is given.</summary>
    public object? CommandParameter { get => GetValue(CommandParameterProperty); set => SetValue(CommandParameterProperty, value); }

    /// <summary>Whether it has completed. It binds both ways: false resets it, and true runs nothing.</summary>
    public bool IsCompleted { get => GetValue(IsCompletedProperty); set => SetValue(IsCompletedProperty, value); }

    /// <summary>The interaction, for its progress, state and signals.</summary>
    public SlideToActionInteraction Interaction { get; }

    /// <inheritdoc/>
    protected override bool IsEnabledCore => base.IsEnabledCore && _canExecute;

    private double Travel => _parts is { Track: { } track, Handle: { } handle }
        ? Math.Max(0, track.Bounds.Width - handle.Bounds.Width - handle.Margin.Left - handle.Margin.Right)
        : 0;

    /// <inheritdoc cref="SlideToActionInteraction.Reset"/>
    public void Reset() => Interaction.Reset();

    /// <inheritdoc/>
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        _parts = (Part("PART_Track"), Part("PART_Fill"), Part("PART_Label"), Part("PART_Handle"));
        _shift?.Dispose();
        _shift = _parts.Handle is { } handle ? new MovementLayer(handle) : null;

        Control? Part(string name) => e.NameScope.Find<Control>(name);
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == BoundsProperty)
        {
            ShowProgress();
        }
        else if (change.Property == IsCompletedProperty)
        {
            _isCompleted.Take(IsCompleted);
        }
        else if (change.Property == CommandProperty || change.Property == CommandParameterProperty)
        {
            WatchCommand();
        }
        else if (change.Property == IsFocusedProperty && !IsFocused && !Interaction.IsDragging.Value)
        {
            Interaction.Cancel();
        }
    }

    /// <inheritdoc/>
    protected override void ArrangeCore(Rect finalRect)
    {
        base.ArrangeCore(finalRect);

        // A layout transform turns its child, but not the room that alignment leaves before it, and so can put it out of sight.
        if (this.GetVisualParent() is LayoutTransformControl { LayoutTransform.Value: var turn })
        {
            var room = (Bounds.Position - finalRect.Position).Transform(turn) - default(Point).Transform(turn);
            Bounds = new Rect(finalRect.Position + room, Bounds.Size);
        }
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        Keys.Offer(e, Interaction, isFromContent: e.Source != this);
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new SlideToActionPeer(this);

    private void ShowProgress()
    {
        var slid = Interaction.Progress.Value * Travel;
        _shift?.Shift = (slid, 0);
        _parts.Fill?.Width = (_parts.Track?.Bounds.Width ?? 0) - Travel + slid;
        _parts.Label?.Opacity = Math.Max(0, 1 - (Interaction.Progress.Value * 1.6));
    }

    private void Fire()
    {
        RaiseEvent(new RoutedEventArgs(CompletedEvent));
        CommandRunner.Run(Command, CommandParameter);
    }

    private void WatchCommand()
    {
        _commandLink.Clear();
        if (Command is { } command && this.Gestures().Presence.Value)
        {
            Signal.FromEvent(handler => command.CanExecuteChanged += handler, handler => command.CanExecuteChanged -= handler)
                .Subscribe(_ => AskCommand())
                .AddTo(_commandLink);
        }

        AskCommand();
    }

    private void AskCommand()
    {
        _canExecute = Command?.CanExecute(CommandParameter) != false;
        UpdateIsEffectivelyEnabled();
    }
}
