namespace Tactus;

/// <summary>Why the movement of a drag went to another mover.</summary>
public enum HandOverReason
{
    /// <summary>The one before could go no further.</summary>
    AtLimit,

    /// <summary>It had been pulled from its resting place, and the drag turned back.</summary>
    Returning,

    /// <summary>It goes first in that direction.</summary>
    GoesFirst,

    /// <summary>It is further in, and can move that way.</summary>
    Innermost,

    /// <summary>Nothing could go further, and it is the end of the chain.</summary>
    Stretching,

    /// <summary>A throw took the one before to its limit.</summary>
    Thrown,
}

/// <summary>The movement of a gesture has gone from one mover to another.</summary>
public readonly record struct HandOver
{
    /// <summary>The gesture that has the finger.</summary>
    public Recognizer Recognizer { get; init; }

    /// <summary>When.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>The name of the mover that had the movement.</summary>
    public string From { get; init; }

    /// <summary>The name of the one that has it now.</summary>
    public string To { get; init; }

    /// <summary>The way that it was going on screen.</summary>
    public Directions Direction { get; init; }

    /// <summary>Why.</summary>
    public HandOverReason Reason { get; init; }

    /// <summary>A sentence such as <c>list handed over to sheet at 120 ms: list can go no further down</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{From} handed over to {To} at {Time.TotalMilliseconds:0.#} ms: {Cause}");

    internal string Cause => Reason switch
    {
        HandOverReason.AtLimit => $"{From} can go no further {Way}",
        HandOverReason.Returning => $"{To} is on its way back to where it rested",
        HandOverReason.GoesFirst => $"{To} goes {Way} first",
        HandOverReason.Innermost => $"{To} is further in and can go {Way}",
        HandOverReason.Stretching => $"nothing can go further {Way}, so {To} stretches",
        _ => $"a throw took {From} as far {Way} as it goes",
    };

    private string Way => Words<Directions>.Of(Direction);
}
