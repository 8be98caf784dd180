namespace Tactus.Scenarios;

/// <summary>A list that loads more when its bottom is reached. A XAML host awaits the load through an asynchronous command.</summary>
public sealed class FeedSpec(string name, ItemList items) : RowsSpec(name, items)
{
    public Work Load { get; } = new();

    [Option]
    public double? Offset { get; init; }
}

/// <summary>A list in which several rows can be selected, also by a marquee.</summary>
public sealed class MarqueeSpec(string name, ItemList items) : RowsSpec(name, items)
{
    /// <summary>The app's selection, which is bound both ways.</summary>
    public ItemList Selected { get; init; } = string.Empty;

    [Option]
    public bool? MustEnclose { get; init; }
}

/// <summary>A sortable list, which tells "<c>name</c> got <c>item</c>" and "<c>name</c> gave <c>items</c>".</summary>
public sealed class SortableSpec(string name, ItemList items) : RowsSpec(name, items)
{
    public const double HandleWidth = 40;

    /// <summary>Whether a row is grabbed only by a handle at its start.</summary>
    public bool HasHandles { get; init; }

    /// <summary>The app's selection, which is bound both ways and dragged together. Null if the list drags single rows.</summary>
    public ItemList? Selected { get; init; }

    public Func<string, string>? CopyItem { get; init; }

    public Func<DropProposal, Task>? DropHandler { get; init; }

    [Option]
    public string? Group { get; init; }

    [Option]
    public Func<object?, bool>? CanDrag { get; init; }

    [Option]
    public Func<DropProposal, bool>? CanDrop { get; init; }

    public void Get(string item) => Tell($"{Name} got {item}");

    public void Give(DropProposal drop) => Tell($"{Name} gave {string.Concat(drop.Items)}");
}

/// <summary>A tile that takes items, and tells "<c>name</c> got <c>item</c>".</summary>
public sealed class DropTargetSpec(string name) : Spec(name)
{
    public void Get(string item) => Tell($"{Name} got {item}");
}

/// <summary>A tile that hands out an item.</summary>
public sealed class DragSourceSpec(string name, string item) : Spec(name)
{
    public string Item => item;
}
