namespace Tactus.Blazor;

/// <summary>Renders the items of a list or a marquee, each in an element by which the script finds it.</summary>
internal static class ItemRows
{
    public static RenderFragment Build<T>(
        IEnumerable<T> items, RenderFragment<T>? template, Func<int, KeyValuePair<string, object>[]> attributes) => builder =>
    {
        // Keyed, so that an element keeps its focus as it moves. Equal items are told apart by their turn.
        var turns = new Dictionary<ValueTuple<T>, int>();
        foreach (var (index, item) in items.Index())
        {
            builder.OpenElement(0, "div");
            builder.SetKey((item, turns[new(item)] = turns.GetValueOrDefault(new(item)) + 1));
            builder.AddAttribute(1, "data-tactus-item", true);
            builder.AddMultipleAttributes(2, attributes(index));
            builder.AddContent(3, template, item);
            builder.CloseElement();
        }
    };
}
