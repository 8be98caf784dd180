using Tactus;

namespace GameLoop;

internal sealed class GameClock : IFrameClock
{
    private readonly Queue<Action> _waiting = new();

    public TimeSpan Now { get; private set; }

    public bool ReducedMotion => false;

    public void RequestFrame(Action onFrame) => _waiting.Enqueue(onFrame);

    public void Tick(TimeSpan now)
    {
        Now = now;
        for (var due = _waiting.Count; due > 0; due--)
        {
            _waiting.Dequeue()();
        }
    }
}
