using System.Collections;
using Tally = System.Collections.Generic.Dictionary<(System.Collections.IList List, object? Key), int>;

namespace Tactus;

/// <summary>Counts a drop's items before a handler runs, to put right what one that throws half way has lost or doubled.</summary>
internal sealed class Census
{
    private readonly DropProposal _drop;
    private readonly Zones _zones;
    private readonly HashSet<IList> _lists = new(ReferenceEqualityComparer.Instance);
    private readonly Tally _before;

    public Census(DropProposal drop, Zones zones)
    {
        (_drop, _zones) = (drop, zones);
        _before = Count();
    }

    public void Repair()
    {
        var after = Count();
        foreach (var (item, (from, index, _)) in _drop.Effect == DropEffect.Move ? _drop.Items.Zip(_drop.Origins) : [])
        {
            var key = _drop.Source.Key(item);
            var surplus = _lists.Sum(Gain);
            if (surplus < 0 && Gain(from) < 0)
            {
                from.Insert(Math.Min(index, from.Count), item);
                after[(from, key)] = after.GetValueOrDefault((from, key)) + 1;
            }
            else if (surplus > 0 && _drop.TargetList is { } to && Gain(to) > 0 && Gain(from) >= 0)
            {
                to.RemoveAt(_drop.Target.Find(to, _drop.Target.Key(item), _drop.Index ?? 0)!.Value);
                after[(to, key)]--;
            }

            int Gain(IList list) => after.GetValueOrDefault((list, key)) - _before.GetValueOrDefault((list, key));
        }
    }

    private Tally Count()
    {
        // Lists that cannot be changed may be remote or endless, and could not be put right anyway.
        _lists.UnionWith(_zones.ListSites.Where(site => site.Zone.Group == _drop.Source.Group).Select(site => site.Items)
            .Concat(_drop.Origins.Select(origin => origin.List)).Append(_drop.TargetList).OfType<IList>().Where(Lists.CanChange));
        var (types, keys) = (_drop.Items.Select(item => item?.GetType()).ToHashSet(), _drop.Items.Select(_drop.Source.Key).ToHashSet());
        return _lists.SelectMany(list => list.Cast<object?>().Where(item => types.Contains(item?.GetType()))
                .Select(_drop.Source.Key).Where(keys.Contains).Select(key => (list, key)))
            .CountBy(place => place).ToDictionary();
    }
}
