namespace Tactus.Avalonia;

/// <summary>Lets items be dropped on a control: see <see cref="GestureExtensions.DropTarget"/>.</summary>
public sealed class DropTarget : DragDropBehavior
{
    private protected override DragDropInteraction CreateZone(Control control) => control.DropTarget();
}
