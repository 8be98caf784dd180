namespace Tactus.Avalonia;

/// <summary>An interaction in XAML, with bindable options.</summary>
public abstract class InteractionBehavior : TouchBehavior
{
    /// <summary>Defines <see cref="IsEnabled"/>.</summary>
    public static readonly StyledProperty<bool> IsEnabledProperty =
        AvaloniaProperty.Register<InteractionBehavior, bool>(nameof(IsEnabled), true);

    /// <inheritdoc cref="Interaction.IsEnabled"/>
    public bool IsEnabled { get => GetValue(IsEnabledProperty); set => SetValue(IsEnabledProperty, value); }

    private protected InteractionBehavior()
    {
    }

    private protected Interaction? Current { get; private set; }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (Current is not null && IsStructural(change.Property))
        {
            Current.Dispose();
            Current = Create(Control!);
        }

        Apply();
    }

    private protected abstract Interaction Create(Control control);

    /// <summary>Copies the options to <see cref="Current"/>.</summary>
    private protected abstract void ApplyOptions();

    /// <summary>Whether a change of this property takes a new interaction.</summary>
    private protected virtual bool IsStructural(AvaloniaProperty property) => false;

    private protected override void OnAttached(ControlElement element)
    {
        Current = Create(element.Control);
        Apply();
    }

    private protected override void OnDetached(ControlElement element)
    {
        Current?.Dispose();
        Current = null;
    }

    private void Apply()
    {
        if (Current is not null)
        {
            Current.IsEnabled = IsEnabled;
            ApplyOptions();
        }
    }
}
