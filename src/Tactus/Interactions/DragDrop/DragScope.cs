using Tactus.Signals;

namespace Tactus;

/// <summary>The zones that items can be dragged between, usually those of one window, and the one drag among them.</summary>
public sealed class DragScope
{
    private readonly Relay<DragStep> _steps = new();
    private readonly Relay<string> _warnings = new();
    private readonly AutoScroller _autoScroller;
    private readonly Ghost _ghost;
    private Drag? _drag;
    private Drag? _released;
    private DragDropInteraction? _scrolling;

    /// <summary>Creates a scope with no zones.</summary>
    public DragScope(IFrameClock clock)
    {
        (Clock, _ghost, _autoScroller) = (clock, new Ghost(clock), new AutoScroller(clock, Refresh));
        Ghost.Where(picture => picture is null).Subscribe(_ => _released = null);
    }

    /// <summary>Whether an item is in the air, by a pointer or by the keyboard.</summary>
    public bool IsDragging => _drag is not null;

    /// <summary>Whether the item in the air is the keyboard's.</summary>
    public bool IsKeyboardDrag => _drag is { Gesture: null };

    /// <summary>The picture of the item, from its pick-up until it has landed.</summary>
    public ReadOnlyVariable<DragGhost?> Ghost => _ghost.Picture;

    /// <summary>Every step in every zone.</summary>
    public Signal<DragStep> Steps => _steps;

    /// <summary>Words a step for screen readers, or gives null for silence. In English by default.</summary>
    public Func<DragStep, string?> Narrate { get; set; } = step => step.IsNews ? step.ToString() : null;

    /// <summary>What a host passes on to screen readers.</summary>
    public Signal<string> Announcements => _steps.Select(step => Narrate(step)).Where(text => text is not null)!;

    /// <summary>Why a drag did not start, where that is the application's mistake, and what to do about it. A host logs these.</summary>
    public Signal<string> Warnings => _warnings;

    internal IFrameClock Clock { get; }

    internal Zones Zones { get; } = new();

    /// <summary>What handlers are still at work on.</summary>
    internal List<Cargo> Undelivered { get; } = [];

    /// <summary>
    /// Acts on a key, wherever the focus is, and returns whether it had a use for it. Escape cancels any drag. The keyboard's
    /// item moves by the arrows, along its list or else to the nearest zone that way, and is dropped by Space or Enter.
    /// </summary>
    public bool PressKey(InteractionKey key)
    {
        if (!KeyMap.Takes(this, key))
        {
            return false;
        }

        if (Arrows.DirectionOf(key) != Directions.None)
        {
            _drag!.Step(key);
        }
        else
        {
            End(drop: key is InteractionKey.Space or InteractionKey.Enter);
        }

        return true;
    }

    /// <summary>
    /// Takes the modifier keys as one goes down or up, so that a drag turns into a copy without waiting for the pointer to move.
    /// </summary>
    public void HoldKeys(ModifierKeys keys)
    {
        _drag?.HoldKeys(keys);
        Refresh();
    }

    /// <summary>Returns the item in the air, if any.</summary>
    public void Cancel() => End(drop: false);

    /// <summary>Looks again at where the item would land. A host calls this when zones have scrolled, moved or changed.</summary>
    public void Refresh() => Refresh(isPointersMove: false);

    internal FlightPlan<Vec2>? PlanFlight() => _ghost.PlanFlight();

    internal FollowPlan? PlanStroke() =>
        FollowPlan.Of(_drag?.Gesture?.Recognizer, () => (new(this, point => point, _ghost.Bounds.TopLeft), Box.Unbounded));

    internal void Remove(DragDropInteraction zone)
    {
        Zones.Remove(zone);
        Withdraw(zone);
        if (_released is { } released && (released.Cargo.Source == zone || released.Spot?.Zone == zone))
        {
            released.StepAside();
        }
    }

    internal void Withdraw(DragDropInteraction zone)
    {
        _scrolling = _scrolling == zone ? null : _scrolling;
        if (_drag?.Cargo.Source == zone)
        {
            Cancel();
        }
        else if (_drag?.Spot?.Zone == zone)
        {
            _drag.Place(null);
        }
    }

    /// <summary>Whether an item is neither locked nor in a handler's hands.</summary>
    internal bool IsFree(Site site, int index) =>
        site.Zone.CanDrag?.Invoke(site.Items[index]) != false && !Undelivered.Exists(cargo => cargo.Has(site, index));

    /// <summary>Why no drop could come of a drag from a list, or null if one could.</summary>
    internal string? FindObstacle(Site site) => site switch
    {
        { List: null } or { Zone.CopyItem: not null } => null,
        _ when Zones.All.Any(zone => zone.Group == site.Zone.Group && zone.DropHandler is not null) => null,
        _ when !Lists.CanReorder(site.Items) => site.Zone.Unchangeable,
        { List.IsSorted: true } when Zones.All.Count(zone => zone.Group == site.Zone.Group) == 1 => site.Zone.Unsortable,
        _ => null,
    };

    internal void Warn(string message) => _warnings.Emit(message);

    internal bool Start(Site site, int? index, GestureEvent? gesture)
    {
        if (_drag is not null || (site.List is not null && !(index >= 0 && index < site.Items.Count && IsFree(site, index.Value))))
        {
            return false;
        }

        _released?.StepAside();
        _autoScroller.Start(gesture?.StartPosition ?? default);
        (_drag = new Drag(this, site, site.List is null ? null : index, _ghost, gesture)).Start();
        return true;
    }

    internal void Follow(GestureEvent e)
    {
        if (_drag is not { } drag || drag.Gesture?.Recognizer != e.Recognizer)
        {
            return;
        }

        (drag.Gesture, drag.Aiming.Pointer) = (e, e.Position);
        var isAimed = false;
        try
        {
            if (e.State != GestureState.Cancelled)
            {
                _ghost.JumpTo(drag.Origin.TopLeft + e.Translation);
                drag.HoldKeys(e.Modifiers);
                Refresh(isPointersMove: e.State == GestureState.Changed);
                isAimed = true;
            }
        }
        finally
        {
            if (_drag == drag && e.State is GestureState.Ended or GestureState.Cancelled)
            {
                End(drop: isAimed);
            }
        }
    }

    internal void Report(DragStep step)
    {
        step.Zone.ShowOver(_drag?.Spot?.Zone == step.Zone);
        try
        {
            step.Zone.Report(step);
        }
        finally
        {
            _steps.Emit(step);
        }
    }

    private void Refresh(bool isPointersMove)
    {
        if (_drag is { Cargo.IsGone: true })
        {
            Cancel();
        }
        else if (_drag is { Gesture: { } gesture })
        {
            Aim(_drag, gesture.Position, isPointersMove);
        }
        else
        {
            (_drag ?? _released)?.Refresh();
            _ghost.Retarget();
        }
    }

    private void Aim(Drag drag, Vec2 at, bool isPointersMove)
    {
        // A list goes on scrolling when the pointer overshoots its edge.
        if (!isPointersMove)
        {
            drag.Aiming.Recheck();
        }

        var target = Zones.Topmost(at, drag.Aiming.Admits);
        _scrolling = target ?? _scrolling;
        _autoScroller.Follow(at, (_scrolling ?? drag.Cargo.Source).Scrollers());
        if (!isPointersMove || !drag.StaysIn(target))
        {
            drag.Place(target is null ? null : drag.Aiming.SpotIn(target));
        }
    }

    private void End(bool drop)
    {
        if (_drag is { } drag)
        {
            (_drag, _released, _scrolling) = (null, drag, null);
            _autoScroller.Stop();
            try
            {
                drag.End(drop);
            }
            finally
            {
                if (drag.Gesture is { State: GestureState.Began or GestureState.Changed } gesture)
                {
                    gesture.Recognizer.Cancel();
                }
            }
        }
    }
}
