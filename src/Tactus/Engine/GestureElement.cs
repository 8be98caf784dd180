namespace Tactus;

/// <summary>
/// A place in the host's tree that can hold recognizers. A host with a tree of its own derives from this;
/// one without uses <see cref="SceneElement"/>.
/// </summary>
public abstract partial class GestureElement
{
    private readonly List<Recognizer> _recognizers = [];

    /// <summary>What traces call this element.</summary>
    public virtual string? Name { get; init; }

    /// <summary>The element above this one, or null for a root or a detached element.</summary>
    public abstract GestureElement? Parent { get; }

    /// <summary>Where the element is now, in the root's space.</summary>
    public abstract Box Bounds { get; }

    /// <summary>The elements below this one, the topmost last. A host that does its own hit testing may leave this empty.</summary>
    public virtual IReadOnlyList<GestureElement> Children => [];

    /// <summary>The recognizers on this element, in the order added.</summary>
    public IReadOnlyList<Recognizer> Recognizers => _recognizers;

    /// <summary>The element's extent in its own space. A host with transforms overrides this along with the conversions.</summary>
    public virtual Vec2 Size => Bounds.Size;

    /// <summary>Converts a point from the root's space to this element's, whose origin is its top left corner.</summary>
    public virtual Vec2 FromRoot(Vec2 point) => point - Bounds.TopLeft;

    /// <summary>The reverse of <see cref="FromRoot"/>.</summary>
    public virtual Vec2 ToRoot(Vec2 point) => point + Bounds.TopLeft;

    /// <summary>Whether the element shows at a point in the root's space, whatever may lie over it.</summary>
    public virtual bool Contains(Vec2 point) => Bounds.Contains(point);

    /// <summary>Attaches a recognizer, which takes part from the next pointer on, and returns it.</summary>
    /// <exception cref="InvalidOperationException">The recognizer is on an element already.</exception>
    public T Add<T>(T recognizer)
        where T : Recognizer
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        if (recognizer.Element is not null)
        {
            throw new InvalidOperationException($"'{recognizer}' is on an element already. Remove it from there first.");
        }

        recognizer.Attach(this, _recognizers.Count == 0 ? 0 : _recognizers[^1].Order + 1);
        _recognizers.Add(recognizer);
        return recognizer;
    }

    /// <summary>Detaches a recognizer and cancels what it has under way. Returns false if it is not on this element.</summary>
    public bool Remove(Recognizer recognizer)
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        if (!_recognizers.Remove(recognizer))
        {
            return false;
        }

        recognizer.Attach(null, 0);
        recognizer.Withdraw(CancelReason.Removed)?.Flush();
        return true;
    }

    /// <summary>Cancels what is under way on this element and its descendants. A host calls this when it leaves the tree.</summary>
    public void CancelGestures()
    {
        // All withdraw before anything is settled, or a waiting tap would fire as its double tap left.
        Arena? arena = null;
        foreach (var recognizer in Subtree().SelectMany(element => element._recognizers))
        {
            arena = recognizer.Withdraw(CancelReason.Removed) ?? arena;
        }

        arena?.Flush();
    }

    /// <summary>The topmost element at a point in the root's space, from this one down. Parents do not clip their children.</summary>
    public virtual GestureElement? HitTest(Vec2 point)
    {
        var children = Children;
        for (var i = children.Count - 1; i >= 0; i--)
        {
            if (children[i].HitTest(point) is { } hit)
            {
                return hit;
            }
        }

        return Contains(point) ? this : null;
    }

    /// <summary>This element and all below it, parents first.</summary>
    internal IEnumerable<GestureElement> Subtree()
    {
        var remaining = new Stack<GestureElement>([this]);
        while (remaining.TryPop(out var element))
        {
            yield return element;
            foreach (var child in element.Children.Reverse())
            {
                remaining.Push(child);
            }
        }
    }

    internal bool IsWithin(GestureElement ancestor)
    {
        var element = this;
        while (element is not null && element != ancestor)
        {
            element = element.Parent;
        }

        return element is not null;
    }
}
