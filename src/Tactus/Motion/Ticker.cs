using Tactus.Signals;

namespace Tactus;

/// <summary>Calls an action each frame while it is running, and asks for no frame while it is not.</summary>
internal sealed class Ticker
{
    private readonly IFrameClock _clock;
    private readonly Action _tick;
    private readonly Action _onFrame;
    private bool _isRequested;

    public Ticker(IFrameClock clock, Action tick)
    {
        ArgumentNullException.ThrowIfNull(clock);
        (_clock, _tick, _onFrame) = (clock, tick, OnFrame);
    }

    public bool IsRunning
    {
        get;
        set
        {
            field = value;
            RequestIfRunning();
        }
    }

    private void RequestIfRunning()
    {
        if (IsRunning && !_isRequested)
        {
            _isRequested = true;
            _clock.RequestFrame(_onFrame);
        }
    }

    private void OnFrame()
    {
        try
        {
            if (IsRunning)
            {
                using var step = Shelter.Open();
                Shelter.Run(_tick);
            }
        }
        finally
        {
            _isRequested = false;
            RequestIfRunning();
        }
    }
}
