namespace Tactus.MonoGame;

/// <summary>
/// Something in a game that can be touched: a rectangle, or whatever part of one <see cref="Covers"/> says. Its children use the same
/// coordinates as it does, unless it has a <see cref="Camera"/>, and they do not move with it.
/// </summary>
public sealed class GameElement : GestureElement
{
    private readonly List<GameElement> _children = [];
    private GameElement? _parent;
    private Box? _area;
    private Matrix? _camera;

    /// <summary>Creates an element that fills its parent, until it is given an <see cref="Area"/>.</summary>
    public GameElement()
    {
    }

    /// <summary>Creates an element with an <see cref="Area"/>.</summary>
    public GameElement(Box area) => Area = area;

    /// <inheritdoc cref="GameElement(Box)"/>
    public GameElement(Rectangle area) => Area = area.ToBox();

    /// <summary>Raised when the game, the window or a parent has changed <see cref="Area"/>.</summary>
    internal event Action? AreaChanged;

    /// <summary>Where it is, in the coordinates that it is drawn in.</summary>
    public Box Area
    {
        get => _area ?? _parent?.Interior ?? default;
        set
        {
            if (value is not { Width: >= 0, Height: >= 0 } || !double.IsFinite(value.X + value.Y + value.Width + value.Height))
            {
                throw new ArgumentOutOfRangeException(nameof(Area), value, "Area must be finite, with no negative width or height.");
            }

            if (_area != value)
            {
                _area = value;
                NoteChange();
            }
        }
    }

    /// <summary>Whether a point, in the coordinates of <see cref="Area"/>, hits it. Null, the default, means all of the area.</summary>
    public Func<Vector2, bool>? Covers { get; set; }

    /// <summary>Whether it and its children can be hit. Clearing this cancels their gestures. True by default.</summary>
    public bool IsVisible
    {
        get;
        set
        {
            (var hides, field) = (field && !value, value);
            if (hides)
            {
                CancelGestures();
            }
        }
    } = true;

    /// <summary>
    /// The matrix with which its children are drawn: from their world to its own coordinates. Once this has been set, they can be hit
    /// only within its area, as through a window.
    /// </summary>
    /// <exception cref="ArgumentException">The matrix flattens the world, so that no touch can be traced back.</exception>
    public Matrix Camera
    {
        get => _camera ?? Matrix.Identity;
        set
        {
            if (!Plane.Of(value).IsInvertible)
            {
                throw new ArgumentException("Camera must be finite, and must not scale by zero.", nameof(Camera));
            }

            if (_camera != value)
            {
                _camera = value;
                NoteChangeOfInterior();
            }
        }
    }

    /// <inheritdoc/>
    public override GestureElement? Parent => _parent;

    /// <inheritdoc/>
    public override IReadOnlyList<GestureElement> Children => _children;

    /// <inheritdoc/>
    public override Box Bounds => Placement.Show(Area);

    /// <inheritdoc/>
    public override Vec2 Size => Area.Size;

    /// <summary>From the coordinates of its area to the window's.</summary>
    internal Plane Placement => _parent?.ChildPlacement ?? Plane.Identity;

    /// <summary>What pans its camera, while a pan-zoom drives that.</summary>
    internal IScroller? Scroller { get; set; }

    /// <summary>What pans the cameras that it is seen through, the innermost first.</summary>
    internal IReadOnlyList<IScroller> ScrollersAround =>
        _parent is null ? [] : _parent.Scroller is { } nearest ? [nearest, .. _parent.ScrollersAround] : _parent.ScrollersAround;

    private Plane ChildPlacement => _camera is { } camera ? Plane.Of(camera).Then(Placement) : Placement;

    private Box Interior => _camera is { } camera ? Plane.Of(camera).Inverse.Show(Area) : Area;

    /// <summary>The point of its children's world at a place in the window, such as an event's position.</summary>
    public Vector2 ToWorld(Vec2 point) => ChildPlacement.Inverse.Show(point).ToVector2();

    /// <inheritdoc/>
    public override Vec2 FromRoot(Vec2 point) => Placement.Inverse.Show(point) - Area.TopLeft;

    /// <inheritdoc/>
    public override Vec2 ToRoot(Vec2 point) => Placement.Show(point + Area.TopLeft);

    /// <inheritdoc/>
    public override bool Contains(Vec2 point) => IsVisible && IsAt(Placement.Inverse.Show(point));

    /// <inheritdoc/>
    public override GestureElement? HitTest(Vec2 point) => Find(Placement.Inverse.Show(point));

    /// <summary>Puts an element on top of this one's children, and returns it. One that is a child already keeps its gestures.</summary>
    /// <exception cref="ArgumentException">The element is this one or an ancestor of it.</exception>
    public GameElement AddChild(GameElement child)
    {
        ArgumentNullException.ThrowIfNull(child);
        for (var ancestor = this; ancestor is not null; ancestor = ancestor._parent)
        {
            if (ancestor == child)
            {
                throw new ArgumentException("An element cannot be put inside itself.", nameof(child));
            }
        }

        if (!_children.Remove(child))
        {
            child._parent?.RemoveChild(child);
        }

        child._parent = this;
        _children.Add(child);
        child.FollowParent();
        return child;
    }

    /// <summary>Takes a child out of the tree and cancels the gestures within it. Returns false if it is no child of this one.</summary>
    public bool RemoveChild(GameElement child)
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

    private bool IsAt(Vec2 point) => Area.Contains(point) && Covers?.Invoke(point.ToVector2()) != false;

    private GameElement? Find(Vec2 point)
    {
        if (!IsVisible || (_camera is not null && !Area.Contains(point)))
        {
            return null;
        }

        var inWorld = _camera is { } camera ? Plane.Of(camera).Inverse.Show(point) : point;
        for (var i = _children.Count - 1; i >= 0; i--)
        {
            if (_children[i].Find(inWorld) is { } hit)
            {
                return hit;
            }
        }

        return IsAt(point) ? this : null;
    }

    private void NoteChange()
    {
        AreaChanged?.Invoke();
        NoteChangeOfInterior();
    }

    private void NoteChangeOfInterior()
    {
        for (var i = 0; i < _children.Count; i++)
        {
            _children[i].FollowParent();
        }
    }

    private void FollowParent()
    {
        if (_area is null)
        {
            NoteChange();
        }
    }
}
