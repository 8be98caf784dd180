namespace Tactus;

/// <summary>A recognizer's relations to others that it knows only by name, as in markup, where they may not exist yet.</summary>
internal sealed class NamedRelations(Recognizer owner)
{
    private readonly List<WeakReference<Recognizer>> _found = [];
    private (Ties Tie, string Name)[] _wanted = [];

    public bool HasLeader => Array.Exists(_wanted, wanted => wanted.Tie == Ties.After);

    public void Set(params ReadOnlySpan<(Ties Tie, string? Names)> relations)
    {
        var wanted = new List<(Ties, string)>();
        foreach (var (tie, names) in relations)
        {
            wanted.AddRange((names ?? string.Empty).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(name => (tie, name)));
        }

        if (!wanted.SequenceEqual(_wanted))
        {
            Drop();
            _wanted = [.. wanted];
        }
    }

    /// <summary>Looks the names up, unless all that were found are still in the tree.</summary>
    public void Resolve(GestureElement root)
    {
        if (_found.Count == _wanted.Length
            && _found.TrueForAll(found => found.TryGetTarget(out var other) && other.Element?.IsWithin(root) == true))
        {
            return;
        }

        Drop();
        foreach (var (tie, name) in _wanted)
        {
            var other = Nearest().FirstOrDefault(candidate => candidate.Name == name) ?? throw new InvalidOperationException(
                $"{tie} of {owner} names '{name}', but no recognizer has that name. "
                + Spelling.Suggest(name, Nearest().Select(candidate => candidate.Name).OfType<string>()));
            owner.Relations.Declare(tie, other);
            _found.Add(new(other));
        }
    }

    // Its own element and those around it first, so that each copy of a template finds its own.
    private IEnumerable<Recognizer> Nearest()
    {
        var ancestry = new List<GestureElement>();
        for (var element = owner.Element; element is not null; element = element.Parent)
        {
            ancestry.Add(element);
        }

        return ancestry.Concat(ancestry.SelectMany(element => element.Subtree())).SelectMany(element => element.Recognizers)
            .Where(recognizer => recognizer != owner);
    }

    private void Drop()
    {
        owner.Relations.Forget(declared => _found.Exists(found => found.TryGetTarget(out var other) && other == declared));
        _found.Clear();
    }
}
