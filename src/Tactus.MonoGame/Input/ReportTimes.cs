namespace Tactus.MonoGame.Input;

/// <summary>
/// Works out when reports were made. A platform that is asked for its input once a frame hands over all of a frame's reports at one
/// instant, and SDL stamps them with that instant. A device reports at a steady rate, so the reports are spaced by its mean gap.
/// </summary>
internal sealed class ReportTimes
{
    private static readonly TimeSpan SameInstant = TimeSpan.FromMilliseconds(2);
    private static readonly TimeSpan UsualGap = TimeSpan.FromMilliseconds(8);
    private static readonly TimeSpan LongestGap = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan Memory = TimeSpan.FromSeconds(1);

    // For each pointer that is down, when its last report was made and when that arrived.
    private readonly Dictionary<long, (TimeSpan Made, TimeSpan Arrived)> _last = [];
    private readonly Pace _screen = new();
    private readonly Pace _mouse = new();

    /// <summary>Whether the mouse's state is polled. Such a state is fresh, and keeps its time.</summary>
    public bool IsMousePolled { get; set; }

    /// <summary>Moves the times of a frame's samples from when they arrived to when they were probably made.</summary>
    /// <param name="samples">The samples, in their order.</param>
    /// <param name="since">When the input was read before, and so the earliest that any of them was made.</param>
    public void Spread(Span<PointerSample> samples, TimeSpan since)
    {
        for (var i = 0; i < samples.Length; i++)
        {
            if (samples[i] is { Phase: not (PointerPhase.Hover or PointerPhase.Scroll) } sample)
            {
                var made = TimeOf(samples[i..], since);
                samples[i] = sample with { Time = made };
                _last[sample.Id] = (made, sample.Time);
                if (sample.Phase is PointerPhase.Up or PointerPhase.Cancel)
                {
                    _last.Remove(sample.Id);
                }
            }
        }
    }

    public void Clear() => _last.Clear();

    private static TimeSpan Earlier(TimeSpan one, TimeSpan other) => one < other ? one : other;

    private static TimeSpan Later(TimeSpan one, TimeSpan other) => one > other ? one : other;

    // How many moves of the first sample's pointer arrived at its instant, and whether its lift did.
    private static (int Moves, bool Lifts) BunchOf(ReadOnlySpan<PointerSample> samples)
    {
        var (moves, lifts) = (0, false);
        for (var i = 0; i < samples.Length && !lifts && samples[i].Time - samples[0].Time < SameInstant; i++)
        {
            moves += samples[i].Id == samples[0].Id && samples[i].Phase == PointerPhase.Move ? 1 : 0;
            lifts = samples[i].Id == samples[0].Id && samples[i].Phase is PointerPhase.Up or PointerPhase.Cancel;
        }

        return (moves, lifts);
    }

    private TimeSpan TimeOf(ReadOnlySpan<PointerSample> samples, TimeSpan since)
    {
        var (sample, (moves, lifts)) = (samples[0], BunchOf(samples));
        var pace = sample.Kind == PointerKind.Mouse ? _mouse : _screen;
        if (sample.Phase == PointerPhase.Down || !_last.TryGetValue(sample.Id, out var last))
        {
            return Later(since, sample.Time - (pace.Gap * moves));
        }

        // The frames in which a stroke starts, ends or rests are not full of reports, and say nothing of the rate.
        if (!lifts && sample.Time - last.Arrived >= SameInstant && since - last.Arrived < LongestGap)
        {
            pace.Note(moves, sample.Time - last.Arrived);
        }

        // A lift that waited for the next frame must not look like a finger that had stopped, so each report is as early as can be.
        // The press may have been dated up to a gap too late, and so may the rest, which keeps the gaps even.
        var gap = Earlier(pace.Gap, (sample.Time + pace.Gap - last.Made) / Math.Max(1, moves));
        var isFresh = IsMousePolled && sample is { Kind: PointerKind.Mouse, Phase: PointerPhase.Move };
        return isFresh ? sample.Time : Later(since, last.Made + gap);
    }

    /// <summary>How often a device has lately reported.</summary>
    private sealed class Pace
    {
        private TimeSpan _span;
        private double _moves;

        public TimeSpan Gap => _moves > 0 ? Earlier(_span / _moves, LongestGap) : UsualGap;

        public void Note(int moves, TimeSpan span)
        {
            var kept = _span > Memory ? Memory / _span : 1;
            (_span, _moves) = ((_span * kept) + span, (_moves * kept) + moves);
        }
    }
}
