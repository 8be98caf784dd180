using System.Collections;

namespace Tactus;

/// <summary>A list of the host's, in a row or a column, that items are dragged in and out of.</summary>
public interface IListView
{
    /// <summary>The items, which a drop changes. If it notifies of changes, a drag follows them.</summary>
    IList Items { get; }

    /// <summary>The way that the items run.</summary>
    Axis Axis { get; }

    /// <summary>The items that are laid out now, each with its place in the element's own space, without any shift.</summary>
    IEnumerable<(int Index, Box Bounds)> Slots { get; }

    /// <summary>The topmost item at a point in the root's space, or null.</summary>
    int? IndexAt(Vec2 point);

    /// <summary>Shows the items shifted and hidden, until the next call, those that are laid out later included.</summary>
    void Show(ListArrangement arrangement);

    /// <summary>Scrolls an item into view, and gives it the keyboard's focus if asked.</summary>
    void Reveal(int index, bool focus);
}

/// <summary>How a list looks during a drag. The items themselves stay as they are until the drop. The default is at rest.</summary>
/// <param name="Hidden">The item that is in the air, whose place is left empty.</param>
/// <param name="Gap">The index at which the item would land, where the others make room.</param>
/// <param name="Extent">How much room that is.</param>
/// <param name="Animates">Whether the others glide to their shifts. They do not as a drop moves them for real.</param>
public readonly record struct ListArrangement(int? Hidden, int? Gap = null, double Extent = 0, bool Animates = true)
{
    /// <summary>How far along the list an item is shown from its slot.</summary>
    public double ShiftOf(int index)
    {
        var closesUp = index > Hidden ? 1 : 0;
        return Gap is not { } gap || index == Hidden ? 0 : ((index - closesUp >= gap ? 1 : 0) - closesUp) * Extent;
    }
}
