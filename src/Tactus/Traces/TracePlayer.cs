namespace Tactus.Traces;

/// <summary>Plays the samples of a trace into an engine, as fast as it takes them. Subscribe to the engine first.</summary>
public sealed class TracePlayer
{
    private readonly Scene? _ownScene;
    private readonly Dictionary<string, GestureElement?> _named = [];

    /// <summary>Plays a trace in its own scene, which follows the changes that the trace records.</summary>
    public TracePlayer(Scene scene)
        : this((scene ?? throw new ArgumentNullException(nameof(scene))).CreateEngine()) => _ownScene = scene;

    /// <summary>Plays a trace in another tree. A target that does not name exactly one of its elements gives way to a hit test.</summary>
    public TracePlayer(GestureEngine engine)
    {
        ArgumentNullException.ThrowIfNull(engine);
        Engine = engine;
    }

    /// <summary>The engine that takes the samples.</summary>
    public GestureEngine Engine { get; }

    /// <summary>Plays every sample, and then calls <see cref="Finish"/>, even if a line turns out to be bad.</summary>
    /// <exception cref="TraceFormatException">A line is not valid.</exception>
    public void PlayToEnd(IEnumerable<TraceSample> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        try
        {
            foreach (var sample in samples)
            {
                Play(sample);
            }
        }
        finally
        {
            Finish();
        }
    }

    /// <summary>Plays one sample.</summary>
    /// <exception cref="TraceFormatException">Its line names an element that the trace's own scene lacks.</exception>
    public void Play(TraceSample sample)
    {
        if (sample.StartsFrame || (sample.Line is not null && sample.Sample.Time > Engine.Now))
        {
            Engine.Advance(sample.Sample.Time);
        }

        if (_ownScene is not null && sample.Line is { } line)
        {
            Engine.Settings = line["settings"] is { } settings ? SettingsJson.Read(settings) : Engine.Settings;
            if (line["elements"] is { } elements)
            {
                _ownScene.Update(elements);
            }

            foreach (var handOver in line["handOvers"] is { } list ? HandOverJson.Read(list, _ownScene) : [])
            {
                Engine.Report(handOver);
            }
        }

        if (sample.Target is null)
        {
            Engine.Send(sample.Sample);
        }
        else
        {
            Engine.Send(sample.Sample, FindTarget(sample.Target, sample));
        }
    }

    /// <summary>Ends the trace: cancels the pointers that are left, and lets time run on until no deadline is.</summary>
    public void Finish()
    {
        Engine.CancelPointers();
        while (Engine.NextDeadline is { } deadline)
        {
            Engine.Advance(deadline);
        }
    }

    private GestureElement? FindTarget(string id, TraceSample sample)
    {
        if (id.Length == 0)
        {
            return null;
        }

        if (_ownScene is not null && sample.Line is { } json)
        {
            return _ownScene.FindElement(json.Required("target"));
        }

        // First in any case, since a host may only make elements of its controls as they are hit.
        var hit = Engine.Root.HitTest(sample.Sample.Position);
        return FindNamed(id) ?? hit;
    }

    private GestureElement? FindNamed(string id)
    {
        if (_named.GetValueOrDefault(id)?.IsWithin(Engine.Root) != true)
        {
            _named.Clear();
            foreach (var element in Engine.Root.Subtree().Where(element => element.Name is not null))
            {
                _named[element.Name!] = _named.ContainsKey(element.Name!) ? null : element;
            }
        }

        return _named.GetValueOrDefault(id);
    }
}
