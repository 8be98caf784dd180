using Tactus.Signals;
using Tactus.Traces;

namespace Tactus.Testing;

/// <summary>
/// Keeps all that an engine says, from a saved trace or a <see cref="Hand"/>, and makes assertions that fail with the
/// explanation. It works with any test framework.
/// </summary>
public sealed class GestureLog : IDisposable
{
    private const int MostLinesShown = 200;

    private readonly GestureEngine _engine;
    private readonly GestureMonitor _monitor;
    private readonly DisposeBag _subscriptions = new();
    private readonly List<GestureEvent> _events = [];
    private readonly List<(Recognizer About, string Text)> _lines = [];

    /// <summary>Starts to listen to an engine.</summary>
    /// <param name="engine">The engine: one of your own, or a window's.</param>
    /// <param name="clock">The clock that <see cref="Play(string)"/> advances. Give it to a host too, to see motion.</param>
    public GestureLog(GestureEngine engine, ManualClock? clock = null)
    {
        ArgumentNullException.ThrowIfNull(engine);
        (_engine, Clock, _monitor) = (engine, clock ?? new ManualClock(engine), new GestureMonitor(engine).AddTo(_subscriptions));
        engine.Events.Subscribe(Add).AddTo(_subscriptions);
        engine.Failures.Subscribe(failure => _lines.Add((failure.Recognizer, failure.ToString()))).AddTo(_subscriptions);
        engine.Waits.Subscribe(wait => _lines.Add((wait.Recognizer, wait.ToString()))).AddTo(_subscriptions);
        engine.Absences.Subscribe(absence => _lines.Add((absence.Recognizer, absence.ToString()))).AddTo(_subscriptions);
    }

    /// <summary>The clock.</summary>
    public ManualClock Clock { get; }

    /// <summary>Every event so far.</summary>
    public IReadOnlyList<GestureEvent> Events => _events;

    /// <summary>Plays a trace file's samples, from now on and to their end, against the engine's own recognizers.</summary>
    /// <exception cref="TraceFormatException">The file is no valid trace.</exception>
    public GestureLog Play(string path)
    {
        using var file = File.OpenRead(path);
        return Play(file, path);
    }

    /// <inheritdoc cref="Play(string)"/>
    public GestureLog Play(Stream trace, string name = "trace")
    {
        new TracePlayer(_engine).PlayToEnd(OnTheClock(new TraceReader(trace, name).ReadSamples()));
        return this;
    }

    /// <summary>Asserts that a recognizer was recognized or began once, and returns this log.</summary>
    /// <exception cref="GestureAssertionException">It was not. The message says why.</exception>
    public GestureLog AssertFired(Recognizer recognizer) => AssertFired(recognizer, 1);

    /// <inheritdoc cref="AssertFired(Recognizer)"/>
    public GestureLog AssertFired(string name) => AssertFired(name, 1);

    /// <summary>Asserts that a recognizer was recognized or began so many times, and returns this log.</summary>
    /// <exception cref="GestureAssertionException">It was not. The message says why.</exception>
    public GestureLog AssertFired(Recognizer recognizer, int times)
    {
        ArgumentNullException.ThrowIfNull(recognizer);
        return AssertFired(recognizer.ToString(), other => other == recognizer, times);
    }

    /// <summary>Asserts that the recognizers of a name were recognized or began so many times, and returns this log.</summary>
    /// <exception cref="GestureAssertionException">They were not, or there is none of that name. The message says why.</exception>
    public GestureLog AssertFired(string name, int times) =>
        AllLines().Any(line => line.About.Name == name) || Has(_engine.Root, name)
            ? AssertFired(name, recognizer => recognizer.Name == name, times)
            : throw new GestureAssertionException($"No recognizer is named '{name}'.\n\n{this}");

    /// <summary>All that happened, a sentence a line, as <c>tactus replay --explain</c> words it.</summary>
    public override string ToString() => Join(AllLines());

    /// <summary>Stops listening.</summary>
    public void Dispose() => _subscriptions.Dispose();

    private static bool Has(GestureElement element, string name) =>
        element.Recognizers.Any(recognizer => recognizer.Name == name) || element.Children.Any(child => Has(child, name));

    private static string Times(int count) => count == 1 ? "once" : $"{count} times";

    private static string Join(IEnumerable<(Recognizer About, string Text)> lines) =>
        string.Join('\n',
            lines.Take(MostLinesShown + 1).Select((line, i) => i < MostLinesShown ? $"  {line.Text}" : "  …").DefaultIfEmpty("  nothing"));

    private IEnumerable<(Recognizer About, string Text)> AllLines() =>
        _lines.Concat(_monitor.FindUntouched().Select(absence => (absence.Recognizer, absence.ToString())));

    private GestureLog AssertFired(string name, Func<Recognizer, bool> match, int times)
    {
        var count = _events.Count(e => match(e.Recognizer) && e.State is GestureState.Recognized or GestureState.Began);
        return count == times ? this : throw new GestureAssertionException(
            $"Expected {name} to fire {Times(times)}, but it fired {Times(count)}:\n"
            + $"{Join(AllLines().Where(line => match(line.About)))}\n\nAll that happened:\n{this}");
    }

    private void Add(GestureEvent e)
    {
        _events.Add(e);
        if (e.State != GestureState.Changed)
        {
            var state = e.State.ToString().ToLowerInvariant();
            _lines.Add((e.Recognizer, FormattableString.Invariant($"{e.Recognizer} {state} at {e.Time.TotalMilliseconds:0.#} ms")));
        }
    }

    private IEnumerable<TraceSample> OnTheClock(IEnumerable<TraceSample> samples)
    {
        TimeSpan? shift = null;
        foreach (var line in samples)
        {
            shift ??= (_engine.Now > Clock.Now ? _engine.Now : Clock.Now) - line.Sample.Time;
            var time = line.Sample.Time + shift.Value;
            if (time > Clock.Now)
            {
                Clock.Advance(time - Clock.Now);
            }

            yield return line with { Sample = line.Sample with { Time = time } };
        }
    }
}

/// <summary>An assertion of a <see cref="GestureLog"/> that does not hold.</summary>
/// <param name="message">What was expected, and the explanation.</param>
public sealed class GestureAssertionException(string message) : Exception(message);
