namespace Tactus.Scenarios;

/// <summary>A draggable tile that can take the focus, and tells "<c>name</c> settled".</summary>
public sealed class DraggableSpec(string name) : Spec(name)
{
    /// <summary>Whether the tile's bounds are its parent.</summary>
    public bool StaysInParent { get; init; }

    /// <summary>The name of the child that the tile is grabbed by.</summary>
    public string? Handle { get; init; }

    [Option]
    public Bound<Vec2> Offset { get; init; } = new();

    [Option]
    public Bound<Vec2> Position { get; init; } = new();

    [Option]
    public bool? IsEnabled { get; set; }

    [Option]
    public Axis? Axis { get; init; }

    [Option]
    public bool? Inertia { get; init; }

    [Option]
    public bool? RubberBand { get; init; }

    [Option]
    public Snap? Snap { get; init; }

    [Option]
    public bool? ScrollsAtEdges { get; init; }

    [Option]
    public bool? HandsOver { get; init; }

    public void Settle() => Tell($"{Name} settled");
}

/// <summary>A viewport that can take the focus. Its content is a tile that lies at the top left, and holds the spec's children.</summary>
public sealed class PanZoomSpec(string name, string contentName, Vec2 contentSize) : Spec(name)
{
    public string ContentName => contentName;

    public Vec2 ContentSize => contentSize;

    [Option]
    public Bound<ViewTransform> View { get; init; } = new();

    [Option]
    public Bound<double> Scale { get; init; } = new();

    [Option]
    public double? MinScale { get; init; }

    [Option]
    public double? MaxScale { get; set; }

    [Option]
    public bool? Rotates { get; init; }

    [Option]
    public bool? WheelZooms { get; init; }

    [Option]
    public bool? IsBounded { get; init; }

    [Option]
    public bool? HandsOver { get; init; }
}

/// <summary>A slide to action, which tells "<c>name</c> completed". Its handle is 48 px wide, and stays 4 px inside.</summary>
public sealed class SlideSpec(string name) : Spec(name)
{
    [Option]
    public Bound<bool> IsCompleted { get; init; } = new();

    [Option]
    public bool? IsEnabled { get; set; }

    /// <summary>What else the app does when the slide completes.</summary>
    public Action? Then { get; set; }

    public void Complete()
    {
        Tell($"{Name} completed");
        Then?.Invoke();
    }
}

/// <summary>A virtual grid of strings, in which each cell is named by its value.</summary>
public sealed class GridSpec(string name, GridSource source) : Spec(name)
{
    /// <summary>Whether each cell can take the keyboard's focus.</summary>
    public bool CellsTakeFocus { get; init; }

    [Option]
    public GridSource Source { get; set; } = source;

    [Option]
    public bool? HandsOver { get; init; }
}
