namespace Tactus;

/// <summary>All that a <see cref="ListGeometry"/> is worked out from, so that it can be told whether one still holds.</summary>
internal sealed class Survey(Site site, int? own, Box ghost)
{
    private static readonly Comparer<Slot> ByIndex = Comparer<Slot>.Create((one, other) => one.Index.CompareTo(other.Index));

    private readonly (int Count, Axis Axis, Vec2 Size) _list = (site.Items.Count, site.List!.Axis, site.Element.Size);

    public List<Slot> Slots { get; } = site.ReadSlots();

    /// <summary>The ghost, in the list's space.</summary>
    public Box Ghost { get; } = site.Into(ghost);

    /// <summary>Looks again, and allocates nothing if the host gives its slots as a list.</summary>
    public bool Holds(int? ownNow, Box ghostNow)
    {
        if (own != ownNow || _list != (site.Items.Count, site.List!.Axis, site.Element.Size) || !site.Into(ghostNow).Size.IsAt(Ghost.Size))
        {
            return false;
        }

        var given = site.List.Slots;
        var (now, found) = (given as IReadOnlyList<(int Index, Box Bounds)> ?? [.. given], 0);
        for (var i = 0; i < now.Count; i++)
        {
            if (new Slot(now[i].Index, now[i].Bounds) is var slot && slot.IsShown(_list.Count))
            {
                if (Slots.BinarySearch(slot, ByIndex) is var at && (at < 0 || Slots[at] != slot))
                {
                    return false;
                }

                found++;
            }
        }

        return found == Slots.Count;
    }
}
