using System.Windows.Input;

namespace Tactus.Avalonia;

/// <summary>A zone for drag and drop. A screen reader calls it by its control's <c>AutomationProperties.Name</c>.</summary>
public abstract class DragDropBehavior : InteractionBehavior
{
    /// <summary>Defines <see cref="Group"/>.</summary>
    public static readonly StyledProperty<string?> GroupProperty =
        AvaloniaProperty.Register<DragDropBehavior, string?>(nameof(Group));

    /// <summary>Defines <see cref="DroppedCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> DroppedCommandProperty =
        AvaloniaProperty.Register<DragDropBehavior, ICommand?>(nameof(DroppedCommand));

    /// <inheritdoc cref="DragDropInteraction.Group"/>
    public string? Group { get => GetValue(GroupProperty); set => SetValue(GroupProperty, value); }

    /// <summary>Runs with each item that is dropped here. An item from elsewhere for which it cannot execute is refused.</summary>
    public ICommand? DroppedCommand { get => GetValue(DroppedCommandProperty); set => SetValue(DroppedCommandProperty, value); }

    private protected DragDropBehavior()
    {
    }

    /// <summary>The interaction, while this is on a control.</summary>
    public DragDropInteraction? Interaction => (DragDropInteraction?)Current;

    private protected sealed override Interaction Create(Control control)
    {
        var zone = CreateZone(control);
        zone.Accepts = item => DroppedCommand?.CanExecute(item) != false;
        zone.Dropped.Subscribe(step => DroppedCommand.Run(step.Item));
        return zone;
    }

    private protected abstract DragDropInteraction CreateZone(Control control);

    private protected override void ApplyOptions() => Interaction!.Group = Group;
}
