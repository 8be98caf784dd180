using Tactus;

namespace GameLoop;

/// <summary>Stands in for a game's input: a finger flicks the puck, and then draws a circle beside it.</summary>
internal static class Touchscreen
{
    public static IEnumerable<PointerSample> Poll(int frame, TimeSpan now)
    {
        var (sine, cosine) = double.SinCosPi((frame - 60) / 20.0);
        return frame switch
        {
            <= 10 => [new(now, Phase(frame, 10), Id: 1, (100 + (12 * frame), 100))],
            >= 60 and <= 100 => [new(now, Phase(frame - 60, 40), Id: 2, (400 + (90 * cosine), 400 + (90 * sine)))],
            _ => [],
        };
    }

    private static PointerPhase Phase(int step, int last) =>
        step == 0 ? PointerPhase.Down : step < last ? PointerPhase.Move : PointerPhase.Up;
}
