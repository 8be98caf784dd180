using System.ComponentModel;
using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Selects the items under a dragged rectangle, as it is dragged. Shift at the start adds to the selection, and Control or
/// Command toggles it. Geometry is in the content's space, which scrolls with the items; the host draws <see cref="Area"/>.
/// </summary>
/// <typeparam name="T">What tells an item from the others.</typeparam>
public sealed class MarqueeInteraction<T> : Interaction
    where T : notnull
{
    private readonly IMarqueeItems<T> _items;
    private readonly AutoScroller _autoScroller;
    private readonly LongPressRecognizer _secondFinger;
    private readonly Variable<Box?> _area = State<Box?>(null);
    private readonly Relay<Box> _completed = Notices<Box>();
    private MarqueeSelection<T>? _selection;
    private HashSet<T> _selectedAtPress = [];
    private GestureEvent _latest;
    private Vec2 _origin;
    private double? _lockedRatio;

    /// <summary>Lets a marquee be dragged on an element.</summary>
    public MarqueeInteraction(GestureElement surface, IFrameClock clock, IMarqueeItems<T> items)
        : base(surface)
    {
        ArgumentNullException.ThrowIfNull(items);
        (_items, _autoScroller, FromRoot) = (items, new AutoScroller(clock, Refresh), surface.FromRoot);
        Own(surface.Press("marqueePress"), NotePress);
        Pan = Own(surface.Pan(maxPointers: 1, name: "marquee"), OnDrag);
        Hold = Own(surface.LongPress(name: "marqueeHold"), OnDrag);
        Hold.Kinds = PointerKinds.Touch | PointerKinds.Pen;

        // A finger that pauses on something that can be dragged still means to drag it. If it then goes a way that the
        // thing cannot, the pause still counts, and nothing scrolls.
        Hold.HoldsBack(other => other is NativeRecognizer { Role: NativeRole.Scroll, IsCoasting: false });
        Hold.WaitsFor(other => other.Genre == Genre.Drag && other.Element != surface && other.Element?.IsWithin(surface) == true);
        _secondFinger = Own(surface.LongPress(TimeSpan.Zero, name: "marqueeLock"), _ => Stretch());
        Enable();
    }

    /// <summary>The drag that draws it, for relations.</summary>
    public PanRecognizer Pan { get; }

    /// <summary>The long press that draws it too, for where a finger's drag would scroll.</summary>
    public LongPressRecognizer Hold { get; }

    /// <summary>Converts from the root's space to the content's. By default that is the surface's own.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<Vec2, Vec2> FromRoot { get; set; }

    /// <summary>What scrolls when the pointer nears its edge, the innermost first.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<IReadOnlyList<IScroller>> Scrollers { get; set; } = () => [];

    /// <summary>Whether an item must lie wholly inside, or as by default, need only be touched.</summary>
    public bool MustEnclose { get; set; }

    /// <summary>The key that locks the aspect ratio while it is held, as a second finger does. Alt by default.</summary>
    public ModifierKeys AspectKey { get; set; } = ModifierKeys.Alt;

    /// <summary>The width over the height to lock to, or null for the shape at that moment: a square, if it has none yet.</summary>
    public double? AspectRatio { get; set => field = value is { } ratio ? Check.Positive(ratio) : null; }

    /// <summary>The rectangle, while there is one.</summary>
    public ReadOnlyVariable<Box?> Area => _area;

    /// <summary>The last rectangle, each time that the user finishes one.</summary>
    public Signal<Box> Completed => _completed;

    /// <summary>Reads where the items are again. A host calls this when they have scrolled or moved.</summary>
    public void Refresh()
    {
        Stretch();
        _selection?.Locate();
    }

    /// <summary>Stops, and leaves the selection as it is. A host calls this when its items no longer mean what they did.</summary>
    public void Abandon()
    {
        End();
        Cancel();
    }

    internal FollowPlan? PlanStroke() => _selection is not null && _lockedRatio is null
        ? FollowPlan.Of(_latest.Recognizer, () => (new(this, FromRoot, FromRoot(_latest.Position)), Box.Unbounded))
        : null;

    private protected override bool Needs(Recognizer recognizer) => recognizer != _secondFinger || _selection is not null;

    private protected override void Abort()
    {
        _selection?.Restore();
        End();
    }

    // Before the toolkit sees the press, on which a list may select an item by itself.
    private void NotePress(GestureEvent e)
    {
        if (e.State == GestureState.Began)
        {
            (_selectedAtPress, _origin) = ([.. _items.Selected], FromRoot(e.Position));
        }
    }

    private void OnDrag(GestureEvent e)
    {
        if (e.State == GestureState.Began && _selection is null)
        {
            (_latest, _lockedRatio) = (e, null);
            _autoScroller.Start(e.StartPosition);
            _selection = new MarqueeSelection<T>(_items, _selectedAtPress, e.Modifiers, MustEnclose, Shape());
            Enable();
            _selection.Start();
        }

        if (_selection is null || e.Recognizer != _latest.Recognizer)
        {
            return;
        }

        if (e.State == GestureState.Cancelled)
        {
            Abort();
            return;
        }

        _latest = e;
        Stretch();
        if (e.State == GestureState.Ended)
        {
            // An item may have moved in a way that the host could not hear of.
            _selection?.Locate();
        }

        if (e.State == GestureState.Ended && _area.Value is { } area)
        {
            End();
            _completed.Emit(area);
        }
    }

    private void Stretch()
    {
        if (_selection is { } selection)
        {
            var area = Shape();
            _autoScroller.Follow(_latest.Position, Scrollers());
            _area.Value = area;
            selection.Cover(area);
        }
    }

    private Box Shape()
    {
        var reach = FromRoot(_latest.Position) - _origin;
        var isLocked = _secondFinger.Status == RecognizerStatus.Active || (_latest.Modifiers & AspectKey) != 0;
        _lockedRatio = !isLocked ? null
            : _lockedRatio ?? AspectRatio ?? (_area.Value is { Width: >= 1, Height: >= 1 } last ? last.Width / last.Height : 1);
        if (_lockedRatio is { } ratio)
        {
            var width = Math.Max(Math.Abs(reach.X), Math.Abs(reach.Y) * ratio);
            reach = (Math.CopySign(width, reach.X), Math.CopySign(width / ratio, reach.Y));
        }

        return Box.Spanning(_origin, _origin + reach);
    }

    private void End()
    {
        _selection?.IsOver = true;
        (_selection, _selectedAtPress) = (null, []);
        _autoScroller.Stop();
        Enable();
        _area.Value = null;
    }
}
