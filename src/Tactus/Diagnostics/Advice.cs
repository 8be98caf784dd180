namespace Tactus;

/// <summary>How a recognizer stood towards the one that it lost to.</summary>
internal enum Defeat
{
    Rival,
    Waited,
    TakenOver,
}

internal static class Advice
{
    /// <summary>What follows "lost to the winner": why, or what to declare if that was not meant.</summary>
    public static string OnLosing(Recognizer loser, Recognizer winner, Defeat defeat) => (defeat, loser, winner) switch
    {
        (Defeat.Waited, _, _) => ", which it waits for",
        (_, { IsNative: true }, _) => string.Empty,
        (Defeat.TakenOver, _, _) => ", which takes over from it",
        (_, _, NativeRecognizer { Role: NativeRole.Scroll }) => ", which scrolls",
        (_, _, { IsNative: true }) => ", a control that acts by itself; set CancelsControl to false to allow both",
        (_, SwipeRecognizer or TickleRecognizer or EdgePanRecognizer, PanRecognizer or TransformRecognizer) =>
            $"; make {winner} wait for it, or make them simultaneous to allow both",

        // Nobody wants a tap along with a hold or a drag.
        (_, TapRecognizer, not TapRecognizer) or (_, not TapRecognizer, TapRecognizer) => string.Empty,
        _ => "; make them simultaneous to allow both",
    };
}
