using Tactus.Traces;

namespace Tactus.Cli.Plotting;

/// <summary>One pointer, from its down to its end.</summary>
internal sealed class Stroke(int number, int row, TimeSpan start)
{
    public int Number => number;

    /// <summary>The lowest row that no other pointer had when it landed.</summary>
    public int Row => row;

    public TimeSpan Start { get; } = start;

    public TimeSpan End { get; set; } = start;

    public bool WasCancelled { get; set; }

    public List<Vec2> Points { get; } = [];
}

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

/// <summary>All that happened in a replay, as a plot needs it.</summary>
internal sealed class History
{
    private readonly GestureEngine _engine;
    private readonly Dictionary<long, Stroke> _down = [];
    private readonly Dictionary<Recognizer, (TimeSpan Since, RecognizerStatus Status)> _open = [];

    private History(GestureEngine engine)
    {
        _engine = engine;
        Lanes = new(engine.Root.Subtree().SelectMany(element => element.Recognizers).Select(each => KeyValuePair.Create(each, new Lane())));
        engine.Accepted.Subscribe(accepted => Follow(accepted.Sample));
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

    public List<Stroke> Strokes { get; } = [];

    public OrderedDictionary<Recognizer, Lane> Lanes { get; }

    /// <summary>Each time at which something happened, in order.</summary>
    public List<TimeSpan> Times { get; } = [];

    public static History Of(TracePlayer player, IEnumerable<TraceSample> samples)
    {
        var history = new History(player.Engine);
        using var monitor = new GestureMonitor(player.Engine);
        foreach (var sample in samples)
        {
            history.PassDeadlines(before: sample.Sample.Time);
            player.Play(sample);
            history.Observe();
        }

        player.Engine.CancelPointers();
        history.Observe();
        history.PassDeadlines(before: TimeSpan.MaxValue);
        foreach (var absence in monitor.FindUntouched())
        {
            history.Note(absence);
        }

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
        if (LaneOf(recognizer).Marks is var marks && (marks.Count == 0 || marks[^1] != mark))
        {
            marks.Add(mark);
        }
    }

    // One at a time, so that what each changes is seen at its own time.
    private void PassDeadlines(TimeSpan before)
    {
        while (_engine.NextDeadline is { } deadline && deadline < before)
        {
            _engine.Advance(deadline);
            Observe();
        }
    }

    private void Observe()
    {
        var now = _engine.Now;
        if (Times.Count == 0 || Times[^1] != now)
        {
            Times.Add(now);
        }

        foreach (var (recognizer, (since, status)) in _open)
        {
            if (recognizer.Status != status)
            {
                LaneOf(recognizer).Spans.Add((since, now, status));
                _open.Remove(recognizer);
            }
        }

        foreach (var attempt in _engine.Attempts)
        {
            _open.TryAdd(attempt.Recognizer, (now, attempt.Recognizer.Status));
        }
    }

    private void Follow(PointerSample sample)
    {
        var stroke = _down.GetValueOrDefault(sample.Id);
        if (stroke is not null && sample.Phase is PointerPhase.Move or PointerPhase.Up && stroke.Points[^1] != sample.Position)
        {
            stroke.Points.Add(sample.Position);
        }

        if (stroke is not null && sample.Phase is PointerPhase.Up or PointerPhase.Cancel or PointerPhase.Down or PointerPhase.Hover)
        {
            (stroke.End, stroke.WasCancelled) = (sample.Time, sample.Phase != PointerPhase.Up);
            _down.Remove(sample.Id);
        }

        if (sample.Phase == PointerPhase.Down)
        {
            var row = Enumerable.Range(0, _down.Count + 1).Except(_down.Values.Select(other => other.Row)).First();
            Strokes.Add(_down[sample.Id] = new Stroke(Strokes.Count + 1, row, sample.Time) { Points = { sample.Position } });
        }
    }
}
