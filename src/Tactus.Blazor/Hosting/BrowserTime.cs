namespace Tactus.Blazor;

/// <summary>
/// Keeps the engine on the browser's clock, under Blazor Server. A deadline passes when the browser says so, in line with its
/// input, so that no delay on the way changes what is recognized.
/// </summary>
internal sealed class BrowserTime(GestureHost host)
{
    // Times cross as milliseconds, and must not come back short of the deadline.
    private const double RoundingMs = 0.001;

    private TimeSpan? _offset;

    /// <summary>The engine's time for one of the browser's.</summary>
    public TimeSpan TimeOf(TimeSpan timestamp) => timestamp + (_offset ??= host.Engine.Now - timestamp);

    /// <summary>Asks the browser to tell when the engine's next deadline has come.</summary>
    public void Arm()
    {
        var engine = host.Engine;
        if (engine.NextDeadline <= engine.Now)
        {
            host.Inbox.Guard(() => engine.Advance(engine.Now));
        }

        host.Root.Show("alarm", string.Empty, (engine.NextDeadline - _offset)?.TotalMilliseconds + RoundingMs);
    }
}
