namespace Tactus.Avalonia;

/// <summary>
/// Puts the coalesced points of several pointers in the order of their times. After a stall Avalonia delivers all of one finger's
/// points and then all of the next finger's, and the engine's time does not run backwards.
/// </summary>
/// <param name="send">Sends a sample to the engine.</param>
internal sealed class MoveQueue(Action<Contact, PointerSample> send)
{
    private readonly List<(Contact Contact, PointerSample Sample)> _moves = [];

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
}
