namespace Tactus;

/// <summary>A ready-made element that keeps its own bounds and children: for games, tests and traces.</summary>
/// <param name="bounds">Where it is, in the root's space.</param>
public sealed class SceneElement(Box bounds) : GestureElement
{
    private readonly List<SceneElement> _children = [];
    private SceneElement? _parent;
    private Box _bounds = Checked(bounds);

    /// <inheritdoc/>
    public override GestureElement? Parent => _parent;

    /// <inheritdoc/>
    public override Box Bounds => _bounds;

    /// <inheritdoc/>
    public override IReadOnlyList<GestureElement> Children => _children;

    /// <summary>Moves or resizes this element. Its children stay where they are.</summary>
    public void SetBounds(Box bounds) => _bounds = Checked(bounds);

    /// <summary>
    /// Puts an element on top of this one's children, and returns it. One that moves here from elsewhere in the same tree
    /// keeps its gestures; one from another tree has them cancelled.
    /// </summary>
    /// <exception cref="ArgumentException">The element is this one or an ancestor of it.</exception>
    public SceneElement AddChild(SceneElement child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (IsWithin(child))
        {
            throw new ArgumentException("An element cannot be put inside itself.", nameof(child));
        }

        var leavesItsTree = child._parent is not null && !IsWithin(child.FindRoot());
        child._parent?._children.Remove(child);
        child._parent = this;
        _children.Add(child);
        if (leavesItsTree)
        {
            child.CancelGestures();
        }

        return child;
    }

    /// <summary>Takes a child out of the tree and cancels the gestures within it. Returns false if it is no child of this one.</summary>
    public bool RemoveChild(SceneElement child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (!_children.Remove(child))
        {
            return false;
        }

        child._parent = null;
        child.CancelGestures();
        return true;
    }

    private SceneElement FindRoot() => _parent?.FindRoot() ?? this;

    private static Box Checked(Box bounds) =>
        bounds is { Width: >= 0, Height: >= 0 } && double.IsFinite(bounds.X + bounds.Y + bounds.Width + bounds.Height)
            ? bounds
            : throw Check.Refuse(nameof(bounds), bounds, "finite, with no negative width or height");
}
