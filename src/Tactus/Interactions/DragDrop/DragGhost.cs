using System.ComponentModel;

namespace Tactus;

/// <summary>The picture of the dragged item, which the host draws above everything.</summary>
/// <param name="Source">The zone that the item came from.</param>
/// <param name="Index">The index that it had there when it was picked up, if that is a list.</param>
/// <param name="Bounds">Where to draw it, in the root's space.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct DragGhost(DragDropInteraction Source, int? Index, Box Bounds)
{
    /// <summary>The list or branch that <see cref="Index"/> is in.</summary>
    public IListView? List { get; internal init; }

    /// <summary>How many items are dragged.</summary>
    public int Count { get => Math.Max(1, field); internal init; }

    /// <summary>What a drop would do now. A source that is no list always copies.</summary>
    public DropEffect Effect { get; internal init; }
}
