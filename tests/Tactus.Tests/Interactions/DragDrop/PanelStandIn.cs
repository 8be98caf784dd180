using System.Collections;

namespace Tactus.Tests;

/// <summary>A list that is laid out by a function from all of its items to their boxes.</summary>
internal sealed class PanelStandIn(GestureElement element, IList items, Func<IList, IEnumerable<Box>> layout) : IListView
{
    public IList Items { get; set; } = items;

    public Axis Axis => Axis.Y;

    public ListArrangement Shown { get; private set; }

    public IEnumerable<int> Selected { get; set; } = [];

    public IEnumerable<(int Index, Box Bounds)> Slots => layout(Items).Index();

    public static IEnumerable<Box> Column(IList items) => Enumerable.Range(0, items.Count).Select(i => new Box(0, 20 * i, 200, 20));

    public Vec2 CentreOf(int index) => element.ToRoot(Slots.ElementAt(index).Bounds.Center);

    public int? IndexAt(Vec2 point) =>
        Slots.Where(slot => slot.Bounds.Contains(element.FromRoot(point))).Select(int? (slot) => slot.Index).LastOrDefault();

    public void Show(ListArrangement arrangement) => Shown = arrangement;

    public void Reveal(int index, bool focus)
    {
    }

    public override string ToString() => string.Concat(Items.Cast<object>());
}
