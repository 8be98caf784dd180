namespace Tactus;

/// <summary>A ready-made element that keeps its own bounds and children: for games, tests and traces.</summary>
/// <param name="bounds">Where it is, in the root's space.</param>
public sealed class SceneElement(Box bounds) : GestureElement
{
    private const int FewChildren = 32;

    private readonly List<SceneElement> _children = [];
    private SceneElement? _parent;
    private Box _bounds = Checked(bounds);

    // What hit tests have worked out since this or anything in it last changed.
    private Box? _extent;
    private BoxIndex<int>? _index;
    private bool _wasHitTested;

    /// <inheritdoc/>
    public override GestureElement? Parent => _parent;

    /// <inheritdoc/>
    public override Box Bounds => _bounds;

    /// <inheritdoc/>
    public override IReadOnlyList<GestureElement> Children => _children;

    /// <summary>Moves or resizes this element. Its children stay where they are.</summary>
    public void SetBounds(Box bounds)
    {
        _bounds = Checked(bounds);
        Invalidate();
    }

    /// <inheritdoc/>
    public override GestureElement? HitTest(Vec2 point)
    {
        // Many children are indexed once they have stayed put between two hit tests. In a game they may never.
        if (_children.Count <= FewChildren || !_wasHitTested)
        {
            _wasHitTested = true;
            return base.HitTest(point);
        }

        _index ??= BuildIndex();
        var (near, large) = (Topmost(_index.Near(point), point), Topmost(_index.Oversized, point));
        return (near.Index > large.Index ? near.Hit : large.Hit) ?? (Contains(point) ? this : null);
    }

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
        child._parent?.Invalidate();
        Invalidate();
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
        Invalidate();
        child.CancelGestures();
        return true;
    }

    private Box Extent() => _extent ??= _children.Aggregate(_bounds, (all, child) => all.Union(child.Extent()));

    private void Invalidate()
    {
        for (var element = this; element is not null; element = element._parent)
        {
            (element._extent, element._index, element._wasHitTested) = (null, null, false);
        }
    }

    private BoxIndex<int> BuildIndex()
    {
        var sizes = _children.Select(child => Math.Max(child.Extent().Width, child.Extent().Height));
        var index = new BoxIndex<int>(sizes.Order().ElementAt(_children.Count / 2));
        for (var i = 0; i < _children.Count; i++)
        {
            index.Add(i, _children[i].Extent());
        }

        return index;
    }

    private (int Index, GestureElement? Hit) Topmost(ReadOnlySpan<int> candidates, Vec2 point)
    {
        for (var i = candidates.Length - 1; i >= 0; i--)
        {
            if (_children[candidates[i]].HitTest(point) is { } hit)
            {
                return (candidates[i], hit);
            }
        }

        return (-1, null);
    }

    private SceneElement FindRoot() => _parent?.FindRoot() ?? this;

    private static Box Checked(Box bounds) =>
        bounds is { Width: >= 0, Height: >= 0 } && double.IsFinite(bounds.X + bounds.Y + bounds.Width + bounds.Height)
            ? bounds
            : throw Check.Refuse(nameof(bounds), bounds, "finite, with no negative width or height");
}
