using System.Runtime.ExceptionServices;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// A stream of events that can be read ahead. The kernel reports only changes, so what a device's state was as a recording began
/// shows in how it first changes.
/// </summary>
/// <param name="events">The events.</param>
/// <param name="isDry">Whether the next would have to be waited for.</param>
internal sealed class Lookahead(IEnumerable<InputEvent> events, Func<bool> isDry) : IDisposable
{
    private const int MostHeldEvents = 20_000;

    private readonly IEnumerator<InputEvent> _rest = events.GetEnumerator();
    private readonly List<InputEvent> _held = [];
    private int _next;

    // A bad line that is met ahead stops nothing before its turn.
    private ExceptionDispatchInfo? _fault;

    public bool TryTake(out InputEvent e)
    {
        if (_next == _held.Count || _next == MostHeldEvents)
        {
            _held.RemoveRange(0, _next);
            _next = 0;
        }

        if (_next < _held.Count || Hold())
        {
            e = _held[_next++];
            return true;
        }

        _fault?.Throw();
        e = default;
        return false;
    }

    /// <summary>The events to come, up to a limit. Unless it waits, only those that a live source has sent already.</summary>
    public IEnumerable<InputEvent> Peek(bool waits)
    {
        for (var i = _next; i - _next < MostHeldEvents && (i < _held.Count || ((waits || !isDry()) && Hold())); i++)
        {
            yield return _held[i];
        }
    }

    public void Dispose() => _rest.Dispose();

    private bool Hold()
    {
        try
        {
            if (_fault is null && _rest.MoveNext())
            {
                _held.Add(_rest.Current);
                return true;
            }
        }
        catch (Exception exception) when (exception is TraceFormatException or IOException)
        {
            _fault = ExceptionDispatchInfo.Capture(exception);
        }

        return false;
    }
}
