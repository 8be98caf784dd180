using System.Collections;
using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>A <see cref="Sortable{T}"/>, as drag and drop sees it.</summary>
internal sealed class BrowserList(BrowserElement element, Func<IList> items, Func<Axis> axis, Action render) : IListView
{
    public IList Items => items();

    public Axis Axis => axis();

    public IEnumerable<(int Index, Box Bounds)> Slots =>
        element.Items.Below(Items.Count).Select(slot => (slot.Index, slot.Bounds.Move(-element.Placement.Scroll).Map(element.Mirror)));

    public int? IndexAt(Vec2 point) =>
        Slots.Where(slot => slot.Bounds.Contains(element.FromRoot(point))).Select(int? (slot) => slot.Index).LastOrDefault();

    public void Show(ListArrangement arrangement)
    {
        // The shift only changes at the gap and at the hidden item, so a long list takes no more to describe than a short one.
        int[] starts = [.. new[] { 0, arrangement.Gap, arrangement.Gap + 1, arrangement.Hidden, arrangement.Hidden + 1, int.MaxValue }
            .OfType<int>().Distinct().Order()];
        var runs = starts.Zip(starts.Skip(1)).Where(run => arrangement.ShiftOf(run.First) != 0).Select(JsonNode (run) =>
            Json.List(run.First, run.Second, ToCss(arrangement.ShiftOf(run.First))));
        element.Show("arrange", string.Empty, new JsonObject { ["hidden"] = arrangement.Hidden, ["shifts"] = Json.List(runs) });
        if (!arrangement.Animates)
        {
            element.Do("settle");
        }
    }

    public void Reveal(int index, bool focus)
    {
        render();
        element.Do("reveal", index, focus);
    }

    private string ToCss(double shift) =>
        Axis == Axis.Y ? $"0 {Json.Px(shift)}" : Json.Px(element.Placement.IsRightToLeft ? -shift : shift);
}
