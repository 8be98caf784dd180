using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>
/// Performs requests as a driver would. The nth actions of all sources start together as one tick, which lasts as long as the
/// longest of them. Pointers and keys keep their state from one request to the next.
/// </summary>
internal sealed class ActionPlayer(double scale, Action<string> warn)
{
    private const int MostSources = 1024;
    private const int ElementSpacing = 200;
    private const long WheelId = 0;

    // Long enough that the taps of two requests are not one double tap.
    private static readonly TimeSpan RequestGap = TimeSpan.FromSeconds(1);

    private readonly Dictionary<string, ActionPointer> _pointers = [];
    private readonly Dictionary<string, Vec2> _elements = [];
    private readonly HashSet<string> _warned = [];
    private ModifierKeys _modifiers;
    private TimeSpan _now;
    private long _lastId;
    private bool _hasPlayed;
    private bool _wasCutShort;

    public bool HasSamples { get; private set; }

    public IEnumerable<PointerSample> Play(ActionRequest request)
    {
        if (request.Sources.Count > MostSources)
        {
            throw request.Sources[MostSources].Error($"a request has more than the limit of {MostSources} input sources");
        }

        // What the lost actions did with the pointers is unknown, so none goes on into the next request.
        var ended = _wasCutShort || request.IsRelease ? Reset(_wasCutShort ? PointerPhase.Cancel : PointerPhase.Up) : [];
        var ticks = from steps in request.Steps
                    from step in steps.Index()
                    group step.Item by step.Index;
        _wasCutShort = request.IsCutShort;
        return request.IsRelease ? ended : ended.Concat(StartRequest()).Concat(ticks.SelectMany(PlayTick));
    }

    private List<PointerSample> Reset(PointerPhase lift)
    {
        var lifts = _pointers.Values.Reverse().SelectMany(pointer => pointer.Reset(lift, _now))
            .Select(sample => sample with { Modifiers = _modifiers }).ToList();
        _modifiers = ModifierKeys.None;
        return lifts;
    }

    private IEnumerable<PointerSample> StartRequest()
    {
        if (_hasPlayed)
        {
            WarnOnce("there are several requests, so a second is assumed between them, or no time while a pointer is down");
            _now += _pointers.Values.Any(pointer => pointer.IsDown) ? TimeSpan.Zero : RequestGap;
        }

        _hasPlayed = true;

        // Some clients name their sources afresh in every request, and a long log must not pile them up.
        foreach (var (name, pointer) in _pointers.Where(each => _pointers.Count > TraceReader.MostPointersDown && !each.Value.IsDown))
        {
            _pointers.Remove(name);
            yield return pointer.Sample(_now, PointerPhase.Cancel);
        }
    }

    private IEnumerable<PointerSample> PlayTick(IEnumerable<Step> tick)
    {
        var (start, length) = (_now, tick.Max(step => step.Duration) ?? TimeSpan.Zero);
        _now += length;
        if (_now.Ticks > PointerSample.LargestTimeTicks - RequestGap.Ticks)
        {
            throw tick.MaxBy(step => step.Duration)!.Action.Error("the actions last longer than the limit of 10,000 years");
        }

        var samples = new List<PointerSample>();
        foreach (var step in tick)
        {
            foreach (var sample in Perform(step, start, step.Duration ?? length))
            {
                samples.Add(sample.FindFault() is { } fault ? throw step.Action.Error(fault) : sample with { Modifiers = _modifiers });
            }
        }

        HasSamples |= samples.Count > 0;

        // A key that a later source presses in this tick is down for all of a move but its start.
        return samples.Select(each => each.Time > start ? each with { Modifiers = _modifiers } : each).OrderBy(each => each.Time);
    }

    private IEnumerable<PointerSample> Perform(Step step, TimeSpan start, TimeSpan duration)
    {
        switch (step.Type)
        {
            case ActionType.Pause: return [];
            case ActionType.KeyDown: _modifiers |= step.Modifier; return [];
            case ActionType.KeyUp: _modifiers &= ~step.Modifier; return [];
            case ActionType.Scroll: return Scroll(step, start, duration);
        }

        var pointer = PointerOf(step);
        pointer.Pressure = step.Pressure ?? pointer.Pressure;
        return step.Type switch
        {
            ActionType.PointerMove => pointer.Move(TargetOf(step, pointer.Position), start, duration),
            ActionType.PointerCancel => pointer.Cancel(start),
            _ => UseButton(step, pointer, start),
        };
    }

    private IEnumerable<PointerSample> UseButton(Step step, ActionPointer pointer, TimeSpan time)
    {
        if (step.ButtonOf(pointer.Kind) is not { } button)
        {
            WarnOnce("buttons other than 0, 1 and 2 are left out");
            return [];
        }

        if (step.Type == ActionType.PointerDown && !pointer.HasMoved)
        {
            WarnOnce("a pointer goes down before any move has given it a position, so it lands at (0, 0)");
        }

        return step.Type == ActionType.PointerUp ? pointer.Release(button, time)
            : pointer.IsDown || _pointers.Values.Count(each => each.IsDown) < TraceReader.MostPointersDown ? pointer.Press(button, time)
            : throw step.Action.Error($"more pointers are down at once than the limit of {TraceReader.MostPointersDown}");
    }

    private IEnumerable<PointerSample> Scroll(Step step, TimeSpan start, TimeSpan duration)
    {
        // WebDriver says how far the view moves, and a sample how far the content does.
        var (position, total, sent) = (TargetOf(step, Vec2.Zero), -step.Delta / scale, Vec2.Zero);
        foreach (var (time, reached) in Glide.Along(Vec2.Zero, total, start, duration))
        {
            (var delta, sent) = (Glide.Round(reached - sent), reached);
            yield return new(time, PointerPhase.Scroll, WheelId, position) { Kind = PointerKind.Mouse, Scroll = delta };
        }
    }

    private ActionPointer PointerOf(Step step)
    {
        var pointer = _pointers.GetValueOrDefault(step.Name) ?? (_pointers[step.Name] = new ActionPointer(++_lastId));
        pointer.Kind = step.Kind ?? pointer.Kind;
        return pointer;
    }

    private Vec2 TargetOf(Step step, Vec2 pointer)
    {
        if (step.MissingCoordinate is { } missing)
        {
            WarnOnce($"'{missing}' is missing from a position, so 0 is assumed");
        }

        var origin = step.Origin switch { "viewport" => Vec2.Zero, "pointer" => pointer, var element => CentreOf(element) };
        return origin + (step.Offset / scale);
    }

    private Vec2 CentreOf(string element)
    {
        WarnOnce($"the actions do not say where their elements are, so each is placed {ElementSpacing} pixels below the one before");
        if (_elements.Count == MostSources && !_elements.ContainsKey(element))
        {
            _elements.Clear();
        }

        _elements.TryAdd(element, (ElementSpacing, ElementSpacing * (_elements.Count + 1)));
        return _elements[element];
    }

    private void WarnOnce(string text)
    {
        if (_warned.Add(text))
        {
            warn(text);
        }
    }
}
