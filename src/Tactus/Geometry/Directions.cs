namespace Tactus;

/// <summary>One or more directions on screen.</summary>
[Flags]
public enum Directions
{
    /// <summary>No direction.</summary>
    None = 0,

    /// <summary>Towards smaller x.</summary>
    Left = 1,

    /// <summary>Towards greater x.</summary>
    Right = 2,

    /// <summary>Towards smaller y.</summary>
    Up = 4,

    /// <summary>Towards greater y.</summary>
    Down = 8,

    /// <summary>All four.</summary>
    All = Left | Right | Up | Down,
}

/// <summary>Relates movements to <see cref="Directions"/>.</summary>
internal static class Compass
{
    public const Directions Sideways = Directions.Left | Directions.Right;
    public const Directions Upright = Directions.Up | Directions.Down;

    private static readonly (Directions Direction, Vec2 Unit)[] Points =
        [(Directions.Left, (-1, 0)), (Directions.Right, (1, 0)), (Directions.Up, (0, -1)), (Directions.Down, (0, 1))];

    public static Directions Nearest(Vec2 movement) =>
        movement == Vec2.Zero ? Directions.None
        : Math.Abs(movement.X) >= Math.Abs(movement.Y) ? (movement.X < 0 ? Directions.Left : Directions.Right)
        : (movement.Y < 0 ? Directions.Up : Directions.Down);

    /// <summary>Both directions of each axis that has one of these.</summary>
    public static Directions AxesOf(Directions ways) => ((ways & Sideways) != 0 ? Sideways : 0) | ((ways & Upright) != 0 ? Upright : 0);

    /// <summary>The parts of a movement that go one of these ways.</summary>
    public static Vec2 Keep(Vec2 movement, Directions ways) => (
        (ways & (movement.X < 0 ? Directions.Left : Directions.Right)) != 0 ? movement.X : 0,
        (ways & (movement.Y < 0 ? Directions.Up : Directions.Down)) != 0 ? movement.Y : 0);

    public static Vec2 UnitOf(Directions direction) =>
        Array.Find(Points, point => point.Direction == direction) is { Direction: not Directions.None } found
        ? found.Unit
        : throw Check.Refuse(nameof(direction), direction, "one direction");

    /// <summary>How far a movement is from the nearest allowed direction.</summary>
    public static double DegreesOff(Vec2 movement, Directions allowed)
    {
        var least = Math.PI;
        foreach (var (direction, unit) in Points)
        {
            if ((allowed & direction) != 0)
            {
                least = Math.Min(least, Math.Atan2(Math.Abs(unit.Cross(movement)), unit.Dot(movement)));
            }
        }

        // Rounded, so that a movement exactly on the limit is within it.
        return Math.Round(double.RadiansToDegrees(least), 9);
    }
}
