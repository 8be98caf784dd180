namespace Tactus.Benchmarks;

internal static class OneFinger
{
    /// <summary>A press at (50, 50), 30 moves to the right, and a lift.</summary>
    public static void Drag(GestureEngine engine)
    {
        for (var i = 0; i < 32; i++)
        {
            var phase = i == 0 ? PointerPhase.Down : i < 31 ? PointerPhase.Move : PointerPhase.Up;
            engine.Send(new PointerSample(engine.Now + TwoFingers.FrameTime, phase, 1, (50 + (4 * i), 50)));
        }
    }
}
