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

/// <summary>What the engine knows of one pointer. Instances are pooled, so none may be kept past its end.</summary>
internal sealed class Pointer
{
    private PointerSample _reported;
    private Vec2 _start;

    public PointerRole Role { get; private set; }

    /// <summary>The latest sample that recognizers may see. Moves of the open frame are not in it yet.</summary>
    public PointerSample Sample { get; private set; }

    /// <summary>The position before the last closed frame.</summary>
    public Vec2 Previous { get; private set; }

    /// <summary>The farthest that the pointer has been from its start.</summary>
    public double Drift { get; private set; }

    /// <summary>Whether it has reported in the open frame.</summary>
    public bool HasReported { get; private set; }

    /// <summary>Whether it reported in the last closed frame.</summary>
    public bool HasMoved { get; private set; }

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
        Sample = _reported = sample;
        Previous = _start = sample.Position;
        Drift = 0;
        HasReported = HasMoved = false;
        QuietAt = null;
    }

    public void Report(in PointerSample sample)
    {
        _reported = sample;
        Drift = Math.Max(Drift, (sample.Position - _start).Length);
        HasReported = true;
    }

    public void CloseFrame()
    {
        Previous = Sample.Position;
        Sample = _reported;
        HasMoved = HasReported;
        HasReported = false;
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
