namespace Tactus;

/// <summary>What a <see cref="GestureEvent"/> reports. Every began is followed by exactly one ended or cancelled.</summary>
public enum GestureState
{
    /// <summary>A discrete gesture was made.</summary>
    Recognized,

    /// <summary>A continuous gesture started.</summary>
    Began,

    /// <summary>Its pointers moved, or one came or went.</summary>
    Changed,

    /// <summary>The user finished it.</summary>
    Ended,

    /// <summary>It was cut short, and what it did should be undone.</summary>
    Cancelled,
}

/// <summary>
/// A gesture at one moment. Positions are logical pixels in the root's space. Totals run from touch-down and do not jump
/// when a finger comes or goes; steps run from the gesture's last event and add up to the totals.
/// What a recognizer does not measure keeps its neutral value.
/// </summary>
public readonly record struct GestureEvent()
{
    /// <summary>Whose event it is.</summary>
    public Recognizer Recognizer { get; init; } = null!;

    /// <summary>What happened.</summary>
    public GestureState State { get; init; }

    /// <summary>When it was delivered, which for a held claim is later than the gesture.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>Where the gesture is: under its finger, or amid those it began with, and carried along with them from there.</summary>
    public Vec2 Position { get; init; }

    /// <summary>Where the gesture touched down.</summary>
    public Vec2 StartPosition { get; init; }

    /// <summary>The centroid of the fingers down now, or the cursor for a wheel: the point to scale and turn about.</summary>
    public Vec2 Focus { get; init; }

    /// <summary>How far the fingers have moved.</summary>
    public Vec2 Translation { get; init; }

    /// <summary>How far they moved since the last event.</summary>
    public Vec2 TranslationStep { get; init; }

    /// <summary>Pixels a second, for long presses, pans, swipes, transforms and custom gestures. Zero once the fingers rest.</summary>
    public Vec2 Velocity { get; init; }

    /// <summary>The factor by which the fingers have spread. Always finite and above zero.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The factor since the last event.</summary>
    public double ScaleStep { get; init; } = 1;

    /// <summary>How far the fingers have turned, clockwise on screen. Two turns are 720.</summary>
    public double Degrees { get; init; }

    /// <summary>How far they turned since the last event.</summary>
    public double DegreesStep { get; init; }

    /// <summary>How many pointers make the gesture. An ending counts the one whose lift caused it.</summary>
    public int PointerCount { get; init; }

    /// <summary>The device of the latest pointer to land.</summary>
    public PointerKind Kind { get; init; }

    /// <summary>Whether a wheel or trackpad drives it, and no pointer is down.</summary>
    public bool IsWheel { get; init; }

    /// <summary>The button of the latest pointer to land.</summary>
    public PointerButton Button { get; init; }

    /// <summary>The modifier keys in the latest sample.</summary>
    public ModifierKeys Modifiers { get; init; }

    /// <summary>The pressure in the latest sample, from 0 to 1, if the device reports it.</summary>
    public double? Pressure { get; init; }

    /// <inheritdoc cref="PointerSample.Tilt"/>
    public Vec2? Tilt { get => Grip.Tilt; init => Grip = Grip with { Tilt = value }; }

    /// <inheritdoc cref="PointerSample.IsEraser"/>
    public bool IsEraser { get => Grip.IsEraser; init => Grip = Grip with { IsEraser = value }; }

    /// <inheritdoc cref="PointerSample.ContactSize"/>
    public Vec2? ContactSize { get => Grip.Size; init => Grip = Grip with { Size = value }; }

    /// <summary>For <see cref="GestureState.Cancelled"/>: why.</summary>
    public Cancellation? Cancellation { get; init; }

    /// <summary>For a shape recognizer: the drawing, and what it was taken for.</summary>
    public ShapeMatch? Shape { get; init; }

    internal Grip Grip { get; init; }

    /// <summary>The way that <see cref="Translation"/> mostly points, or none while it is zero.</summary>
    public Directions Direction => Compass.Nearest(Translation);

    /// <summary><see cref="Position"/> in an element's own space, as that element lies now.</summary>
    public Vec2 PositionIn(GestureElement element)
    {
        ArgumentNullException.ThrowIfNull(element);
        return element.FromRoot(Position);
    }

    /// <summary><see cref="Translation"/> along an element's own axes, as that element lies now.</summary>
    public Vec2 TranslationIn(GestureElement element) => PositionIn(element) - element.FromRoot(Position - Translation);
}
