namespace Tactus.Avalonia;

/// <summary>Lets the items of an <see cref="ItemsControl"/> be dragged: see <see cref="GestureExtensions.Sortable"/>.</summary>
public sealed class Sortable : DragDropBehavior
{
    private protected override DragDropInteraction CreateZone(Control control) => control is ItemsControl list
        ? list.Sortable()
        : throw new InvalidOperationException($"A Sortable goes on an ItemsControl, and this is a {control.GetType().Name}.");
}
