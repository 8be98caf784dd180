using System.Collections;
using System.Text.Json.Nodes;
using Tactus.Signals;

namespace Tactus.Blazor;

/// <summary>A <see cref="Sortable{T}"/>, as drag and drop sees it.</summary>
internal sealed class BrowserList<T>(Sortable<T> sortable, ItemRows<T> rows, Action render) : IListView
{
    public IList Items => sortable.Items as IList ?? throw new InvalidOperationException(sortable.Items is null
        ? "A Sortable's Items are null. Give it a List, or render it once there is one."
        : $"A {sortable.Items.GetType().Name} is no IList. Give Items a List.");

    public Axis Axis => sortable.Axis;

    public IEnumerable<(int Index, Box Bounds)> Slots => Element.Items.Below(Items.Count)
        .Select(slot => (slot.Index, slot.Bounds.Move(-Element.Placement.Scroll).Map(Element.Mirror)));

    public IEnumerable<int> Selected => Enumerable.Range(0, Items.Count).Where(sortable.IsSelected);

    private BrowserElement Element => sortable.Browser;

    public int? IndexAt(Vec2 point) => Element.Items.At(point, Element.ToContent(point), Items.Count);

    // By the components and not by what the page reports: a list that came to hold itself would never finish rendering.
    public int? IndexHolding(GestureElement element)
    {
        var child = (element as BrowserElement)?.Lineage.FirstOrDefault(each => each.Owner == Element);
        if (child?.Area?.Row is not { } row || row.List != Element)
        {
            return null;
        }

        // The list may have changed since it was rendered.
        return Enumerable.Range(0, Items.Count).Prepend(row.Index).Cast<int?>()
            .FirstOrDefault(index => index < Items.Count && Equals(rows.KeyOf(sortable.Items[index.Value]), row.Identity.Key));
    }

    public Box? RowOf(int index)
    {
        var branch = Element.Descendants.FirstOrDefault(each => each is { Options.IsZone: true, Options.HasItems: true, Size.X: > 0 }
            && IndexHolding(each) == index);
        var slot = Slots.FirstOrDefault(slot => slot.Index == index).Bounds;
        return branch?.Bounds.Map(Element.FromRoot).Y - slot.Y is >= 1 and var height ? slot with { Height = height } : null;
    }

    public void Open(int index)
    {
        sortable.Open?.Invoke(sortable.Items[index]);
        render();
    }

    public IDisposable BeginChange(DropProposal drop)
    {
        // Ahead of the render, so that the page never shows the new order with the old shifts.
        Element.Do("expectDrop");
        _ = Element.Host.Link?.Flush();

        // A plain list does not say that it has changed.
        var change = new DisposeBag();
        change.OnClear(render);
        return change;
    }

    public void Show(ListArrangement arrangement)
    {
        Element.Show("arrange", string.Empty, new JsonObject
        {
            ["hidden"] = arrangement.Hidden,
            ["faded"] = Json.List(arrangement.Faded.Order().Select(index => (JsonNode)index)),
            ["shifts"] = Json.List(Runs(arrangement)),
            ["mark"] = arrangement.Indicator is { } indicator ? MarkOf(indicator) : null,
        });
        if (!arrangement.Animates)
        {
            Element.Do("settle");
        }
    }

    public void Reveal(int index, bool focus) => Element.Do("reveal", index, focus);

    /// <summary>Each index from which on the shift is another, so that a long column takes no more to describe than a short one.</summary>
    private IEnumerable<JsonNode> Runs(ListArrangement arrangement)
    {
        var last = Vec2.Zero;
        foreach (var (index, _) in Slots)
        {
            if (arrangement.OffsetOf(index) is var shift && shift != last)
            {
                var shown = Element.Mirror(last = shift) - Element.Mirror(Vec2.Zero);
                yield return Json.List(index, shift == Vec2.Zero ? string.Empty : $"{Json.Px(shown.X)} {Json.Px(shown.Y)}");
            }
        }
    }

    /// <summary>The item that an indicator is at, and its side.</summary>
    private JsonArray? MarkOf(Box indicator)
    {
        var (start, end) = Element.Placement.IsRightToLeft ? ("right", "left") : ("left", "right");
        var (before, after) = indicator switch { { Height: 0 } => ("above", "below"), { Width: 0 } => (start, end), _ => ("into", "into") };
        return Slots.SelectMany(IEnumerable<(int Index, string Side, Vec2 Miss)> (slot) =>
            [
                (slot.Index, before, slot.Bounds.TopLeft - indicator.TopLeft),
                (slot.Index, after, slot.Bounds.BottomRight - indicator.BottomRight),
            ])
            .OrderBy(mark => Math.Round(mark.Miss.Length)).ThenBy(mark => mark.Side != before)
            .Select(mark => Json.List(mark.Index, mark.Side)).FirstOrDefault();
    }
}
