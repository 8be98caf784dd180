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

    /// <summary>Defines <see cref="DropCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> DropCommandProperty =
        AvaloniaProperty.Register<DragDropBehavior, ICommand?>(nameof(DropCommand));

    /// <summary>Defines <see cref="DropHandler"/>.</summary>
    public static readonly StyledProperty<Func<DropProposal, Task>?> DropHandlerProperty =
        AvaloniaProperty.Register<DragDropBehavior, Func<DropProposal, Task>?>(nameof(DropHandler));

    /// <summary>Defines <see cref="CanDrop"/>.</summary>
    public static readonly StyledProperty<Func<DropProposal, bool>?> CanDropProperty =
        AvaloniaProperty.Register<DragDropBehavior, Func<DropProposal, bool>?>(nameof(CanDrop));

    /// <summary>Defines <see cref="DraggedAwayCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> DraggedAwayCommandProperty =
        AvaloniaProperty.Register<DragDropBehavior, ICommand?>(nameof(DraggedAwayCommand));

    private readonly HashSet<AvaloniaProperty> _everSet = [];

    /// <inheritdoc cref="DragDropInteraction.Group"/>
    public string? Group { get => GetValue(GroupProperty); set => SetValue(GroupProperty, value); }

    /// <summary>Runs with each item that is dropped here. An item from elsewhere for which it cannot execute is refused.</summary>
    public ICommand? DroppedCommand { get => GetValue(DroppedCommandProperty); set => SetValue(DroppedCommandProperty, value); }

    /// <summary>
    /// Carries out each drop here in place of Tactus, as a <see cref="DropHandler"/> does, and is given the
    /// <see cref="DropProposal"/>. A place for which it cannot execute is refused. An asynchronous command is awaited.
    /// </summary>
    public ICommand? DropCommand { get => GetValue(DropCommandProperty); set => SetValue(DropCommandProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.DropHandler"/>
    public Func<DropProposal, Task>? DropHandler { get => GetValue(DropHandlerProperty); set => SetValue(DropHandlerProperty, value); }

    /// <inheritdoc cref="DragDropInteraction.CanDrop"/>
    public Func<DropProposal, bool>? CanDrop { get => GetValue(CanDropProperty); set => SetValue(CanDropProperty, value); }

    /// <summary>Runs with each <see cref="DropProposal"/> by which another zone has taken items from here.</summary>
    public ICommand? DraggedAwayCommand { get => GetValue(DraggedAwayCommandProperty); set => SetValue(DraggedAwayCommandProperty, value); }

    private protected DragDropBehavior()
    {
    }

    /// <summary>The interaction, while this is on a control.</summary>
    public DragDropInteraction? Interaction => (DragDropInteraction?)Current;

    private protected sealed override Interaction Create(Control control)
    {
        var zone = CreateZone(control);
        zone.Accepts = IsForDroppedCommand;
        zone.Dropped.Subscribe(step => step.Items.Where(IsForDroppedCommand).ToList().ForEach(DroppedCommand.Offer));
        zone.DraggedAway.Subscribe(drop => DraggedAwayCommand.Offer(drop));
        return zone;
    }

    private protected abstract DragDropInteraction CreateZone(Control control);

    // Only what XAML sets is copied, so that what code has set on the interaction stays.
    private protected override void ApplyOptions()
    {
        var zone = Interaction!;
        zone.Group = Group;
        if (HasSet(DropHandlerProperty, DropCommandProperty, CanDropProperty))
        {
            zone.DropHandler = DropHandler ?? (DropCommand is null ? null : RunDropCommand);
            zone.CanDrop = drop =>
                CanDrop?.Invoke(drop) != false && DropCommand?.CanExecute(CommandRunner.ParameterFor(DropCommand, drop)) != false;
        }
    }

    /// <summary>Whether any of some properties is set, or has been.</summary>
    private protected bool HasSet(params AvaloniaProperty[] properties)
    {
        _everSet.UnionWith(properties.Where(IsSet));
        return _everSet.Overlaps(properties);
    }

    private bool IsForDroppedCommand(object? item) => DroppedCommand is not { } command || CommandRunner.Accepts(command, item);

    private Task RunDropCommand(DropProposal drop) =>
        CommandRunner.Start(DropCommand!, CommandRunner.ParameterFor(DropCommand, drop)) ?? Task.CompletedTask;
}
