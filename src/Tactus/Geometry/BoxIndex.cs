using System.Runtime.InteropServices;

namespace Tactus;

/// <summary>Finds boxes by place, in a grid of cells, so that a hit test or a marquee's move costs only what is near.</summary>
/// <param name="typicalSize">The width or height of a usual box.</param>
internal sealed class BoxIndex<T>(double typicalSize)
{
    private const double SmallestCellPx = 8;
    private const int MostCellsPerBox = 64;

    private readonly double _cellSize = Math.Max(SmallestCellPx, 2 * typicalSize);
    private readonly Dictionary<(long X, long Y), List<T>> _cells = [];
    private readonly List<T> _oversized = [];

    /// <summary>The boxes that are too large for cells, and so may be anywhere, in the order added.</summary>
    public ReadOnlySpan<T> Oversized => CollectionsMarshal.AsSpan(_oversized);

    /// <summary>The other boxes that may contain a point, in the order added.</summary>
    public ReadOnlySpan<T> Near(Vec2 point) => CollectionsMarshal.AsSpan(_cells.GetValueOrDefault((CellOf(point.X), CellOf(point.Y))));

    /// <summary>Adds a box. One that has moved can be added again, and is then found in both places.</summary>
    public void Add(T entry, Box box)
    {
        var cells = CellsOf(box);
        if (cells.Count > MostCellsPerBox)
        {
            _oversized.Add(entry);
            return;
        }

        for (var y = cells.Top; y <= cells.Bottom; y++)
        {
            for (var x = cells.Left; x <= cells.Right; x++)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(_cells, (x, y), out _) ??= []).Add(entry);
            }
        }
    }

    /// <summary>Visits at least every box that reaches into the one area and not the other, some more than once.</summary>
    public void VisitChange(Box before, Box after, Action<T> visit)
    {
        _oversized.ForEach(visit);
        var (one, other) = (CellsOf(before), CellsOf(after));
        var all = new Cells(
            Math.Min(one.Left, other.Left), Math.Min(one.Top, other.Top), Math.Max(one.Right, other.Right),
                Math.Max(one.Bottom, other.Bottom));

        // The cells that are wholly inside both, up to an edge that has not moved, hold nothing new.
        var same = new Cells(
            Math.Max(one.Left, other.Left) + (before.X == after.X ? 0 : 1),
            Math.Max(one.Top, other.Top) + (before.Y == after.Y ? 0 : 1),
            Math.Min(one.Right, other.Right) - (before.BottomRight.X == after.BottomRight.X ? 0 : 1),
            Math.Min(one.Bottom, other.Bottom) - (before.BottomRight.Y == after.BottomRight.Y ? 0 : 1));
        if (all.Count - same.Count > _cells.Count || all.Bottom - all.Top > _cells.Count)
        {
            foreach (var entries in _cells.Values)
            {
                entries.ForEach(visit);
            }

            return;
        }

        for (var y = all.Top; y <= all.Bottom; y++)
        {
            for (var x = all.Left; x <= all.Right; x++)
            {
                if (x == same.Left && same.Left <= same.Right && y >= same.Top && y <= same.Bottom)
                {
                    x = same.Right;
                }
                else
                {
                    _cells.GetValueOrDefault((x, y))?.ForEach(visit);
                }
            }
        }
    }

    private Cells CellsOf(Box box) => new(CellOf(box.X), CellOf(box.Y), CellOf(box.BottomRight.X), CellOf(box.BottomRight.Y));

    private long CellOf(double at) => (long)Math.Floor(at / _cellSize);

    private readonly record struct Cells(long Left, long Top, long Right, long Bottom)
    {
        public double Count => Math.Max(0.0, Right - Left + 1) * Math.Max(0.0, Bottom - Top + 1);
    }
}
