namespace Tactus;

/// <summary>How a recognizer stood towards the one that it lost to.</summary>
internal enum Defeat
{
    Rival,
    Waited,
    TakenOver,
}

/// <summary>What sort of gesture a recognizer stands for, as far as advice on a loss depends on it.</summary>
internal enum Genre
{
    Other,
    Tap,

    /// <summary>Any drag at all, which therefore wins early.</summary>
    Drag,

    /// <summary>A drag of a particular form, which takes longer to show itself.</summary>
    Stroke,

    /// <summary>The toolkit's own scrolling.</summary>
    Scroll,
}

internal static class Advice
{
    /// <summary>What follows "lost to the winner": why, or what to declare if that was not meant.</summary>
    public static string OnLosing(Recognizer loser, Recognizer winner, Defeat defeat) => (defeat, loser.Genre, winner.Genre) switch
    {
        (Defeat.Waited, _, _) => ", which it waits for",
        _ when loser.IsNative => string.Empty,
        (Defeat.TakenOver, _, _) => ", which takes over from it",
        (_, _, Genre.Scroll) => ", which scrolls",
        _ when winner.IsNative => ", a control that acts by itself; set CancelsControl to false to allow both",
        (_, Genre.Stroke, Genre.Drag) => $"; make {winner} wait for it, or make them simultaneous to allow both",

        // Nobody wants a tap along with a hold or a drag.
        (_, Genre.Tap, not Genre.Tap) or (_, not Genre.Tap, Genre.Tap) => string.Empty,
        _ => "; make them simultaneous to allow both",
    };
}
