using Tactus.Traces;

namespace Tactus.Cli.Plotting;

/// <summary>What became of one recognizer.</summary>
internal sealed class Lane
{
    public List<(TimeSpan Start, TimeSpan End, RecognizerStatus Status)> Spans { get; } = [];

    public List<Mark> Marks { get; } = [];
}

internal enum MarkKind
{
    Recognized,
    Failed,
    Absent,
}

/// <summary>A verdict, in words of three lengths.</summary>
internal readonly record struct Mark(TimeSpan Time, MarkKind Kind, string Brief, string Cause, string Sentence);

/// <summary>What happened in a range of a replay, as a plot needs it, up to as much as one picture can hold.</summary>
internal sealed class History
{
    private const int MostShapes = 6000;

    private static readonly TimeSpan LongPause = TimeSpan.FromSeconds(1);

    private readonly GestureEngine _engine;
    private readonly TimeRange _range;
    private readonly Strokes _strokes = new();
    private readonly Dictionary<Recognizer, (TimeSpan Since, RecognizerStatus Status)> _open = [];
    private bool _isInRange;
    private int _laneShapes;

    private History(GestureEngine engine, TimeRange range)
    {
        (_engine, _range) = (engine, range);
        Lanes = new(engine.Root.Subtree().SelectMany(element => element.Recognizers).Select(each => KeyValuePair.Create(each, new Lane())));
        engine.Accepted.Subscribe(accepted => _strokes.Follow(accepted.Sample));
        engine.Failures.Subscribe(failure =>
            Note(failure.Recognizer, new(failure.Time, MarkKind.Failed, Brief(failure), failure.Cause, failure.ToString())));

        // The failure that makes a recognizer sit out is marked already.
        engine.Absences.Where(absence => absence.Reason != AbsenceReason.SittingOut).Subscribe(Note);
        engine.Events.Where(e => e.State is GestureState.Recognized or GestureState.Ended or GestureState.Cancelled).Subscribe(e =>
        {
            var word = Words<GestureState>.Of(e.State);
            var sentence = FormattableString.Invariant($"{e.Recognizer} {word} at {e.Time.TotalMilliseconds:0.#} ms");
            Note(
                e.Recognizer, new(e.Time, e.State == GestureState.Cancelled ? MarkKind.Failed : MarkKind.Recognized, word, word, sentence));
        });
    }

    public GestureElement Root => _engine.Root;

    public List<Stroke> Strokes => _strokes.Kept;

    public OrderedDictionary<Recognizer, Lane> Lanes { get; }

    /// <summary>The stretches of time in which something happened, between the long pauses.</summary>
    public List<(TimeSpan Start, TimeSpan End)> Runs { get; } = [];

    /// <summary>Why it shows less than was asked for, if it does.</summary>
    public string? Caveat { get; private set; }

    private bool IsFull => _laneShapes + Strokes.Count + Runs.Count >= MostShapes;

    /// <summary>Reads no further than it has to.</summary>
    public static History Of(TracePlayer player, IEnumerable<TraceSample> samples, TimeRange range)
    {
        var history = new History(player.Engine, range);
        using var monitor = new GestureMonitor(player.Engine);
        var (end, isWhole) = (range.To ?? TimeSpan.MaxValue, true);
        foreach (var sample in samples)
        {
            var time = sample.Sample.Time;
            if (time > end || history.IsFull)
            {
                isWhole = false;
                if (time <= end)
                {
                    end = player.Engine.Now;
                    history.Caveat = $"the plot is full, so it stops at {TimeRange.Spell(end)} ms; --from and --to choose another part";
                }

                break;
            }

            history.PassDeadlines(before: time);
            history.Reach(time);
            player.Play(sample);
            history.Observe();
        }

        if (isWhole)
        {
            player.Engine.CancelPointers();
            history.Observe();
        }

        history.Finish(end, isWhole ? monitor.FindUntouched() : []);
        return history;
    }

    private static string Brief(GestureFailure failure) => failure switch
    {
        { Winner: { } winner } => $"lost to {winner}",
        { Reason: FailureReason.MovedTooFar } => "moved",
        { Reason: FailureReason.LiftedEarly } => "lifted",
        { Reason: FailureReason.TimedOut } => "timed out",
        { Reason: FailureReason.TooManyPointers } => "too many",
        { Reason: FailureReason.TooFewPointers } => "too few",
        { Reason: FailureReason.WrongDirection } => "off course",
        _ => Words<FailureReason>.Of(failure.Reason),
    };

    private Lane LaneOf(Recognizer recognizer) => Lanes.GetValueOrDefault(recognizer) ?? (Lanes[recognizer] = new Lane());

    private void Note(GestureAbsence absence) =>
        Note(absence.Recognizer, new(absence.Sample.Time, MarkKind.Absent, "no part", absence.Cause, absence.ToString()));

    private void Note(Recognizer recognizer, Mark mark)
    {
        if (_isInRange && LaneOf(recognizer).Marks is var marks && (marks.Count == 0 || marks[^1] != mark))
        {
            marks.Add(mark);
            _laneShapes++;
        }
    }

    // One at a time, so that what each changes is seen at its own time.
    private void PassDeadlines(TimeSpan before)
    {
        while (_engine.NextDeadline is { } deadline && deadline < before)
        {
            Reach(deadline);
            _engine.Advance(deadline);
            Observe();
        }
    }

    private void Reach(TimeSpan time)
    {
        if (_isInRange || time < _range.From)
        {
            return;
        }

        _isInRange = true;
        var start = _range.From ?? time;
        _strokes.StartKeeping(start);
        foreach (var (recognizer, (_, status)) in _open.ToList())
        {
            _open[recognizer] = (start, status);
        }

        if (_strokes.AnyIsDown || _open.Count > 0)
        {
            Pass(start);
        }
    }

    private void Finish(TimeSpan end, IEnumerable<GestureAbsence> untouched)
    {
        PassDeadlines(before: end == TimeSpan.MaxValue ? end : end + TimeSpan.FromTicks(1));
        if (end != TimeSpan.MaxValue && (_strokes.AnyIsDown || _open.Count > 0))
        {
            Reach(end);
            Pass(end);
            _strokes.StopKeeping(end);
            _open.Keys.ToList().ForEach(recognizer => Close(recognizer, end));
        }

        Caveat ??= Runs.Count == 0 && _range != default ? "nothing happens in the range of --from and --to" : null;
        _isInRange = true;
        foreach (var absence in untouched)
        {
            Note(absence);
        }
    }

    private void Pass(TimeSpan now)
    {
        if (Runs is [.., var last] && now - last.End <= LongPause)
        {
            Runs[^1] = last with { End = now };
        }
        else if (_isInRange)
        {
            Runs.Add((now, now));
        }
    }

    private void Observe()
    {
        var now = _engine.Now;
        Pass(now);
        foreach (var (recognizer, (_, status)) in _open)
        {
            if (recognizer.Status != status)
            {
                Close(recognizer, now);
            }
        }

        foreach (var attempt in _engine.Attempts)
        {
            _open.TryAdd(attempt.Recognizer, (now, attempt.Recognizer.Status));
        }
    }

    private void Close(Recognizer recognizer, TimeSpan now)
    {
        if (_open.Remove(recognizer, out var span) && _isInRange)
        {
            LaneOf(recognizer).Spans.Add((span.Since, now, span.Status));
            _laneShapes++;
        }
    }
}
