namespace Tactus.Blazor;

/// <summary>
/// The browser's animation frames, or under Blazor Server a timer's, since there the browser plays motion by itself. With no page to
/// draw on, as in prerendering, all motion jumps to its end.
/// </summary>
internal sealed class BrowserFrames(GestureHost host) : IFrameClock
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(16);

    private readonly Queue<Action> _waiting = new();
    private ITimer? _timer;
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

    /// <summary>Asks for a frame, if anything waits for one.</summary>
    public void Ask()
    {
        _timer?.Dispose();
        if (_waiting.Count > 0 && GestureHost.IsFar)
        {
            _timer = host.Link is null ? null : host.After(Interval, Tick);
        }
        else if (_waiting.Count > 0)
        {
            host.Root.Do("frame");
        }
    }
}
