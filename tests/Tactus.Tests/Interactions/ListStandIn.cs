using System.Collections;
using System.Collections.ObjectModel;

namespace Tactus.Tests;

/// <summary>A column of words, each 20 px high for each of its letters, that scrolls and only lays out what is in view.</summary>
internal sealed class ListStandIn(SceneElement element, params string[] words) : IListView, IScroller
{
    public ObservableCollection<string> Words { get; } = [.. words];

    public ListArrangement Shown { get; private set; }

    public double Scrolled { get; set; }

    public IList Items => Words;

    public Axis Axis => Axis.Y;

    public Box Viewport => element.Bounds;

    public IEnumerable<(int Index, Box Bounds)> Slots => Words.Index()
        .Select(word => (word.Index, Bounds: new Box(0, TopOf(word.Index) - Scrolled, element.Size.X, word.Item.Length * 20)))
        .Where(slot => slot.Bounds.Touches(new Box(0, 0, element.Size.X, element.Size.Y)));

    public int? IndexAt(Vec2 point) =>
        Slots.Where(slot => slot.Bounds.Contains(element.FromRoot(point))).Select(int? (slot) => slot.Index).LastOrDefault();

    public void Show(ListArrangement arrangement) => Shown = arrangement;

    public void Reveal(int index, bool focus) => Scrolled = Math.Max(TopOf(index + 1) - element.Size.Y, Math.Min(Scrolled, TopOf(index)));

    public bool ScrollBy(Vec2 distance) =>
        Scrolled != (Scrolled = Math.Clamp(Scrolled + distance.Y, 0, Math.Max(0, TopOf(Words.Count) - element.Size.Y)));

    public override string ToString() => string.Join(' ', Words);

    private int TopOf(int index) => Words.Take(index).Sum(word => word.Length * 20);
}
