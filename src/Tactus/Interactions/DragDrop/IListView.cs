using System.Collections;
using System.ComponentModel;

namespace Tactus;

/// <summary>A list of the host's that items are dragged in and out of. How it is laid out is read from its slots.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IListView
{
    /// <summary>The items, which a drop changes. If it notifies of changes, a drag follows them.</summary>
    IList Items { get; }

    /// <summary>The way that the items run while there are too few slots to tell.</summary>
    Axis Axis { get; }

    /// <summary>The items that are laid out now, each with its place in the element's own space, without any shift.</summary>
    IEnumerable<(int Index, Box Bounds)> Slots { get; }

    /// <summary>The items that were selected before the press that is under way, or that are now. None by default.</summary>
    IEnumerable<int> Selected => [];

    /// <summary>Whether it puts its items in an order of its own, so that only a handler can reorder them. False by default.</summary>
    bool IsSorted => false;

    /// <summary>The topmost item at a point in the root's space, or null.</summary>
    int? IndexAt(Vec2 point);

    /// <summary>Shows the items shifted and hidden, until the next call, those that are laid out later included.</summary>
    void Show(ListArrangement arrangement);

    /// <summary>Scrolls an item into view, and gives it the keyboard's focus if asked.</summary>
    void Reveal(int index, bool focus);

    /// <summary>The item that an element inside the list is part of, or null. By default, the one at the element's centre.</summary>
    int? IndexHolding(GestureElement element) => IndexAt(element.Bounds.Center);

    /// <summary>For a tree: the part of an item's slot that is not its children, or null, the default, for all of it.</summary>
    Box? RowOf(int index) => null;

    /// <summary>
    /// For a tree that is one zone: the view of an item's children while they show, with slots in the same space as these.
    /// It is the same object for as long as they do. A tree of nested zones gives null, the default.
    /// </summary>
    IListView? BranchAt(int index) => null;

    /// <summary>For a tree: shows an item's children.</summary>
    void Open(int index)
    {
    }

    /// <summary>
    /// Called on a zone's list before a drop may change it or a branch of it; what it returns is disposed afterwards. Calls may
    /// nest. Here a host redraws a list that does not notify, and gives the items their selection and focus back.
    /// </summary>
    IDisposable? BeginChange(DropProposal drop) => null;
}
