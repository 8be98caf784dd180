namespace Tactus;

/// <summary>
/// The way of some items from their pick-up to their landing. No list changes until the drop, so an interruption loses nothing.
/// </summary>
internal sealed class Drag
{
    private const ModifierKeys CopyKeys = ModifierKeys.Control | ModifierKeys.Alt;

    private readonly DragScope _scope;
    private readonly Ghost _ghost;
    private readonly Preview _preview;
    private DropProposal? _proposal;
    private Landing? _landing;
    private bool _hasLeft;
    private bool _isReleased;
    private bool _showsGhost = true;

    public Drag(DragScope scope, Site site, int? index, Ghost ghost, GestureEvent? gesture)
    {
        (_scope, _ghost, Gesture) = (scope, ghost, gesture);
        Origin = index is { } grabbed ? site.PlaceOf(grabbed, default) : site.Element.Bounds;
        Cargo = new Cargo(site, index, scope.IsFree, OnSourceChanged);
        Aiming = new(scope, Cargo, ghost) { Effect = index is null ? DropEffect.Copy : DropEffect.Move, Pointer = gesture?.Position };
        _preview = new Preview(scope.Clock, Cargo, Aiming);
    }

    public Cargo Cargo { get; }

    public Aiming Aiming { get; }

    public Spot? Spot { get; private set; }

    /// <summary>Where the item lay as it was picked up, in the root's space.</summary>
    public Box Origin { get; }

    /// <summary>The latest event of the gesture that carries it, or null for the keyboard.</summary>
    public GestureEvent? Gesture { get; set; }

    private DragDropInteraction Source => Cargo.Source;

    public void Start()
    {
        _ghost.Appear(
            new DragGhost(Source, Cargo.Index, Origin) { List = Cargo.Site.List, Count = Cargo.Items.Count, Effect = Aiming.Effect });
        Show();
        Report(DragStepKind.PickedUp, Source, Cargo.Index);
        if (Gesture is null && Cargo.Index is { } index)
        {
            Place(new Spot(Cargo.Site, index));
        }
    }

    public void HoldKeys(ModifierKeys keys)
    {
        if (Source is { List: not null, CopyItem: not null } && _ghost.Picture.Value is { } picture)
        {
            Aiming.Effect = (keys & CopyKeys) != 0 ? DropEffect.Copy : DropEffect.Move;
            _ghost.Picture.Value = picture with { Effect = Aiming.Effect };
        }
    }

    public void Step(InteractionKey arrow)
    {
        if (Aiming.Step(Spot ?? new Spot(Cargo.Site, Cargo.Index), arrow) is { } next)
        {
            Place(next);
            FlyToSpot();
        }
    }

    /// <summary>Makes a spot, or none, the target.</summary>
    public void Place(Spot? spot)
    {
        if (Spot?.Zone is { } before && before != spot?.Zone && !_isReleased)
        {
            (Spot, _proposal, _hasLeft) = (null, null, true);
            Show();
            Report(DragStepKind.Left, before, null);
        }

        if (_isReleased)
        {
            return;
        }

        var (last, lastSpot) = (_proposal, Spot);
        (Spot, _proposal) = (spot, spot is { } at ? Aiming.Propose(at) : null);
        Show();
        if (_proposal is { } drop
            && (drop.Index != last?.Index || drop.Effect != last?.Effect || (spot?.Site, spot?.Into) != (lastSpot?.Site, lastSpot?.Into)))
        {
            Report(last is null ? DragStepKind.Entered : DragStepKind.Moved, drop.Target, drop.Index);
        }
    }

    /// <summary>For the keyboard, and after the release: goes on from what the lists have become.</summary>
    public void Refresh()
    {
        if (!_isReleased)
        {
            Place(Renew(Spot));
        }

        _landing?.Follow();
    }

    public void End(bool drop)
    {
        _isReleased = true;
        _preview.Freeze();
        Cargo.Recheck();
        Aiming.Recheck();
        Spot? spot = null;
        try
        {
            spot = drop && !Cargo.IsGone && Renew(Spot) is { } at && Aiming.Takes(at) ? at : null;
        }
        finally
        {
            if (spot is { } taken)
            {
                Deliver(taken);
            }
            else
            {
                Conclude(null);
            }
        }
    }

    /// <summary>Leaves the ghost and the lists' looks to the next drag, though a handler may still be at work.</summary>
    public void StepAside()
    {
        _showsGhost = false;
        _preview.Clear(animates: true);
        _ghost.Vanish();
    }

    /// <summary>Whether the pointer is still at the gap that is open, as after most moves, and the app has no say in where it is.</summary>
    public bool StaysIn(DragDropInteraction? zone) => zone is { CanDrop: null, PlacesFreely: false } && Spot is { } spot
        && spot.Zone == zone && _proposal?.Effect == Aiming.Effect
        && _preview.Geometry is { } geometry && Aiming.IsStillAt(spot, geometry);

    private static Spot? Renew(Spot? spot) => spot?.Site.Renew() is { } site && (spot.Value with { Site = site }) is var renewed
        && (site.List is null || renewed.List is not null)
            ? renewed with { Before = renewed.List is { } list ? Math.Min(renewed.Before!.Value, list.Count) : null }
            : null;

    // Other changes wait for the host's refresh, as its slots are stale until it has laid them out.
    private void OnSourceChanged()
    {
        if (_isReleased)
        {
            _preview.Clear(animates: false);
        }
        else if (Cargo.IsGone)
        {
            _scope.Cancel();
        }
    }

    private void Show()
    {
        if (!_isReleased)
        {
            _preview.Show(Spot);
        }
    }

    private void Deliver(Spot spot)
    {
        var drop = Aiming.Propose(spot);
        drop.Transfer = new Transfer(drop, Cargo, spot, _scope.Zones, OnSourceChanged);
        (Spot, _proposal) = (spot, drop);
        _scope.Undelivered.Add(Cargo);
        new Delivery(drop, _scope.Clock, isMade => Conclude(isMade ? drop : null)).Start(_scope.Zones);
        if (_scope.Undelivered.Contains(Cargo) && _showsGhost)
        {
            spot.Zone.ShowOver(false);
            var corner = CornerOf(spot) - spot.Zone.Element.Bounds.TopLeft;
            _ghost.FlyTo(() => spot.Zone.Element.Bounds.TopLeft + corner);
        }
    }

    private void Conclude(DropProposal? drop)
    {
        _scope.Undelivered.Remove(Cargo);
        _proposal?.Transfer?.Dispose();
        Cargo.Dispose();
        _preview.Clear(animates: drop?.TargetList is null);
        if (drop is null)
        {
            Return();
            return;
        }

        var (site, index) = FindDropped(drop);
        Land(site, index, reveal: true);
        try
        {
            Report(DragStepKind.Dropped, drop.Target, ReferenceEquals(site.List?.Items, drop.TargetList)
                ? index ?? drop.Index : drop.Index);
        }
        finally
        {
            (drop.Target == Source ? null : Source)?.ReportDraggedAway(drop);
        }
    }

    private void Return()
    {
        var index = Cargo.Index;
        Land(Cargo.Site, index, reveal: false);
        try
        {
            if (Spot is { } spot)
            {
                Report(DragStepKind.Left, spot.Zone, null);
            }
        }
        finally
        {
            Report(DragStepKind.Returned, Source, index);
        }
    }

    /// <summary>Where the grabbed item has ended up, which a handler or a filter may have decided; or the row that hides it.</summary>
    private (Site Site, int? Index) FindDropped(DropProposal drop)
    {
        var (spot, turn) = (Spot!.Value, Math.Max(0, drop.Items.ToList().FindIndex(item => Equals(item, Cargo.Item))));
        if (spot.Site.List is null || spot.Zone.Scope is null)
        {
            return (spot.Site, null);
        }

        var site = spot.Into is null
            ? spot.Site
            : _scope.Zones.ListSites.FirstOrDefault(site => ReferenceEquals(site.Items, drop.TargetList));
        if (site is null)
        {
            return (spot.Site, spot.Zone.Find(spot.Site.Items, spot.Zone.Key(drop.Parent), spot.Into!.Value));
        }

        var (items, first) = drop.Transfer!.Result ?? (drop.Items, drop.Index!.Value);
        var item = items[Math.Min(turn, items.Count - 1)];
        return (site, Lists.IsOfKind(site.Items, item) ? site.Zone.Find(site.Items, site.Zone.Key(item), first + turn) : null);
    }

    private void Land(Site site, int? index, bool reveal)
    {
        if (!_showsGhost)
        {
            return;
        }

        if (site.List is { } list && index < list.Items.Count)
        {
            if (reveal || Gesture is null)
            {
                list.Reveal(index.Value, focus: Gesture is null);
            }

            _landing = new Landing(site, index.Value, _ghost);
        }
        else if (site.Zone.Item is not null)
        {
            _ghost.FlyTo(() => site.Element.Bounds.TopLeft, landed: static () => { });
        }
        else
        {
            _ghost.Vanish();
        }
    }

    private void FlyToSpot()
    {
        if (!_isReleased && Spot is { } spot)
        {
            if (spot.Site.List is { Items.Count: > 0 } list)
            {
                list.Reveal(Math.Min(spot.Into ?? Aiming.GapOf(spot), list.Items.Count - 1), focus: false);
            }

            _ghost.FlyTo(() => Spot is { } now && !_isReleased ? CornerOf(now) : _ghost.Bounds.TopLeft);
        }
    }

    private Vec2 CornerOf(Spot spot) => spot switch
    {
        { Site.List: null } or { Zone.PlacesFreely: true } =>
            Gesture is null ? spot.Zone.Element.Bounds.Center - (Origin.Size / 2) : _ghost.Bounds.TopLeft,

        // Off to the side, where it does not hide the indicator.
        { Site.Nests: true } when TreeGeometry.IndicatorOf(spot).Map(spot.Site.Element.ToRoot) is var box =>
            box.Center - (0, Origin.Height / 2),
        _ => Aiming.GeometryOf(spot.Site).BoundsOfGap(Aiming.GapOf(spot)).TopLeft,
    };

    private void Report(DragStepKind kind, DragDropInteraction zone, int? index)
    {
        var drop = kind is DragStepKind.Entered or DragStepKind.Moved or DragStepKind.Dropped ? _proposal : null;
        var list = drop is null ? (zone == Source ? Cargo.Site : zone.Site).List?.Items : drop.TargetList;
        var coming = drop is null || kind == DragStepKind.Dropped ? 0 : drop.Items.Count - drop.Leaving.Count();
        _scope.Report(new DragStep(kind, Cargo.Item, Source, zone, index, list is null ? 0 : list.Count + coming)
        {
            Items = drop?.Items ?? (Cargo.IsGone ? [Cargo.Item] : Cargo.Items),
            Drop = drop,
            IsNews = kind != DragStepKind.Left && (kind != DragStepKind.Entered || zone != Source || _hasLeft),
        });
    }
}
