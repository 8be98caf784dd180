using System.ComponentModel;

namespace Tactus;

/// <summary>How a list looks during a drag. The items themselves stay as they are until the drop. The default is at rest.</summary>
/// <param name="Hidden">The item that is in the air, whose place is left empty.</param>
/// <param name="Gap">The index at which the item would land, where the others make room.</param>
/// <param name="Extent">How much room that is, below zero where the items run towards smaller x or y.</param>
/// <param name="Animates">Whether the others glide to their shifts. They do not as a drop moves them for real.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct ListArrangement(int? Hidden, int? Gap = null, double Extent = 0, bool Animates = true)
{
    private static readonly HashSet<int> None = [];

    /// <summary>The items that are dragged but keep their places until the drop, to be shown faintly.</summary>
    public IReadOnlySet<int> Faded { get => field ?? None; init; }

    /// <summary>
    /// Where the item would land in a tree, which makes no room, in the element's own space: a line with no thickness between
    /// two items, or the row that it would go into.
    /// </summary>
    public Box? Indicator { get; init; }

    internal Axis Axis { get; init; }

    /// <summary>For a list of several lines, in which each item has a way of its own.</summary>
    internal IReadOnlyDictionary<int, Vec2>? Offsets { get; init; }

    /// <summary>How far along a row or a column an item is shown from its slot. <see cref="OffsetOf"/> serves any layout.</summary>
    public double ShiftOf(int index)
    {
        var closesUp = index > Hidden ? 1 : 0;
        return Gap is not { } gap || index == Hidden ? 0 : ((index - closesUp >= gap ? 1 : 0) - closesUp) * Extent;
    }

    /// <summary>How far an item is shown from its slot, in the element's own space.</summary>
    public Vec2 OffsetOf(int index) => Offsets?.GetValueOrDefault(index) ?? (Axis == Axis.X ? (ShiftOf(index), 0) : (0, ShiftOf(index)));
}
