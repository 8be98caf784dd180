using System.Collections;

namespace Tactus;

/// <summary>What a drop does with its items.</summary>
public enum DropEffect
{
    /// <summary>They leave where they were.</summary>
    Move,

    /// <summary>They stay where they were, and the target gets copies, or what a source handed out.</summary>
    Copy,
}

/// <summary>Where a dragged item is until the drop.</summary>
/// <param name="List">The list that holds it.</param>
/// <param name="Index">Its index there.</param>
/// <param name="Parent">The item that this list is shown within, as in a tree, or null.</param>
public readonly record struct ItemOrigin(IList List, int Index, object? Parent);

/// <summary>A drop that is about to be made, or would be. Its values are those of the moment at which it was proposed.</summary>
public sealed class DropProposal
{
    internal DropProposal(Cargo cargo, Spot spot, DropEffect effect, Vec2 at, Box ghost)
    {
        (Source, Target, Effect, TargetList, Parent) = (cargo.Source, spot.Zone, effect, spot.List, spot.Parent);
        (Items, Origins) = (cargo.Items, [.. cargo.Listed.Select(each => each.Origin)]);
        (Position, Bounds) = (Target.FromRoot(at), ghost.Map(Target.FromRoot));
        Index = spot.Before - Leaving.Count(origin => origin.Index < spot.Before);
    }

    /// <summary>What is dropped: one item, or a selection in the order in which it showed.</summary>
    public IReadOnlyList<object?> Items { get; }

    /// <summary>The zone in which the drag began.</summary>
    public DragDropInteraction Source { get; }

    /// <summary>Where each of <see cref="Items"/> is. Empty if they come from a source that is no list.</summary>
    public IReadOnlyList<ItemOrigin> Origins { get; }

    /// <summary>The zone that takes the drop.</summary>
    public DragDropInteraction Target { get; }

    /// <summary>The list that is to hold the items: the target's, or the children of <see cref="Parent"/>. Null if it has none.</summary>
    public IList? TargetList { get; }

    /// <summary>The index that the first item is to have in <see cref="TargetList"/>, once those that move have left theirs.</summary>
    public int? Index { get; }

    /// <summary>The item that the target is shown within, as in a tree, or null.</summary>
    public object? Parent { get; }

    /// <summary>Where the pointer is, in the target's space.</summary>
    public Vec2 Position { get; }

    /// <summary>Where the picture of the item is, in the target's space: the place for it on a canvas.</summary>
    public Box Bounds { get; }

    /// <summary>Whether the items move or are copied.</summary>
    public DropEffect Effect { get; }

    /// <summary>Set once the pointer has let go.</summary>
    internal Transfer? Transfer { get; set; }

    internal bool IsRefused { get; private set; }

    /// <summary>The items that leave a place in the target's own list.</summary>
    internal IEnumerable<ItemOrigin> Leaving =>
        Origins.Where(origin => Effect == DropEffect.Move && ReferenceEquals(origin.List, TargetList));

    internal bool IsReorder => Origins.Count > 0 && Leaving.Count() == Origins.Count;

    /// <summary>Whether every item would end up where it is.</summary>
    internal bool IsInPlace => IsReorder && !Target.PlacesFreely && Origins.Index().All(each => each.Item.Index == Index + each.Index);

    /// <summary>
    /// For a handler: changes the lists as Tactus does without one. It may be called late, on the engine's thread, and then
    /// finds the items and their place again. Calling it twice changes nothing more.
    /// </summary>
    /// <returns>False, with nothing changed, if the items or their place have gone, or the drop has been refused.</returns>
    /// <exception cref="InvalidOperationException">The items are still in the air, or a list cannot be changed.</exception>
    public bool Apply()
    {
        var transfer = Transfer ?? throw new InvalidOperationException("The items are still in the air. Call Apply from a DropHandler.");
        IsRefused = IsRefused || !transfer.Run();
        return !IsRefused;
    }

    /// <summary>For a handler that has changed nothing: sends the items back. After <see cref="Apply"/> it does nothing.</summary>
    public void Refuse() => IsRefused |= Transfer?.HasRun != true;
}
