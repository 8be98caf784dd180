using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>
/// Lets time pass in a replay while a live source is silent. A finger that rests or has lifted sends nothing,
/// and a long press, or a tap that waits for a second one, would otherwise be reported only with the next touch.
/// </summary>
internal sealed class LiveReplay(TracePlayer player, Action<string> warn)
{
    // How late a live source's samples may be.
    private static readonly TimeSpan Lag = TimeSpan.FromMilliseconds(200);

    // What has come this much faster than it happened is a file, and its silence is most likely the pipe's.
    private static readonly TimeSpan FileLead = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan FileLag = TimeSpan.FromSeconds(5);

    private TimeSpan? _last;
    private TimeSpan _silence;
    private TimeSpan _lead;
    private TimeSpan _shift;
    private TimeSpan? _waitedUntil;

    /// <summary>Adds to the silence since the last sample, and fires the deadlines that have passed in it.</summary>
    public void Wait(TimeSpan waited)
    {
        _silence += waited;
        var (engine, now) = (player.Engine, _last + _silence - (_lead > FileLead ? FileLag : Lag));
        if (now >= engine.Now)
        {
            engine.Advance(engine.Now);
        }

        while (engine.NextDeadline is { } deadline && deadline <= now)
        {
            engine.Advance(deadline);
            _waitedUntil = deadline;
        }
    }

    /// <summary>The sample as it is to be played: later, if more time has passed than it says.</summary>
    public TraceSample Follow(TraceSample sample)
    {
        var time = sample.Sample.Time + _shift;
        if (_waitedUntil - time is { Ticks: > 0 } early)
        {
            if (_shift == TimeSpan.Zero)
            {
                warn($"the input paused for longer than its times say at {_last?.TotalMilliseconds:0} ms, and that was taken as time "
                    + "passing; to replay it exactly, save it to a file first");
            }

            (_shift, time) = (_shift + early, time + early);
        }

        // A pause that lasts as long as the times say shows that the source is live, whatever came before.
        var gained = (time - _last - _silence) ?? TimeSpan.Zero;
        _lead = _silence > Lag && gained.Duration() < Lag ? TimeSpan.Zero : _lead + gained;
        (_last, _silence, _waitedUntil) = (time, TimeSpan.Zero, null);
        return _shift == TimeSpan.Zero ? sample : sample with { Sample = sample.Sample with { Time = time } };
    }
}
