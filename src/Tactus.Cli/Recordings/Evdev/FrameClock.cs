namespace Tactus.Cli.Recordings;

/// <summary>Gives each frame a time that never runs backwards, whatever the recorder wrote down.</summary>
internal sealed class FrameClock(Action<string> warn)
{
    private const int AssumedFramesPerSecond = 60;

    // Devices that are read in turn overlap by less than this. A longer step back is another recording, or a clock that was set.
    private const decimal LongestOverlapSeconds = 1;

    private decimal? _zero;
    private decimal _now;
    private bool _hasAssumed;

    /// <param name="seconds">The time of the frame's report, if it has one.</param>
    /// <param name="firstSeconds">The time of its device's first event.</param>
    public TimeSpan TimeOf(decimal? seconds, decimal? firstSeconds)
    {
        if (seconds is { } time)
        {
            _zero ??= Math.Min(firstSeconds ?? time, time);
            if (time - _zero < _now - LongestOverlapSeconds)
            {
                warn("the time steps back here, so the rest is taken to follow a second later");
                _zero = time - _now - 1;
            }

            _now = Math.Max(_now, time - _zero.Value);
        }
        else if (_hasAssumed)
        {
            _now += 1m / AssumedFramesPerSecond;
        }
        else
        {
            warn($"the events have no times, so {AssumedFramesPerSecond} frames a second and no pauses are assumed; getevent -t adds them");
            _hasAssumed = true;
        }

        return new TimeSpan((long)Math.Round(_now * TimeSpan.TicksPerSecond));
    }
}
