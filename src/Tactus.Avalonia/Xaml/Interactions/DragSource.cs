namespace Tactus.Avalonia;

/// <summary>Lets an item be dragged from a control: see <see cref="GestureExtensions.DragSource"/>.</summary>
public sealed class DragSource : DragDropBehavior
{
    /// <summary>Defines <see cref="Item"/>.</summary>
    public static readonly StyledProperty<object?> ItemProperty =
        AvaloniaProperty.Register<DragSource, object?>(nameof(Item));

    /// <summary>What is dragged. If it is not set, that is the data context.</summary>
    public object? Item { get => GetValue(ItemProperty); set => SetValue(ItemProperty, value); }

    private protected override DragDropInteraction CreateZone(Control control) =>
        control.DragSource(() => IsSet(ItemProperty) ? Item : DataContext);
}
