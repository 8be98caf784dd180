namespace Tactus.Avalonia;

/// <summary>An interaction in XAML, with bindable options.</summary>
public abstract class InteractionBehavior : TouchBehavior
{
    /// <summary>Defines <see cref="IsEnabled"/>.</summary>
    public static readonly StyledProperty<bool> IsEnabledProperty =
        AvaloniaProperty.Register<InteractionBehavior, bool>(nameof(IsEnabled), true);

    /// <summary>Defines <see cref="MouseButtons"/>.</summary>
    public static readonly StyledProperty<PointerButtons?> MouseButtonsProperty =
        AvaloniaProperty.Register<InteractionBehavior, PointerButtons?>(nameof(MouseButtons));

    /// <inheritdoc cref="Interaction.IsEnabled"/>
    public bool IsEnabled { get => GetValue(IsEnabledProperty); set => SetValue(IsEnabledProperty, value); }

    /// <inheritdoc cref="Interaction.MouseButtons"/>
    public PointerButtons? MouseButtons { get => GetValue(MouseButtonsProperty); set => SetValue(MouseButtonsProperty, value); }

    private protected InteractionBehavior()
    {
    }

    private protected Interaction? Current { get; private set; }

    /// <summary>Whether what the interaction does is being kept from the view model.</summary>
    private protected bool IsSilent { get; private set; }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (Current is not null && IsStructural(change.Property))
        {
            Silently(Current.Dispose);
            Start(Control!);
        }
        else if (Current is not null && !Obey(change.Property))
        {
            Apply();
        }
    }

    private protected abstract Interaction Create(Control control);

    /// <summary>Copies the options to <see cref="Current"/>.</summary>
    private protected abstract void ApplyOptions();

    /// <summary>Whether a change of this property takes a new interaction.</summary>
    private protected virtual bool IsStructural(AvaloniaProperty property) => false;

    /// <summary>Passes on the value of a property that holds state. Returns false for the others, which are options.</summary>
    private protected virtual bool Obey(AvaloniaProperty property) => false;

    /// <summary>Gives a new interaction the state that the properties hold.</summary>
    private protected virtual void Restore()
    {
    }

    /// <summary>Does something to the interaction that the view model is not to hear of.</summary>
    private protected void Silently(Action action)
    {
        var wasSilent = IsSilent;
        IsSilent = true;
        try
        {
            action();
        }
        finally
        {
            IsSilent = wasSilent;
        }
    }

    private protected override void OnAttached(ControlElement element) => Start(element.Control);

    private protected override void OnDetached(ControlElement element)
    {
        Current?.Dispose();
        Current = null;
    }

    private void Start(Control control)
    {
        Silently(() =>
        {
            Current = Create(control);
            Apply();
        });
        Restore();
    }

    private void Apply()
    {
        (Current!.IsEnabled, Current.MouseButtons) = (IsEnabled, MouseButtons);
        ApplyOptions();
    }
}
