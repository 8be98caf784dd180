namespace Tactus;

/// <summary>Has the lists show what a drop would do, and opens a branch over which the cargo lingers.</summary>
internal sealed class Preview
{
    private static readonly TimeSpan OpenDelay = TimeSpan.FromMilliseconds(700);

    private readonly IFrameClock _clock;
    private readonly Cargo _cargo;
    private readonly Aiming _aiming;
    private readonly Ticker _opener;
    private Dictionary<Site, ListArrangement> _shown = [];
    private (Site? Site, int? Into) _lingersOn;
    private TimeSpan _since;

    public Preview(IFrameClock clock, Cargo cargo, Aiming aiming) =>
        (_clock, _cargo, _aiming, _opener) = (clock, cargo, aiming, new Ticker(clock, OpenIfDue));

    /// <summary>The list in which a gap is open, as it was laid out then.</summary>
    public ListGeometry? Geometry { get; private set; }

    public void Show(Spot? spot)
    {
        var arrangements = _cargo.Listed.Where(_ => _aiming.Effect == DropEffect.Move).GroupBy(each => each.Site, each => each.Origin.Index)
            .ToDictionary(group => group.Key, group =>
            {
                var hidden = group.Key.Nests ? null : _aiming.OwnIndexIn(group.Key);
                return new ListArrangement(hidden) { Faded = group.Where(index => index != hidden).ToHashSet() };
            });
        Geometry = null;
        if (spot is { Site: { List: not null } site, Zone.PlacesFreely: false } at)
        {
            var atRest = arrangements.GetValueOrDefault(site, new ListArrangement(null));
            arrangements[site] = site.Nests
                ? atRest with { Indicator = TreeGeometry.IndicatorOf(at) }
                : (Geometry = _aiming.GeometryOf(site)).Arrange(_aiming.GapOf(at)) with { Faded = atRest.Faded };
        }

        if (_lingersOn != (spot?.Site, spot?.Into))
        {
            (_lingersOn, _since, _opener.IsRunning) = ((spot?.Site, spot?.Into), _clock.Now, spot?.Into is not null);
        }

        Replace(arrangements, animates: true);
    }

    public void Freeze() => _opener.IsRunning = false;

    public void Clear(bool animates)
    {
        Freeze();
        Replace([], animates);
    }

    private void Replace(Dictionary<Site, ListArrangement> arrangements, bool animates)
    {
        var left = _shown.Keys.Except(arrangements.Keys).ToList();
        _shown = arrangements;
        left.ForEach(site => site.List!.Show(new ListArrangement(null, Animates: animates)));
        foreach (var (site, arrangement) in arrangements)
        {
            site.List!.Show(arrangement);
        }
    }

    private void OpenIfDue()
    {
        if (_clock.Now - _since >= OpenDelay && _lingersOn is ({ } site, { } index))
        {
            Freeze();
            (index < site.Items.Count ? site.List : null)?.Open(index);
        }
    }
}
