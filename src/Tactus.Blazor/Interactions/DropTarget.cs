namespace Tactus.Blazor;

/// <summary>An element that items can be dropped on. That changes no list: act on <see cref="DragDropArea{T}.OnDropped"/>.</summary>
/// <typeparam name="T">The type of the items that it takes.</typeparam>
public sealed class DropTarget<T> : DragDropArea<T>
{
    private protected override IEnumerable<(string, object?)> OwnAttributes => [("role", "group"), ("aria-label", Label)];

    private protected override DragDropInteraction CreateZone() => DragDropInteraction.ForTarget(Browser);
}
