namespace Tactus;

/// <summary>The thresholds of an engine, for each kind of pointer. Immutable: change one with <c>with</c>.</summary>
public sealed record GestureSettings
{
    /// <summary>For fingers.</summary>
    public Thresholds Touch { get; init => field = value ?? throw new ArgumentNullException(nameof(Touch)); } = new();

    /// <summary>For the mouse, whose slop is 4 px by default.</summary>
    public Thresholds Mouse { get; init => field = value ?? throw new ArgumentNullException(nameof(Mouse)); } = new() { Slop = 4 };

    /// <summary>For pens.</summary>
    public Thresholds Pen { get; init => field = value ?? throw new ArgumentNullException(nameof(Pen)); } = new();

    /// <summary>How long a wheel or trackpad is quiet before its gesture ends. 150 ms by default.</summary>
    public TimeSpan WheelTimeout { get; init => field = Check.Delay(value); } = TimeSpan.FromMilliseconds(150);

    /// <summary>
    /// Whether touches are taken for a palm while a pen is down, and for half a second after it was last heard of, as when it
    /// hovers. Those that are down as it comes are cancelled. False by default.
    /// </summary>
    public bool IgnoresTouchNearPen { get; init; }

    /// <summary>The thresholds for one kind of pointer.</summary>
    public Thresholds For(PointerKind kind) => kind switch
    {
        PointerKind.Touch => Touch,
        PointerKind.Mouse => Mouse,
        PointerKind.Pen => Pen,
        _ => throw Check.Refuse(nameof(kind), kind, "a PointerKind"),
    };
}

/// <summary>The limits by which recognizers decide. Distances are logical pixels; "past" means greater than.</summary>
public sealed record Thresholds
{
    /// <summary>A pointer that goes past this is moving, and no longer tapping or holding. 10 px by default.</summary>
    public double Slop { get; init => field = Check.NotNegative(value); } = 10;

    /// <summary>How long after a lift the next tap of a multi-tap can land. 300 ms by default.</summary>
    public TimeSpan MultiTapInterval { get; init => field = Check.Delay(value); } = TimeSpan.FromMilliseconds(300);

    /// <summary>How far from the first tap of a multi-tap the next ones can land. 40 px by default.</summary>
    public double MultiTapDistance { get; init => field = Check.NotNegative(value); } = 40;

    /// <summary>How long a long press is held, unless it has a duration of its own. 500 ms by default.</summary>
    public TimeSpan LongPressDuration { get; init => field = Check.Delay(value); } = TimeSpan.FromMilliseconds(500);

    /// <summary>How far from touch-down a swipe reaches. 50 px by default.</summary>
    public double SwipeDistance { get; init => field = Check.NotNegative(value); } = 50;

    /// <summary>How long after passing slop a swipe has to reach its distance. 200 ms by default.</summary>
    public TimeSpan SwipeTimeout { get; init => field = Check.Delay(value); } = TimeSpan.FromMilliseconds(200);

    /// <summary>How far a swipe can veer from an allowed direction. 30° by default.</summary>
    public double SwipeDegrees { get; init => field = Check.NotNegative(value); } = 30;

    /// <summary>A span that changes past this is a pinch. 16 px by default.</summary>
    public double PinchSlop { get; init => field = Check.NotNegative(value); } = 16;

    /// <summary>A turn past this is a rotation. 5° by default.</summary>
    public double RotateSlopDegrees { get; init => field = Check.NotNegative(value); } = 5;

    /// <summary>
    /// Whether a pinch or a turn that is past its slop must also outweigh what else the fingers have lately done, so that a
    /// wobbling drag is neither. True by default; false leaves the plain thresholds.
    /// </summary>
    public bool WeighsIntent { get; init; } = true;

    /// <summary>How near its edge an edge pan starts. 20 px by default.</summary>
    public double EdgeWidth { get; init => field = Check.NotNegative(value); } = 20;
}
