namespace Tactus.Blazor;

/// <summary>
/// The page's scrolling elements, as movers. They are no components, so the script names those around each press that can be
/// handed over, and they are put between the areas for it.
/// </summary>
internal sealed class ScrollViews(GestureHost host)
{
    internal const int MostAroundAPress = 8;

    private const int MostKept = 64;

    // The one that was pressed longest ago comes first.
    private readonly OrderedDictionary<int, View> _views = [];

    /// <summary>Links some views, the innermost first, into the way from an area to the root, and gives where that way starts.</summary>
    /// <exception cref="BadBatchException">There are too many, or a value is out of range.</exception>
    public BrowserElement Link(BrowserElement area, ViewMessage[] reports)
    {
        if (reports.Length > MostAroundAPress || Array.Exists(reports, report => report is not { Id: < 0, Place: not null })
            || reports.DistinctBy(report => report.Id).Count() < reports.Length)
        {
            throw new BadBatchException($"a press has scroll views that are not valid, or more than the limit of {MostAroundAPress}");
        }

        var views = Array.ConvertAll(reports, report => (report.Holds, View: Take(report)));
        var areas = area.Lineage.SkipLast(1).ToList();
        var reached = areas.Take(areas.FindIndex(each => each.IsModal) is >= 0 and var modal ? modal + 1 : areas.Count);
        List<BrowserElement> way = [.. Around(0), .. reached.SelectMany(each => Around(each.Id).Prepend(each)), host.Root];
        foreach (var (inner, outer) in way.Zip(way.Skip(1)))
        {
            inner.Within = outer == inner.Owner ? null : outer;
        }

        Array.ForEach(views, each => each.View.Mover.Engage(way[0]));
        return way[0];

        IEnumerable<BrowserElement> Around(int id) => views.Where(each => each.Holds == id).Select(each => each.View.Element);
    }

    /// <summary>Takes a view's new extent, or the news that the user has scrolled it by other means.</summary>
    public void Update(ViewMessage report)
    {
        if (_views.TryGetValue(report.Id, out var view))
        {
            view.Read(report, isAtOffset: report.IsInterrupted);
            if (report.IsInterrupted)
            {
                view.Mover.Stop();
            }
        }
    }

    /// <summary>Lets go of an area that has left the page, as the views in it have.</summary>
    public void Forget(BrowserElement area)
    {
        foreach (var view in _views.Values.Where(view => view.Element.Within == area).ToList())
        {
            view.Mover.Stop();
            view.Element.Remove();
        }
    }

    private View Take(ViewMessage report)
    {
        var placement = Placement.Read(report.Place!);
        if (!_views.Remove(report.Id, out var view) && _views.Count >= MostKept)
        {
            var (id, oldest) = _views.GetAt(0);
            _views.RemoveAt(0);
            oldest.Mover.Stop();
            oldest.Mover.Dispose();
            host.Director.Remove(id);
            host.Root.Forget("pose", $"{id}");
        }

        _views[report.Id] = view ??= new View(host, report.Id);
        (view.Element.Placement, view.Mover.HandsOver) = (placement, !report.IsContained);
        view.Read(report, isAtOffset: !view.Mover.IsHeld);
        return view;
    }

    private sealed class View
    {
        private readonly Figure _figure;
        private Vec2 _offset;
        private Vec2 _end;

        public View(GestureHost host, int id)
        {
            Element = new BrowserElement(host, null, id) { Name = $"scroll{-id}" };
            Mover = new ScrollMover(Element, host.Frames, () => _offset, () => _end, ScrollTo);
            _figure = host.Director.Add(Figure.Of(host.Root, "scroll", Mover, position => [-position.X, -position.Y], id));
        }

        public BrowserElement Element { get; }

        public ScrollMover Mover { get; }

        public void Read(ViewMessage report, bool isAtOffset)
        {
            var range = Placement.BoxOf(report.Range);
            _end = range.Size;
            ScrollTo(isAtOffset ? range.TopLeft : _offset);
        }

        private void ScrollTo(Vec2 offset)
        {
            _offset = offset;
            _figure.Redraw();
        }
    }
}
