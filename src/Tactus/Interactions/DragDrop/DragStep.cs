namespace Tactus;

/// <summary>What has just happened to a dragged item.</summary>
public enum DragStepKind
{
    /// <summary>It was picked up.</summary>
    PickedUp,

    /// <summary>It came over a zone that accepts it.</summary>
    Entered,

    /// <summary>It would now land at another index of the same list.</summary>
    Moved,

    /// <summary>It left the zone without being dropped there.</summary>
    Left,

    /// <summary>It was dropped, and any lists have been changed.</summary>
    Dropped,

    /// <summary>It was let go over no zone, or the drag was cancelled, or the drop refused. Nothing has changed.</summary>
    Returned,
}

/// <summary>One step of a drag and drop.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Item">What is dragged; of several, the one that was grabbed.</param>
/// <param name="Source">Where it came from.</param>
/// <param name="Zone">Where it happened.</param>
/// <param name="Index">The index that it has or would have there, if that is a list.</param>
/// <param name="Count">How many items that list has with it.</param>
public readonly record struct DragStep(
    DragStepKind Kind, object? Item, DragDropInteraction Source, DragDropInteraction Zone, int? Index, int Count)
{
    /// <summary>All that is dragged.</summary>
    public IReadOnlyList<object?> Items { get => field ?? [Item]; internal init; }

    /// <summary>The drop that was made, or would be now. Null for a pick-up, a leaving and a return.</summary>
    public DropProposal? Drop { get; internal init; }

    /// <summary>Whether it is worth announcing. A leaving is not, nor that an item just picked up is over its own place.</summary>
    internal bool IsNews { get; init; }

    /// <summary>A sentence for a screen reader, such as <c>Dropped Milk in Done, position 2 of 5.</c></summary>
    public override string ToString()
    {
        var (item, verb) = Items.Count > 1 ? ($"{Items.Count} items", "are") : (Source.Describe(Item), "is");
        item = Drop is { Effect: DropEffect.Copy, Origins.Count: > 0 } ? $"{item} (copy)" : item;
        var list = Drop?.Parent is { } parent && Zone.ChildrenOf is not null ? Zone.Describe(parent) : Zone.Label;
        var place = Index is { } index ? $"{list}, position {index + 1} of {Count}" : list;
        return Kind switch
        {
            DragStepKind.PickedUp =>
                $"Picked up {item} in {place}. Move it with the arrow keys, drop it with Space, or cancel with Escape.",
            DragStepKind.Entered or DragStepKind.Moved => $"{item} {verb} over {place}.",
            DragStepKind.Left => $"{item} left {Zone.Label}.",
            DragStepKind.Dropped => $"Dropped {item} in {place}.",
            _ => $"Cancelled. {item} {(Items.Count > 1 ? "were" : "was")} not moved.",
        };
    }
}
