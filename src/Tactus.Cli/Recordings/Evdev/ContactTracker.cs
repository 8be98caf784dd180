namespace Tactus.Cli.Recordings;

/// <summary>What has become of one contact from one frame to the next.</summary>
internal readonly record struct ContactChange(PointerPhase Phase, long Id, Contact Contact, CancelReason Reason = default);

/// <summary>Gives a device's contacts their pointer ids, and says what changes. One that is left out stays so until it lifts.</summary>
internal sealed class ContactTracker(Func<long> nextId)
{
    private const long LeftOut = 0;

    private List<Contact> _contacts = [];
    private long[] _ids = [];

    /// <summary>Whether any contact is on the glass, left out or not.</summary>
    public bool HasContacts => _contacts.Count > 0;

    public int PointersDown => _ids.Count(id => id != LeftOut);

    /// <summary>The moves, then the endings, then the landings.</summary>
    /// <param name="now">The contacts of this frame.</param>
    /// <param name="lift">How those that have gone end.</param>
    /// <param name="admitsNew">Whether those that are new have really just landed.</param>
    public List<ContactChange> Follow(List<Contact> now, PointerPhase lift, bool admitsNew)
    {
        var (match, ids, changes) = (ContactMatching.Match(_contacts, now), new long[now.Count], new List<ContactChange>());
        foreach (var (i, contact) in now.Index().Where(each => match[each.Index] >= 0 && !each.Item.IsPalm))
        {
            var before = _contacts[match[i]];
            if ((ids[i] = _ids[match[i]]) != LeftOut && (before.Position, before.Pressure) != (contact.Position, contact.Pressure))
            {
                changes.Add(new(PointerPhase.Move, ids[i], contact));
            }
        }

        foreach (var (old, id) in _ids.Index().Where(each => each.Item != LeftOut && !ids.Contains(each.Item)))
        {
            var last = _contacts[old] with { Pressure = null };
            changes.Add(match.Contains(old) ? new(PointerPhase.Cancel, id, last, CancelReason.Palm) : new(lift, id, last));
        }

        foreach (var (i, contact) in now.Index().Where(each => match[each.Index] < 0 && admitsNew && !each.Item.IsPalm))
        {
            changes.Add(new(PointerPhase.Down, ids[i] = nextId(), contact));
        }

        (_contacts, _ids) = (now, ids);
        return changes;
    }
}
