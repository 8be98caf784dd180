namespace Tactus.Testing;

/// <summary>A timer of a <see cref="ManualClock"/>. It is in the clock's list for as long as it is due.</summary>
internal sealed class ManualTimer(ManualClock clock, List<ManualTimer> pending, Action callback) : ITimer
{
    private TimeSpan _period;
    private bool _isDisposed;

    public TimeSpan Due { get; private set; }

    public bool Change(TimeSpan dueTime, TimeSpan period)
    {
        pending.Remove(this);
        if (!_isDisposed && dueTime >= TimeSpan.Zero)
        {
            (Due, _period) = (clock.Now + dueTime, period);
            pending.Add(this);
        }

        return !_isDisposed;
    }

    public void Fire()
    {
        Change(_period > TimeSpan.Zero ? _period : Timeout.InfiniteTimeSpan, _period);
        callback();
    }

    public void Dispose()
    {
        _isDisposed = true;
        pending.Remove(this);
    }

    public ValueTask DisposeAsync()
    {
        Dispose();
        return ValueTask.CompletedTask;
    }
}
