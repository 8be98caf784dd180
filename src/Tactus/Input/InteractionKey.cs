namespace Tactus;

/// <summary>The keys that interactions answer to.</summary>
public enum InteractionKey
{
    /// <summary>The left arrow.</summary>
    Left,

    /// <summary>The right arrow.</summary>
    Right,

    /// <summary>The up arrow.</summary>
    Up,

    /// <summary>The down arrow.</summary>
    Down,

    /// <summary>Page Up.</summary>
    PageUp,

    /// <summary>Page Down.</summary>
    PageDown,

    /// <summary>Home.</summary>
    Home,

    /// <summary>End.</summary>
    End,

    /// <summary>The space bar.</summary>
    Space,

    /// <summary>Enter.</summary>
    Enter,

    /// <summary>Escape.</summary>
    Escape,

    /// <summary>Tab.</summary>
    Tab,

    /// <summary>The plus key.</summary>
    Plus,

    /// <summary>The minus key.</summary>
    Minus,
}

internal static class Arrows
{
    /// <summary>The way that an arrow key points on screen, or none.</summary>
    public static Directions DirectionOf(InteractionKey key) => key switch
    {
        InteractionKey.Left => Directions.Left,
        InteractionKey.Right => Directions.Right,
        InteractionKey.Up => Directions.Up,
        InteractionKey.Down => Directions.Down,
        _ => Directions.None,
    };

    /// <summary>The unit vector that an arrow key points along in another space, which may be mirrored; or null for other keys.</summary>
    public static Vec2? Heading(InteractionKey key, Func<Vec2, Vec2> fromRoot) =>
        DirectionOf(key) is not Directions.None and var direction
            && fromRoot(Compass.UnitOf(direction)) - fromRoot(Vec2.Zero) is { Length: > 0 } way
            ? way / way.Length
            : null;
}
