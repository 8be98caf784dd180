namespace Tactus.Scenarios;

/// <summary>A pager. Each page is a tile named by its item, with a small button at its top left, named "<c>item</c> button".</summary>
public sealed class PagerSpec(string name, ItemList items) : Spec(name)
{
    public ItemList Items { get; set; } = items;

    /// <summary>What a page holds besides its button, if anything. Each call makes a new spec.</summary>
    public Func<string, Spec>? Content { get; init; }

    [Option]
    public Bound<int> Page { get; init; } = new();

    [Option]
    public Axis? Axis { get; init; }

    [Option]
    public bool? Loops { get; init; }

    [Option]
    public double? Peek { get; init; }

    [Option]
    public double? Spacing { get; init; }

    private protected override IEnumerable<Spec> Parts => Pages.Values;

    private Dictionary<string, TileSpec> Pages { get; } = [];

    /// <summary>What the item template shows for an item.</summary>
    public TileSpec PageOf(string item)
    {
        if (!Pages.TryGetValue(item, out var page))
        {
            page = Pages[item] = new TileSpec(item);
            page.Children.AddRange(Content is null ? [] : [Content(item)]);
            page.Children.Add(new ButtonSpec($"{item} button") { Area = new(0, 0, 40, 40) });
            AdoptParts();
        }

        return page;
    }
}

/// <summary>
/// A sheet over the whole page, with no grip. Its content is a tile that has the spec's name and holds the spec's children.
/// A sheet tells "<c>name</c> dismissing".
/// </summary>
public sealed class SheetSpec(string name, string detents) : Spec(name)
{
    /// <summary>The detents, as markup spells them.</summary>
    public string Detents { get; set; } = detents;

    /// <summary>The height of the content. Null fills the sheet.</summary>
    public double? ContentHeight { get; set; }

    /// <summary>Whether the app vetoes each dismissal.</summary>
    public bool Vetoes { get; set; }

    [Option]
    public Bound<bool> IsOpen { get; init; } = true;

    [Option]
    public Bound<int> Detent { get; init; } = new();

    [Option]
    public Edge? Edge { get; init; }

    [Option]
    public bool? IsModal { get; init; }

    [Option]
    public bool? CanDismiss { get; init; }

    [Option]
    public bool? OpensFromEdge { get; init; }

    public void Dismissing(System.ComponentModel.CancelEventArgs answer)
    {
        Tell($"{Name} dismissing");
        answer.Cancel = Vetoes;
    }
}

/// <summary>
/// A list of swipe rows, each of which gets the options. A row has two actions at its end, which are named and tell
/// "delete <c>item</c>" and "keep <c>item</c>". The first is the outermost, and removes the item.
/// </summary>
public class SwipeListSpec(string name, ItemList items) : RowsSpec(name, items)
{
    public const double ActionWidth = 60;

    public static IReadOnlyList<string> Actions { get; } = ["delete", "keep"];

    [Option]
    public bool? FullSwipe { get; init; }

    public void Run(string action, string item)
    {
        Tell($"{action} {item}");
        if (action == Actions[0])
        {
            Items.Remove(item);
        }
    }
}

/// <summary>One such row that stands alone, so that no list recycles the row.</summary>
public sealed class SwipeRowSpec(string item) : SwipeListSpec($"row of {item}", new([item]))
{
    [Option]
    public Bound<SwipeSide> OpenSide { get; init; } = new();
}

/// <summary>A pull to refresh around a list that has the spec's name. A refresh that fails tells "failed: <c>message</c>".</summary>
public sealed class PullSpec(string name, ItemList items) : RowsSpec(name, items)
{
    public Work Refresh { get; } = new();

    [Option]
    public Bound<bool> IsRefreshing { get; init; } = new();

    [Option]
    public double? Threshold { get; init; }

    public void Fail(Exception exception) => Tell($"failed: {exception.Message}");
}
