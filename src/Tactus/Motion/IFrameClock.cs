namespace Tactus;

/// <summary>What motion needs from a host: the time, and a call before the next frame is drawn.</summary>
public interface IFrameClock
{
    /// <summary>The time, from any origin.</summary>
    TimeSpan Now { get; }

    /// <summary>Whether the user wants less motion. Then nothing is thrown, and what would be animated jumps to its end.</summary>
    bool ReducedMotion { get; }

    /// <summary>Has an action called once, at the next frame and never from within this call.</summary>
    void RequestFrame(Action onFrame);
}
