namespace Tactus.Scenarios;

/// <summary>The whole window, which collects what the app is told.</summary>
public sealed class PageSpec() : Spec("page")
{
    public static Vec2 Size => (800, 600);

    internal List<string> News { get; } = [];

    public override void Tell(string news) => News.Add(news);

    internal void Hold(IEnumerable<Spec> specs)
    {
        Children.AddRange(specs);
        AdoptParts();
    }
}

/// <summary>A box that can be hit, with plain gestures on it.</summary>
public sealed class TileSpec(string name) : Spec(name)
{
    public List<GestureSpec> Gestures { get; } = [];

    private protected override IEnumerable<Spec> Parts => [.. Children, .. Gestures];
}

/// <summary>The toolkit's own button, which tells "<c>name</c> clicked".</summary>
public sealed class ButtonSpec(string name) : Spec(name)
{
    public void Click() => Tell($"{Name} clicked");
}

/// <summary>The toolkit's own scroll view, whose children lie on content of a given height.</summary>
public sealed class ScrollSpec(string name, double contentHeight) : Spec(name)
{
    public double ContentHeight => contentHeight;
}

/// <summary>A control that shows its items as a column of rows, and scrolls where the rows do not fit.</summary>
public abstract class RowsSpec(string name, ItemList items) : Spec(name)
{
    public const double RowHeight = 50;

    public ItemList Items => items;
}
