namespace Tactus.Avalonia;

/// <summary>The time and frames of whichever window a control is in.</summary>
internal sealed class ControlFrames(ControlElement element) : IFrameClock
{
    public TimeSpan Now => element.Host?.Time.Now ?? TimeSpan.Zero;

    public bool ReducedMotion => element.Host is null || Touch.GetReducedMotion(element.Control);

    public void RequestFrame(Action onFrame)
    {
        if (element.Host is { } host)
        {
            host.RequestFrame(onFrame);
        }
        else
        {
            element.Control.Dispatcher.Post(onFrame);
        }
    }
}
