namespace Tactus;

/// <summary>Kinds of movement that a toolkit would otherwise use to scroll or zoom.</summary>
[Flags]
public enum Movements
{
    /// <summary>None, as for a tap.</summary>
    None = 0,

    /// <summary>One pointer, sideways.</summary>
    Horizontal = 1,

    /// <summary>One pointer, up or down.</summary>
    Vertical = 2,

    /// <summary>Two fingers or more.</summary>
    MultiTouch = 4,

    /// <summary>A wheel's or trackpad's scrolling.</summary>
    Scroll = 8,

    /// <summary>A trackpad's magnifying, or the wheel with Control.</summary>
    Magnify = 16,
}
