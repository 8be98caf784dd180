using System.ComponentModel;

namespace Tactus;

/// <summary>The items that a marquee selects among, as the host keeps them.</summary>
/// <typeparam name="T">What tells an item from the others.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMarqueeItems<T>
{
    /// <summary>
    /// The items that are laid out now, each with its place in the content's space. A virtualized list gives those it has.
    /// </summary>
    IEnumerable<(T Item, Box Bounds)> Placed { get; }

    /// <summary>The items that are selected now.</summary>
    IEnumerable<T> Selected { get; }

    /// <summary>Selects or deselects one item.</summary>
    void SetSelected(T item, bool isSelected);
}
