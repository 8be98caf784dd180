namespace Tactus.Blazor;

/// <summary>The boxes of an area's rendered items, in its content's space. They come in parts, and count once all are here.</summary>
internal sealed class ItemBoxes
{
    private const int MostItems = 100_000;

    private List<Box> _boxes = [];
    private List<Box> _arriving = [];
    private int _first;

    public HitMessage? LatestHit { get; set; }

    /// <summary>Those of the items that a list of some length has, since the page may be a render behind.</summary>
    public IEnumerable<(int Index, Box Bounds)> Below(int count) => _boxes.Take(count - _first).Select((box, at) => (_first + at, box));

    /// <summary>The item at a point: where a pointer went down, the one that the browser hit, and elsewhere by the boxes.</summary>
    public int? At(Vec2 inRoot, Vec2 inContent, int count) => LatestHit is { } hit && inRoot == (hit.X, hit.Y)
        ? hit.Index >= 0 && hit.Index < count ? hit.Index : null
        : Below(count).Where(slot => slot.Bounds.Contains(inContent)).Select(int? (slot) => slot.Index).LastOrDefault();

    /// <summary>Takes a part, and returns whether it was the last.</summary>
    /// <exception cref="BadBatchException">It is out of order or out of range.</exception>
    public bool Read(ItemsMessage part)
    {
        _arriving = part.From == 0 ? [] : _arriving;
        _arriving.AddRange(part.From == _arriving.Count && _arriving.Count + part.Boxes.Length <= MostItems && part.First >= 0
            ? part.Boxes.Select(Placement.BoxOf)
            : throw new BadBatchException($"items must come in order, and the limit is {MostItems}"));
        if (!part.HasMore)
        {
            (_boxes, _first, _arriving) = (_arriving, part.First, []);
        }

        return !part.HasMore;
    }
}
