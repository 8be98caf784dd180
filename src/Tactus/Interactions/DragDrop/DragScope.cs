using Tactus.Signals;

namespace Tactus;

/// <summary>The zones that items can be dragged between, usually those of one window, and the one drag among them.</summary>
public sealed class DragScope
{
    private readonly List<DragDropInteraction> _zones = [];
    private readonly Relay<DragStep> _steps = new();
    private readonly AutoScroller _autoScroller;
    private readonly Ghost _ghost;
    private Drag? _drag;
    private DragDropInteraction? _scrolling;

    /// <summary>Creates a scope with no zones.</summary>
    public DragScope(IFrameClock clock) => (_ghost, _autoScroller) = (new Ghost(clock), new AutoScroller(clock, Refresh));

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

    /// <summary>
    /// Acts on a key, wherever the focus is, and returns whether it had a use for it. Escape cancels any drag. The keyboard's
    /// item moves by the arrows, along its list or else to the nearest zone that way, and is dropped by Space or Enter.
    /// </summary>
    public bool PressKey(InteractionKey key)
    {
        switch (key, _drag)
        {
            case (InteractionKey.Escape, not null) or (InteractionKey.Tab, { Gesture: null }):
                Cancel();
                return true;
            case (InteractionKey.Space or InteractionKey.Enter, { Gesture: null }):
                End(drop: true);
                return true;
            case (_, { Gesture: null } drag) when Arrows.DirectionOf(key) is not Directions.None and var direction:
                if (!drag.StepAlong(key) && Zones.Beside(drag.Target ?? drag.Source, direction, _zones.Where(drag.CanLandIn)) is { } next)
                {
                    drag.Enter(next);
                }

                return true;
            default:
                return false;
        }
    }

    /// <summary>Returns the item in the air, if any.</summary>
    public void Cancel() => End(drop: false);

    /// <summary>Looks again at where the item would land. A host calls this when zones have scrolled, moved or changed.</summary>
    public void Refresh()
    {
        if (_drag is { IsGone: true })
        {
            Cancel();
        }
        else if (_drag is { Gesture: { } gesture })
        {
            Aim(_drag, gesture.Position);
        }
        else
        {
            _drag?.Rearrange();
            _ghost.Retarget();
        }
    }

    internal void Add(DragDropInteraction zone) => _zones.Add(zone);

    internal void Remove(DragDropInteraction zone)
    {
        _zones.Remove(zone);
        Withdraw(zone);
        if (_drag is null)
        {
            _ghost.Vanish();
        }
    }

    internal void Withdraw(DragDropInteraction zone)
    {
        _scrolling = _scrolling == zone ? null : _scrolling;
        if (_drag?.Source == zone)
        {
            Cancel();
        }
        else if (_drag?.Target == zone)
        {
            _drag.Aim(null);
        }
    }

    internal bool Start(DragDropInteraction source, int? index, GestureEvent? gesture)
    {
        if (_drag is not null || (source.List is { } list && !(index >= 0 && index < list.Items.Count)))
        {
            return false;
        }

        _ghost.Vanish();
        _autoScroller.Start(gesture?.StartPosition ?? default);
        (_drag = new Drag(source, index, _ghost, Report, Refresh) { Gesture = gesture }).Start();
        return true;
    }

    internal void Follow(GestureEvent e)
    {
        if (_drag is not { } drag || drag.Gesture?.Recognizer != e.Recognizer)
        {
            return;
        }

        drag.Gesture = e;
        if (e.State != GestureState.Cancelled)
        {
            _ghost.JumpTo(drag.Origin.TopLeft + e.Translation);
            Refresh();
        }

        if (_drag == drag && e.State is GestureState.Ended or GestureState.Cancelled)
        {
            End(drop: e.State == GestureState.Ended);
        }
    }

    private void Aim(Drag drag, Vec2 at)
    {
        // A list goes on scrolling when the pointer overshoots its edge.
        var target = Zones.Topmost(_zones.Where(zone => zone.Element.Contains(at) && drag.CanLandIn(zone)));
        _scrolling = target ?? _scrolling;
        _autoScroller.Follow(at, (_scrolling ?? drag.Source).Scrollers());
        drag.Aim(target);
    }

    private void End(bool drop)
    {
        if (_drag is { } drag)
        {
            (_drag, _scrolling) = (null, null);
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

    private void Report(DragStep step)
    {
        step.Zone.Report(step);
        _steps.Emit(step);
    }
}
