using Tactus.MonoGame.Input;

namespace Tactus.MonoGame;

/// <summary>One update: the input since the last, then the deadlines, then what moves by itself.</summary>
internal sealed class FrameLoop(GestureEngine engine)
{
    // As much of a stall as a game makes up for by default.
    private static readonly TimeSpan LongestStep = TimeSpan.FromMilliseconds(500);

    private readonly Queue<Action> _requested = new();
    private readonly Queue<PointerSample> _input = new();

    // The engine's time. After a stall, a game with a fixed step runs many updates at once to catch up with it. A press that came
    // just then has not been held for all of those.
    private TimeSpan _present;

    // A game may reset its total time, and the engine's never runs backwards.
    private TimeSpan _lost;

    public TimeSpan Now { get; private set; }

    public void RequestFrame(Action onFrame) => _requested.Enqueue(onFrame);

    /// <summary>Cancels what is under way, and drops the input that has not been delivered.</summary>
    public void Cancel(PointerQueue pointers)
    {
        pointers.Clear();
        _input.Clear();
        engine.CancelPointers();
    }

    /// <summary>If a handler throws, what is left of the input and of the motion waits for the next update.</summary>
    public void Run(TimeSpan gameTime, PointerQueue pointers)
    {
        _lost = gameTime + _lost < Now ? Now - gameTime : _lost;
        Now = gameTime + _lost;
        var due = _requested.Count;
        var passed = pointers.MoveInto(_input);
        _present += passed < LongestStep ? passed : LongestStep;
        _present = _present < Now ? Now : _present;
        while (_input.TryDequeue(out var sample))
        {
            engine.Send(sample with { Time = _present + sample.Time });
        }

        engine.Advance(_present);
        while (due-- > 0)
        {
            _requested.Dequeue()();
        }
    }
}
