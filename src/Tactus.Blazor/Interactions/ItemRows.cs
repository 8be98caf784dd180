using Microsoft.AspNetCore.Components.Rendering;

namespace Tactus.Blazor;

/// <summary>Renders the items of a list or a marquee, each in an element by which the script finds it.</summary>
/// <param name="tag">That element's tag, which the template may supply itself; or null for a <c>div</c> around the template.</param>
/// <param name="keyOf">What tells an item from the others, if not its equality.</param>
/// <param name="template">How an item is shown.</param>
/// <param name="attributes">The element's attributes, by the item's index.</param>
internal sealed class ItemRows<T>(
    string? tag, Func<T, object>? keyOf, RenderFragment<T>? template, Func<int, KeyValuePair<string, object?>[]> attributes)
{
    // Keyed, so that an element keeps its focus as it moves. Equal items are told apart by their turn.
    private readonly Dictionary<ValueTuple<object?>, int> _turns = [];

    public RenderFragment All(IEnumerable<T> items) => Some(items.Index(), areNumbered: false);

    /// <summary>A run of items. If it need not start at the first, they must be numbered.</summary>
    public RenderFragment Some(IEnumerable<(int Index, T Item)> run, bool areNumbered) => builder =>
    {
        _turns.Clear();
        foreach (var (index, item) in run)
        {
            Add(builder, index, item, areNumbered);
        }
    };

    private void Add(RenderTreeBuilder builder, int index, T item, bool isNumbered)
    {
        var key = new ValueTuple<object?>(keyOf is null ? item : keyOf(item));
        builder.OpenElement(0, tag ?? "div");
        builder.SetKey((key, _turns[key] = _turns.GetValueOrDefault(key) + 1));
        builder.AddAttribute(1, "data-tactus-item", isNumbered ? Json.Number(index) : string.Empty);
        builder.AddMultipleAttributes(2, attributes(index)!);
        if (tag is null || template is null)
        {
            builder.AddContent(3, template, item);
        }
        else
        {
            Fragments.Fill(builder, tag, template(item));
        }

        builder.CloseElement();
    }
}
