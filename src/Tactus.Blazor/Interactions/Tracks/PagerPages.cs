namespace Tactus.Blazor;

/// <summary>Renders a pager's slots. An element stays with its item for as long as that is in the same place among them.</summary>
internal sealed class PagerPages<T>(PagerInteraction pager, Func<T, object?> keyOf)
{
    private (long First, long Last, int Page) _rendered;

    /// <summary>Whether other pages are due than those that were rendered last.</summary>
    public bool AreStale => _rendered != Due;

    private (long, long, int) Due => pager.Slots is [var first, ..] ? (first.Key, pager.Slots[^1].Key, pager.Page.Value) : default;

    public RenderFragment Render(IReadOnlyList<T> items, RenderFragment<T>? template, long slotLead, bool hidesNeighbours) => builder =>
    {
        _rendered = Due;

        // The app may have changed its list, and not rendered yet.
        foreach (var slot in pager.Slots.Where(slot => slot.Page < items.Count))
        {
            var (item, isCurrent) = (items[slot.Page], slot.Page == pager.Page.Value);
            builder.OpenElement(0, "div");
            builder.SetKey((slot.Key + slotLead, keyOf(item)));
            builder.AddAttribute(1, "class", "tactus-page");
            builder.AddAttribute(2, "role", "group");
            builder.AddAttribute(3, "aria-roledescription", "slide");
            builder.AddAttribute(4, "aria-label", $"{slot.Page + 1} / {items.Count}");
            builder.AddAttribute(5, "data-slot", Json.Number(slot.Key + slotLead));
            builder.AddAttribute(6, "inert", !isCurrent);
            builder.AddAttribute(7, "hidden", !isCurrent && hidesNeighbours);
            builder.AddContent(8, template, item);
            builder.CloseElement();
        }
    };
}
