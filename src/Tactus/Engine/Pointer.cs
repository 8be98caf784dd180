using System.Runtime.InteropServices;

namespace Tactus;

internal enum PointerRole
{
    /// <summary>Down, from its down to its up or cancel.</summary>
    Contact,

    /// <summary>Over the screen, until it hovers over nothing or is cancelled. It may be a contact meanwhile.</summary>
    Hover,

    /// <summary>A burst of wheel or trackpad samples of one phase, which lifts by falling quiet.</summary>
    Wheel,
}

/// <summary>What can change as a pointer moves.</summary>
internal readonly record struct Reading(TimeSpan Time, Vec2 Position, ModifierKeys Modifiers, double? Pressure, Grip Grip);

/// <summary>What the engine knows of one pointer. Instances are pooled, so none may be kept past its end.</summary>
internal sealed class Pointer
{
    private const int LongestRun = 1024;

    // A move only touches these few values, and not a whole sample.
    private PointerSample _landing;
    private Reading _seen;
    private Reading _reported;
    private double _driftSquared;
    private int _openReports;
    private List<Vec2>? _run;
    private WheelTail _tail;

    public PointerRole Role { get; private set; }

    public long Id => _landing.Id;

    /// <summary>The sample that it landed with; for a wheel, with its latest scroll, scale and turn.</summary>
    public ref readonly PointerSample Landing => ref _landing;

    /// <summary>What recognizers may see of it. Moves of the open frame are not in that yet.</summary>
    public ref readonly Reading Seen => ref _seen;

    /// <summary>How it landed, and where it has been seen since.</summary>
    public PointerSample Sample => _landing with
    {
        Time = _seen.Time,
        Position = _seen.Position,
        Modifiers = _seen.Modifiers,
        Pressure = _seen.Pressure,
        Grip = _seen.Grip,
    };

    /// <summary>The position before the last closed frame.</summary>
    public Vec2 Previous { get; private set; }

    /// <summary>The farthest that the pointer has been from its start.</summary>
    public double Drift => Math.Sqrt(_driftSquared);

    /// <summary>Whether it has reported in the open frame.</summary>
    public bool HasReported => _openReports > 0;

    /// <summary>Whether it reported in the last closed frame.</summary>
    public bool HasMoved { get; private set; }

    /// <summary>After <see cref="KeepRun"/>: each place that it reported in the frame being shown.</summary>
    public ReadOnlySpan<Vec2> Run => CollectionsMarshal.AsSpan(_run);

    public Vec2 ReportedPosition => _reported.Position;

    /// <summary>When a wheel burst ends unless it reports again.</summary>
    public TimeSpan? QuietAt { get; set; }

    /// <summary>The element that it landed on and that element's ancestors, as they were then.</summary>
    public List<GestureElement> Path { get; } = [];

    /// <summary>The recognizers that ended but will take this pointer into their next attempt.</summary>
    public List<Recognizer> KeptBy { get; } = [];

    /// <summary>Who has won it. This outlasts the lift, until the instance is used again.</summary>
    public Tenure Tenure { get; } = new();

    public void Start(PointerRole role, in PointerSample sample)
    {
        Tenure.Renew();
        Role = role;
        _landing = sample;
        _seen = _reported = new(sample.Time, sample.Position, sample.Modifiers, sample.Pressure, sample.Grip);
        (Previous, _driftSquared) = (sample.Position, 0);
        (HasMoved, _openReports) = (false, 0);
        (QuietAt, _run, _tail) = (null, null, default);
    }

    /// <inheritdoc cref="WheelTail.IsEndedBy"/>
    public bool IsBurstEndedBy(in PointerSample sample) => _tail.IsEndedBy(sample.Scroll.Length);

    public void KeepRun() => _run ??= [];

    public void Report(in PointerSample sample)
    {
        if (Role == PointerRole.Wheel)
        {
            _landing = sample with { Position = _landing.Position };
        }

        var away = sample.Position - _landing.Position;
        _reported = new(sample.Time, sample.Position, sample.Modifiers, sample.Pressure, sample.Grip);
        _driftSquared = Math.Max(_driftSquared, away.Dot(away));
        if (_run is not null)
        {
            CollectionsMarshal.SetCount(_run, Math.Min(_openReports, LongestRun));
            _run.Add(sample.Position);
        }

        _openReports++;
    }

    public void CloseFrame()
    {
        Previous = _seen.Position;
        _seen = _reported;
        (HasMoved, _openReports) = (HasReported, 0);
    }

    /// <summary>Keeps it from every recognizer, and from the toolkit's controls, until it lifts.</summary>
    public void Ignore()
    {
        Path.Clear();
        KeptBy.Clear();
        Tenure.Grant(Holder.GestureAlone, Tenure.Term);
    }

    /// <summary>Sets <see cref="Path"/>. It is empty if the target has left the tree since it was hit.</summary>
    public void LandOn(GestureElement? target, GestureElement root)
    {
        Path.Clear();
        for (var element = target; element is not null; element = element.Parent)
        {
            Path.Add(element);
            if (element == root)
            {
                return;
            }
        }

        Path.Clear();
    }
}
