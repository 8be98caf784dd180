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
    private static readonly (Directions Direction, Vec2 Unit)[] Points =
        [(Directions.Left, (-1, 0)), (Directions.Right, (1, 0)), (Directions.Up, (0, -1)), (Directions.Down, (0, 1))];

    public static Directions Nearest(Vec2 movement) =>
        movement == Vec2.Zero ? Directions.None
        : Math.Abs(movement.X) >= Math.Abs(movement.Y) ? (movement.X < 0 ? Directions.Left : Directions.Right)
        : (movement.Y < 0 ? Directions.Up : Directions.Down);

    public static Movements MovementsOf(Directions directions) =>
        ((directions & (Directions.Left | Directions.Right)) != 0 ? Movements.Horizontal : Movements.None)
        | ((directions & (Directions.Up | Directions.Down)) != 0 ? Movements.Vertical : Movements.None);

    public static Vec2 UnitOf(Directions direction) =>
        Array.Find(Points, point => point.Direction == direction) is { Direction: not Directions.None } found
        ? found.Unit
        : throw Check.Refuse(nameof(direction), direction, "one direction");

    /// <summary>How far a movement is from the nearest allowed direction, held against a limit in degrees.</summary>
    public static Measurement Veer(Vec2 movement, Directions allowed, double limitDegrees)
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
        return new Measurement(VeerLabel(movement), Math.Round(double.RadiansToDegrees(least), 9), limitDegrees, "degrees");
    }

    private static string VeerLabel(Vec2 movement) => Nearest(movement) switch
    {
        Directions.Left => "went left, off course by",
        Directions.Right => "went right, off course by",
        Directions.Up => "went up, off course by",
        _ => "went down, off course by",
    };
}
