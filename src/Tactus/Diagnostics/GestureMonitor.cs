using Tactus.Signals;

namespace Tactus;

/// <summary>
/// Follows an engine's latest interaction, from a first press until the next after all is quiet, and says what became of each
/// recognizer in it. It is what an inspector shows, and the answer to "why didn't my gesture fire?".
/// </summary>
public sealed class GestureMonitor : IDisposable
{
    private const int PressesKept = 64;
    private const int HandOversKept = 4;
    private const double NearMissPx = 24;

    // Pressed recognizers are stamped with this count. A weak table of them would leave megabytes waiting for finalizers.
    private static long MonitorsBegun;

    private readonly long _ordinal = Interlocked.Increment(ref MonitorsBegun);
    private readonly GestureEngine _engine;
    private readonly DisposeBag _subscriptions = new();
    private readonly Relay<GestureMonitor> _changed = new();
    private readonly OrderedDictionary<long, PointerSample> _pointers = [];
    private readonly OrderedDictionary<Recognizer, Outcome> _outcomes = [];
    private readonly Queue<PointerSample> _presses = new();
    private readonly List<HandOver> _handOvers = [];
    private List<Recognizer>? _nearMisses;

    /// <summary>Starts to follow an engine, until it is disposed.</summary>
    public GestureMonitor(GestureEngine engine)
    {
        ArgumentNullException.ThrowIfNull(engine);
        _engine = engine;
        engine.Accepted.Subscribe(Follow).AddTo(_subscriptions);
        engine.Events.Subscribe(e => Note(e.Recognizer, new(Event: e))).AddTo(_subscriptions);
        engine.Failures.Subscribe(failure => Note(failure.Recognizer, new(Failure: failure))).AddTo(_subscriptions);
        engine.Absences.Subscribe(absence => Note(absence.Recognizer, new(Absence: absence))).AddTo(_subscriptions);
        engine.HandOvers.Subscribe(Note).AddTo(_subscriptions);
    }

    /// <summary>The latest sample of each pointer that is down.</summary>
    public IReadOnlyList<PointerSample> Pointers => _pointers.Values;

    /// <summary>The recognizers under the interaction's pointers, the deepest first.</summary>
    public IReadOnlyList<Recognizer> Recognizers => _outcomes.Keys;

    /// <summary>The recognizers that the latest press missed by 24 px or less, or that another element covered.</summary>
    public IReadOnlyList<Recognizer> NearMisses => _nearMisses ??= _presses.Count == 0 ? [] :
        [.. RecognizersIn(_engine.Root).Where(other => !_outcomes.ContainsKey(other) && Distance(other, _presses.Last()) <= NearMissPx)];

    /// <summary>The interaction's last four hand-overs from one mover to another, the oldest first.</summary>
    public IReadOnlyList<HandOver> HandOvers => _handOvers;

    /// <summary>Emits when any of this may have changed. The engine is still at work then, so read it at the next frame.</summary>
    public Signal<GestureMonitor> Changed => _changed;

    /// <summary>The latest event of a recognizer in this interaction, unless it has failed since.</summary>
    public GestureEvent? LastEvent(Recognizer recognizer) => _outcomes.GetValueOrDefault(recognizer).Event;

    /// <summary>The failure that a recognizer ended with in this interaction, if it did.</summary>
    public GestureFailure? LastFailure(Recognizer recognizer) => _outcomes.GetValueOrDefault(recognizer).Failure;

    /// <summary>Where any recognizer stands, in words such as <c>failed: moved 14 px, limit 10</c> or <c>waiting for double</c>.</summary>
    public string Explain(Recognizer recognizer)
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        return (recognizer.Status, _outcomes.GetValueOrDefault(recognizer)) switch
        {
            (RecognizerStatus.Undecided, _) => "undecided",
            (RecognizerStatus.Waiting, _) => $"waiting for {recognizer.Attempts[0].LastHeldBy}",
            (RecognizerStatus.Active, _) => "active",
            (_, { Event.State: GestureState.Recognized }) => "recognized",
            (_, { Event.Cancellation: { } cause }) => $"cancelled: {cause}",
            (_, { Event.Recognizer.IsNative: true }) => "won",
            (_, { Event: not null }) => "ended",
            (_, { Failure: { } failure }) => $"failed: {failure.Cause}",
            (_, { Absence: { } absence }) => $"took no part: {absence.Cause}",
            _ when _outcomes.ContainsKey(recognizer) || _presses.Count == 0 => "idle",
            _ => $"took no part: {Missed(recognizer, _presses.Last()).Cause}",
        };
    }

    /// <summary>The tree's recognizers that no pointer has been on since this monitor began, each with the nearest recent press.</summary>
    public IEnumerable<GestureAbsence> FindUntouched() => _presses.Count == 0 ? [] : RecognizersIn(_engine.Root)
        .Where(recognizer => recognizer.PressStamp < _ordinal)
        .Select(recognizer => Missed(recognizer, _presses.MinBy(press => Distance(recognizer, press))));

    /// <summary>A line for each of <see cref="Recognizers"/> and <see cref="HandOvers"/>.</summary>
    public override string ToString() => string.Join(
        '\n', Recognizers.Select(recognizer => $"{recognizer} {Explain(recognizer)}").Concat(_handOvers.Select(each => each.ToString())));

    /// <summary>Stops following.</summary>
    public void Dispose() => _subscriptions.Dispose();

    private static IEnumerable<Recognizer> RecognizersIn(GestureElement element) =>
        element.Subtree().SelectMany(each => each.Recognizers).Where(recognizer => recognizer is not (NativeRecognizer or HoverRecognizer));

    private static double Distance(Recognizer recognizer, PointerSample press) => recognizer.Element!.Bounds.DistanceTo(press.Position);

    private static GestureAbsence Missed(Recognizer recognizer, PointerSample press) =>
        new() { Recognizer = recognizer, Reason = AbsenceReason.NotUnderPointer, Sample = press };

    private void Follow(AcceptedSample accepted)
    {
        var sample = accepted.Sample;
        if (sample.NeedsTarget && sample.Phase != PointerPhase.Hover)
        {
            if (_engine.IsBetweenGestures)
            {
                _outcomes.Clear();
                _handOvers.Clear();
            }

            _nearMisses = null;
            _presses.Enqueue(sample);
            if (_presses.Count > PressesKept)
            {
                _presses.Dequeue();
            }

            for (var element = accepted.Target; element is not null; element = element.Parent)
            {
                foreach (var recognizer in element.Recognizers)
                {
                    _outcomes.TryAdd(recognizer, default);
                    recognizer.PressStamp = Interlocked.Read(ref MonitorsBegun);
                }
            }
        }

        if (sample.Phase == PointerPhase.Down || (sample.Phase == PointerPhase.Move && _pointers.ContainsKey(sample.Id)))
        {
            _pointers[sample.Id] = sample;
        }
        else if (sample.Phase is PointerPhase.Up or PointerPhase.Cancel or PointerPhase.Hover)
        {
            _pointers.Remove(sample.Id);
        }

        _changed.Emit(this);
    }

    private void Note(HandOver handOver)
    {
        _handOvers.Add(handOver);
        _handOvers.RemoveRange(0, Math.Max(0, _handOvers.Count - HandOversKept));
        _changed.Emit(this);
    }

    private void Note(Recognizer recognizer, Outcome outcome)
    {
        // That a further pointer passed it by says less than what became of its attempt.
        if (_outcomes.TryGetValue(recognizer, out var earlier) && (outcome.Absence is null || earlier is { Event: null, Failure: null }))
        {
            _outcomes[recognizer] = outcome;
            _changed.Emit(this);
        }
    }

    private readonly record struct Outcome(GestureEvent? Event = null, GestureFailure? Failure = null, GestureAbsence? Absence = null);
}
