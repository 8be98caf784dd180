namespace Tactus.Blazor;

/// <summary>The browser's animation frames. With no page to draw on, as in prerendering, all motion jumps to its end.</summary>
internal sealed class BrowserFrames(GestureHost host) : IFrameClock
{
    private readonly Queue<Action> _waiting = new();
    private bool _isTicking;

    public TimeSpan Now => host.Time.Now;

    public bool ReducedMotion { get => field || host.Link is null; set; }

    public void RequestFrame(Action onFrame)
    {
        _waiting.Enqueue(onFrame);
        if (_waiting.Count == 1 && !_isTicking)
        {
            Ask();
        }
    }

    public void Tick()
    {
        try
        {
            _isTicking = true;
            for (var due = _waiting.Count; due > 0; due--)
            {
                _waiting.Dequeue()();
            }
        }
        finally
        {
            _isTicking = false;
            Ask();
        }
    }

    /// <summary>Asks the browser for a frame, if anything waits for one.</summary>
    public void Ask()
    {
        if (_waiting.Count > 0)
        {
            host.Root.Do("frame");
        }
    }
}
