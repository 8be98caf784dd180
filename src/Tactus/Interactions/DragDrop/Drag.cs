namespace Tactus;

/// <summary>One item's way from its pick-up to its landing. No list changes until the drop, so an interruption loses nothing.</summary>
internal sealed class Drag
{
    private readonly Ghost _ghost;
    private readonly Action<DragStep> _report;
    private readonly ItemTracker? _tracker;
    private readonly object? _item;
    private int? _gap;
    private bool _hasLeft;
    private bool _isOver;

    public Drag(DragDropInteraction source, int? index, Ghost ghost, Action<DragStep> report, Action sourceChanged)
    {
        (Source, _ghost, _report) = (source, ghost, report);
        if (source.List is not { Items: var items })
        {
            (_item, Origin) = (source.Item!(), source.Element.Bounds);
            return;
        }

        if (!Lists.CanChange(items))
        {
            throw new InvalidOperationException($"The items of {source.Label} cannot be changed. Give it an ObservableCollection.");
        }

        Origin = ListGeometry.PlaceOf(source, index!.Value, default);

        // Other changes wait for the host's refresh, as its slots are stale until it has laid them out.
        _tracker = new ItemTracker(items, index.Value, () => (IsGone ? sourceChanged : null)?.Invoke());
        _item = _tracker.Item;
    }

    public DragDropInteraction Source { get; }

    public DragDropInteraction? Target { get; private set; }

    /// <summary>Where the item lay as it was picked up, in the root's space.</summary>
    public Box Origin { get; }

    /// <summary>The latest event of the gesture that carries it, or null for the keyboard.</summary>
    public GestureEvent? Gesture { get; set; }

    /// <summary>Whether the application has taken the item out of its list meanwhile, or given the list other items.</summary>
    public bool IsGone => _tracker is not null && (_tracker.Index is null || !ReferenceEquals(_tracker.List, Source.List!.Items));

    public bool CanLandIn(DragDropInteraction zone) => zone.Takes(Source, _item);

    public void Start()
    {
        _ghost.Appear(new DragGhost(Source, _tracker?.Index, Origin));
        Rearrange();
        Report(DragStepKind.PickedUp, Source, _tracker?.Index);
        if (Gesture is null && Source.List is not null)
        {
            Place(Source, _tracker!.Index);
        }
    }

    /// <summary>Makes a zone, or none, the target, with its gap nearest to the ghost.</summary>
    public void Aim(DragDropInteraction? zone) => Place(zone, zone?.List is null ? null : GeometryOf(zone).NearestGap());

    public void Enter(DragDropInteraction zone)
    {
        Aim(zone);
        FlyToGap();
    }

    /// <summary>Moves the gap by one place. Returns false if the arrow points across the list, or past its end.</summary>
    public bool StepAlong(InteractionKey arrow)
    {
        if (Target is not { List: { } list } zone || _gap is not { } gap)
        {
            return false;
        }

        var heading = Arrows.Heading(arrow, zone.Element.FromRoot) ?? Vec2.Zero;
        var next = gap + (int)Math.Round(list.Axis == Axis.X ? heading.X : heading.Y);
        if (next == gap || next < 0 || next > GeometryOf(zone).Count)
        {
            return false;
        }

        Place(zone, next);
        FlyToGap();
        return true;
    }

    public void Rearrange()
    {
        if (_isOver)
        {
            return;
        }

        if (Target != Source)
        {
            Source.List?.Show(new ListArrangement(_tracker!.Index));
        }

        if (Target is { List: { } list } zone)
        {
            var geometry = GeometryOf(zone);
            _gap = Math.Min(_gap ?? 0, geometry.Count);
            list.Show(new ListArrangement(OwnIndexIn(zone), _gap, geometry.Extent));
        }
    }

    public void End(bool drop)
    {
        Rearrange();
        var (target, index) = (drop && !IsGone && Target is { } zone && CanLandIn(zone) ? zone : null, IsGone ? null : _tracker?.Index);
        var landsInList = target?.List is not null;
        _isOver = true;
        _tracker?.Dispose();
        Source.List?.Show(new ListArrangement(null, Animates: !landsInList));
        Target?.List?.Show(new ListArrangement(null, Animates: !landsInList));
        try
        {
            Transfer(index, target);
        }
        catch
        {
            Return(null);
            throw;
        }

        if (target is null)
        {
            Return(index);
        }
        else
        {
            Land(target, _gap, reveal: true);
            Report(DragStepKind.Dropped, target, _gap);
        }
    }

    private void Transfer(int? index, DragDropInteraction? target)
    {
        if (target?.List?.Items is not { } items)
        {
            return;
        }

        if (_tracker is null)
        {
            items.Insert(_gap!.Value, _item);
        }
        else
        {
            Lists.Move(_tracker.List, index!.Value, items, _gap!.Value);
        }
    }

    private void Return(int? index)
    {
        Land(Source, index, reveal: false);
        if (Target is { } target)
        {
            Report(DragStepKind.Left, target, null);
        }

        Report(DragStepKind.Returned, Source, index);
    }

    private void Land(DragDropInteraction zone, int? index, bool reveal)
    {
        if (zone.List is { } list && index < list.Items.Count)
        {
            if (reveal || Gesture is null)
            {
                list.Reveal(index.Value, focus: Gesture is null);
            }

            Landing.Start(zone, index.Value, _ghost);
        }
        else if (zone.Item is not null)
        {
            _ghost.FlyTo(() => zone.Element.Bounds.TopLeft, landed: static () => { });
        }
        else
        {
            _ghost.Vanish();
        }
    }

    private void Place(DragDropInteraction? zone, int? gap)
    {
        var (before, gapBefore) = (Target, _gap);
        if (before is not null && before != zone)
        {
            (Target, _hasLeft) = (null, true);
            before.List?.Show(new ListArrangement(OwnIndexIn(before)));
            Report(DragStepKind.Left, before, null);
        }

        if (_isOver)
        {
            return;
        }

        (Target, _gap) = (zone, gap);
        Rearrange();
        if (zone is not null && (zone != before || _gap != gapBefore))
        {
            Report(zone == before ? DragStepKind.Moved : DragStepKind.Entered, zone, _gap);
        }
    }

    private void FlyToGap()
    {
        if (!_isOver && Target is { } zone)
        {
            if (zone.List is { Items.Count: > 0 } list)
            {
                list.Reveal(Math.Min(_gap!.Value, list.Items.Count - 1), focus: false);
            }

            _ghost.FlyTo(() => zone.List is null
                ? zone.Element.Bounds.Center - (Origin.Size / 2) : GeometryOf(zone).CornerOfGap(_gap ?? 0));
        }
    }

    // Two views may show one list.
    private int? OwnIndexIn(DragDropInteraction zone) =>
        _tracker is not null && ReferenceEquals(zone.List?.Items, _tracker.List) ? _tracker.Index : null;

    private ListGeometry GeometryOf(DragDropInteraction zone) => new(zone, OwnIndexIn(zone), _ghost.Bounds);

    private void Report(DragStepKind kind, DragDropInteraction zone, int? index)
    {
        var isExtra = kind is DragStepKind.Entered or DragStepKind.Moved && OwnIndexIn(zone) is null;
        _report(new DragStep(kind, _item, Source, zone, index, zone.List is { } list ? list.Items.Count + (isExtra ? 1 : 0) : 0)
        {
            IsNews = kind != DragStepKind.Left && (kind != DragStepKind.Entered || zone != Source || _hasLeft),
        });
    }
}
