using Avalonia.Input;
using Avalonia.Logging;

namespace Tactus.Avalonia;

/// <summary>
/// Puts the coalesced points of several pointers in the order of their times. After a stall Avalonia delivers all of one finger's
/// points and then all of the next finger's, and the engine's time does not run backwards.
/// </summary>
/// <param name="send">Sends a sample to the engine.</param>
internal sealed class MoveQueue(Action<Contact, PointerSample> send)
{
    // Coalesced points come without times. They are taken to be no further apart than a slow device's reports.
    private static readonly TimeSpan LongestReportGap = TimeSpan.FromMilliseconds(17);

    private readonly List<(Contact Contact, PointerSample Sample)> _moves = [];
    private bool _platformLacksPoints;

    public bool IsEmpty => _moves.Count == 0;

    public bool Holds(Contact contact)
    {
        foreach (var move in _moves)
        {
            if (move.Contact == contact)
            {
                return true;
            }
        }

        return false;
    }

    public void Add(Contact contact, in PointerSample sample)
    {
        var index = _moves.Count;
        while (index > 0 && _moves[index - 1].Sample.Time > sample.Time)
        {
            index--;
        }

        _moves.Insert(index, (contact, sample));
    }

    /// <summary>Adds the points that were coalesced into a move, if it has any.</summary>
    public void AddEarlier(Contact contact, PointerEventArgs e, in PointerSample last, TopLevel topLevel)
    {
        if (_platformLacksPoints || !Samples.MayBeCoalesced(e) || PointsOf(e, topLevel) is not { } points)
        {
            return;
        }

        var gap = Math.Clamp((last.Time - contact.Latest.Time).Ticks / points.Count, 0, LongestReportGap.Ticks);
        for (var i = 0; i < points.Count - 1; i++)
        {
            Add(contact, last.With(points[i].Properties) with
            {
                Time = last.Time - TimeSpan.FromTicks(gap * (points.Count - 1 - i)),
                Position = points[i].Position.ToVec2(),
            });
        }
    }

    /// <summary>Sends every move. A handler may cause another flush meanwhile, which takes over the rest.</summary>
    public void Flush()
    {
        while (_moves is [var (contact, sample), ..])
        {
            _moves.RemoveAt(0);
            send(contact, sample);
        }
    }

    public void Clear() => _moves.Clear();

    private IReadOnlyList<PointerPoint>? PointsOf(PointerEventArgs e, TopLevel topLevel)
    {
        try
        {
            return e.GetIntermediatePoints(topLevel);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Avalonia calls getCoalescedEvents, which a browser lacks over plain http, and Safari before 18.2.
            _platformLacksPoints = true;
            Logger.TryGet(LogEventLevel.Information, "Tactus")?.Log(topLevel, "Moves have no earlier points here: {Cause}", exception);
            return null;
        }
    }
}
