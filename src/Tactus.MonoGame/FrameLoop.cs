using Tactus.MonoGame.Input;

namespace Tactus.MonoGame;

/// <summary>One update: the input since the last, then the deadlines, then what moves by itself.</summary>
internal sealed class FrameLoop(GestureEngine engine)
{
    private readonly Queue<Action> _requested = new();

    // A game may reset its total time, and the engine's never runs backwards.
    private TimeSpan _lost;

    public TimeSpan Now { get; private set; }

    public void RequestFrame(Action onFrame) => _requested.Enqueue(onFrame);

    /// <summary>If a handler throws, what is left of the input and of the motion waits for the next update.</summary>
    public void Run(TimeSpan gameTime, PointerQueue pointers)
    {
        _lost = gameTime + _lost < Now ? Now - gameTime : _lost;
        Now = gameTime + _lost;
        var due = _requested.Count;
        while (pointers.TryTake(out var sample))
        {
            engine.Send(sample with { Time = Now });
        }

        engine.Advance(Now);
        while (due-- > 0)
        {
            _requested.Dequeue()();
        }
    }
}
