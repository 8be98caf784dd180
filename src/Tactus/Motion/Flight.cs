namespace Tactus;

/// <summary>Plays several trajectories in step, one for each channel, and reports once a frame.</summary>
internal sealed class Flight
{
    public const double PixelPrecision = 0.25;

    private readonly IFrameClock _clock;
    private readonly Action _onFrame;
    private readonly Ticker _ticker;
    private readonly double[] _precisions;
    private readonly Trajectory[] _paths;
    private readonly Moment[] _moments;
    private TimeSpan _startedAt;
    private TimeSpan _shownAt;
    private object? _plan;

    /// <summary>Creates a flight at rest.</summary>
    /// <param name="clock">Supplies time and frames.</param>
    /// <param name="onFrame">Called at the start and at each frame. At the last, <see cref="IsMoving"/> is false.</param>
    /// <param name="precisions">For each channel, the difference that is too small to see.</param>
    public Flight(IFrameClock clock, Action onFrame, params double[] precisions)
    {
        (_clock, _onFrame, _precisions) = (clock, onFrame, precisions);
        (_paths, _moments) = (new Trajectory[precisions.Length], new Moment[precisions.Length]);
        _ticker = new Ticker(clock, Tick);
    }

    public bool IsMoving => _ticker.IsRunning;

    public bool IsVisiblyMoving => IsMoving && Array.Exists(_moments, moment => moment.IsVisiblyMoving);

    /// <summary>A channel as of the last frame, which is what the user sees.</summary>
    public Moment this[int channel] => _moments[channel];

    /// <summary>A channel at this instant, which may lie between frames.</summary>
    public Moment Now(int channel) => IsMoving ? At(channel, _clock.Now - _startedAt) : new(_moments[channel].Value);

    public double EndOf(int channel) => _paths[channel].End;

    public void Start(params ReadOnlySpan<Trajectory> paths)
    {
        paths.CopyTo(_paths);
        (_startedAt, _plan) = (_clock.Now, null);
        Show(TimeSpan.Zero);
    }

    /// <summary>Stays where it was last seen.</summary>
    public void Stop() => _ticker.IsRunning = false;

    /// <summary>Jumps to the end, if it is moving.</summary>
    public void Finish()
    {
        if (IsMoving)
        {
            Show(TimeSpan.MinValue);
        }
    }

    /// <summary>The rest of the way from the last frame, if it is moving, with its channels read as what is shown.</summary>
    public FlightPlan<T>? Plan<T>(Func<double[], T> read) => IsMoving ? (FlightPlan<T>)(_plan ??= MakePlan(read, _shownAt)) : null;

    private FlightPlan<T> MakePlan<T>(Func<double[], T> read, TimeSpan from)
    {
        FlightPlan<T>? plan = null;
        return plan = new(Sample, Rewind);

        (T, bool) Sample(TimeSpan after)
        {
            Moment[] moments = [.. _paths.Select((_, channel) => At(channel, from + after))];
            return (read(Array.ConvertAll(moments, moment => moment.Value)), Array.Exists(moments, moment => moment.IsMoving));
        }

        void Rewind(TimeSpan played)
        {
            if (IsMoving && _plan == plan)
            {
                (_startedAt, _plan) = (_clock.Now - from - played, null);
                Show(from + played);
            }
        }
    }

    private void Tick() => Show(_clock.Now - _startedAt);

    // Time before the start means that the clock was swapped, and then there is nothing to go by.
    private Moment At(int channel, TimeSpan time) =>
        _clock.ReducedMotion || time < TimeSpan.Zero ? new(EndOf(channel)) : _paths[channel].At(time, _precisions[channel]);

    private void Show(TimeSpan time)
    {
        var isMoving = false;
        for (var channel = 0; channel < _paths.Length; channel++)
        {
            isMoving |= (_moments[channel] = At(channel, time)).IsMoving;
        }

        (_ticker.IsRunning, _shownAt) = (isMoving, time);
        _onFrame();
    }
}
