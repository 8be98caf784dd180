namespace Tactus;

// A drag that moves something leaves to its rivals the ways in which that cannot go.
public abstract partial class Recognizer
{
    /// <summary>Gives <see cref="Ways"/>, or for true <see cref="WheelWays"/>, as they are now.</summary>
    internal Func<bool, Directions>? FindWays { get; set; }

    /// <summary>The ways on screen in which what it moves can be dragged: as that lies now, or as a trace says.</summary>
    internal Directions Ways { get => FindWays?.Invoke(false) ?? field; set; } = Directions.All;

    /// <summary>The same for a wheel.</summary>
    internal Directions WheelWays { get => FindWays?.Invoke(true) ?? field; set; } = Directions.All;

    /// <summary>Whether it stands for a scroll view that Tactus moves, and so takes its pointers from the toolkit.</summary>
    internal bool IsDriven { get; init; }

    /// <summary>Whether it has a use for one pointer that goes this way.</summary>
    internal virtual bool Wants(Directions way) => (Movements & MovementsOf(way)) != 0 && (Ways & way) != 0;

    /// <summary>Fails, and returns true, if what it moves cannot go this way. A drag that no rival wants is kept, to stretch.</summary>
    private protected bool Declines(Vec2 movement)
    {
        var way = Compass.Nearest(movement);
        if (way == Directions.None || ((Pointers.IsWheel ? WheelWays : Ways) & way) != 0
            || OpenAttempt is not { } attempt || !(Pointers.IsWheel || attempt.HasRivalFor(way)))
        {
            return false;
        }

        attempt.Arena.Withdraw(attempt, new GestureFailure { Reason = FailureReason.WrongDirection, Blocked = way });
        return true;
    }
}
