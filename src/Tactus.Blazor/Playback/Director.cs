using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>Tells the script what to draw after each piece of work: poses, and under Blazor Server the plans that lead on.</summary>
internal sealed class Director(GestureHost host)
{
    // Many things at once are a page that is being measured batch by batch, whose plans can go together afterwards.
    private const int FewStarts = 8;

    private static readonly TimeSpan Lull = TimeSpan.FromMilliseconds(250);

    private readonly Dictionary<object, Figure> _bySubject = [];
    private readonly Dictionary<int, Figure> _byKey = [];
    private readonly HashSet<Figure> _changed = [];
    private readonly HashSet<Figure> _flying = [];
    private readonly HashSet<Figure> _followed = [];
    private readonly HashSet<Figure> _unprepared = [];
    private ITimer? _lull;

    public Figure Add(Figure figure)
    {
        _bySubject[figure.Subject] = _byKey[figure.Key] = figure;
        Note(figure);
        return figure;
    }

    public Figure? Find(int key) => _byKey.GetValueOrDefault(key);

    public void Remove(int key)
    {
        if (_byKey.Remove(key, out var figure))
        {
            _bySubject.Remove(figure.Subject);
            Array.ForEach([_changed, _flying, _followed, _unprepared], set => set.Remove(figure));
        }
    }

    public void Note(Figure figure)
    {
        if (Find(figure.Key) == figure && _changed.Add(figure))
        {
            host.FlushSoon();
        }
    }

    /// <summary>Whether the script is ahead of the pose that it has here.</summary>
    public bool IsAhead(Figure figure) =>
        GestureHost.IsFar && ((_followed.Contains(figure) && host.Inbox.HasContacts) || figure.Flight() is not null);

    public void Send()
    {
        // A release or a catch changes the plan, and not yet the pose.
        Figure[] figures = [.. _changed.Union(_flying).Union(_followed)];
        _changed.Clear();
        _flying.Clear();
        foreach (var figure in figures)
        {
            figure.Send();
            _flying.UnionWith(figure.IsFlying ? [figure] : []);
            if (figure.Subject is Mover { HandsOver: true } and not ScrollMover)
            {
                figure.Handle.Configure();
            }
        }

        if (GestureHost.IsFar && host.Link is not null)
        {
            SendStrokes();
            _unprepared.UnionWith(figures.Where(figure => figure.Key > 0 && !figure.IsFlying && !_followed.Contains(figure)));
            if (_unprepared.Count > FewStarts || _lull is not null)
            {
                _lull ??= host.After(Lull, SendStarts);
            }
            else
            {
                SendStarts();
            }
        }
    }

    /// <summary>The page has no areas left.</summary>
    public void Stop()
    {
        _lull?.Dispose();
        _lull = null;
    }

    private void SendStrokes()
    {
        _followed.Clear();
        var plans = host.Inbox.Pressed.Select(element => Find(element.Id)).Append(Find(0)).Distinct()
            .Select(figure => figure?.Stroke()).OfType<FollowPlan>().ToList();
        _followed.UnionWith(plans.SelectMany(plan => plan.Legs).SelectMany(leg => leg.Follower.Subjects)
            .Select(moved => _bySubject.GetValueOrDefault(moved.Subject)).OfType<Figure>());
        host.Root.Show("follow", string.Empty, Json.List(plans.Select(Write)));
    }

    private void SendStarts()
    {
        Stop();
        var settings = host.Engine.Settings;
        foreach (var figure in _unprepared)
        {
            figure.Handle.Show("prepare", string.Empty, figure.Start() is { } plan
                ? [Write(plan), (int)plan.StartWays, Json.Of([settings.Touch.Slop, settings.Mouse.Slop, settings.Pen.Slop])]
                : []);
        }

        _unprepared.Clear();
    }

    private JsonObject Write(FollowPlan plan) => PlanJson.Write(plan, _bySubject.GetValueOrDefault, host.Inbox.PressTimeOf);
}
