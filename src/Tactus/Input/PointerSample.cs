namespace Tactus;

/// <summary>One report from a finger, mouse, pen, wheel or trackpad.</summary>
/// <param name="Time">When it happened, from any origin that the host keeps to, within 10,000 years of it.</param>
/// <param name="Phase">What happened.</param>
/// <param name="Id">Tells apart the pointers that exist at one time, of whatever kind. An id may be used again after its lift.</param>
/// <param name="Position">Where, in logical pixels in the root's space, within 10¹² of the origin.</param>
public readonly record struct PointerSample(TimeSpan Time, PointerPhase Phase, long Id, Vec2 Position)
{
    // Far beyond any screen or clock, and small enough that no sum or square of such values overflows.
    private const double LargestValue = 1e12;
    internal const long LargestTimeTicks = 10_000 * 365 * TimeSpan.TicksPerDay;

    private const double ScrollPerDoublingPx = 200;

    /// <summary>The device. Touch by default.</summary>
    public PointerKind Kind { get; init; }

    /// <summary>The button, which counts on a down. Primary by default.</summary>
    public PointerButton Button { get; init; }

    /// <summary>The modifier keys that are held.</summary>
    public ModifierKeys Modifiers { get; init; }

    /// <summary>From 0 to 1, or null where the device does not report it.</summary>
    public double? Pressure { get; init; }

    /// <summary>How far a pen leans to the right and towards the user, each from -90° to 90°, or null where that is not reported.</summary>
    public Vec2? Tilt { get => Grip.Tilt; init => Grip = Grip with { Tilt = value }; }

    /// <summary>Whether it is a pen's eraser.</summary>
    public bool IsEraser { get => Grip.IsEraser; init => Grip = Grip with { IsEraser = value }; }

    /// <summary>The width and height of what touches, in pixels, or null where that is not reported.</summary>
    public Vec2? ContactSize { get => Grip.Size; init => Grip = Grip with { Size = value }; }

    /// <summary>For <see cref="PointerPhase.Cancel"/>: why, if the host knows more than that the pointer was taken away.</summary>
    public CancelReason CancelReason { get; init; }

    /// <summary>For <see cref="PointerPhase.Scroll"/>: how far the content should move, in pixels, as if dragged.</summary>
    public Vec2 Scroll { get; init; }

    /// <summary>For <see cref="PointerPhase.Magnify"/>: the positive factor since the last sample.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>For <see cref="PointerPhase.Rotate"/>: the clockwise turn since the last sample.</summary>
    public double Degrees { get; init; }

    internal Grip Grip { get; init; }

    /// <summary>Whether it matters which element this sample is over. The other phases follow their pointer.</summary>
    internal bool NeedsTarget => Phase is not (PointerPhase.Move or PointerPhase.Up or PointerPhase.Cancel);

    /// <summary>Reads a scroll with Control held as the magnification that it stands for.</summary>
    internal PointerSample AsWheelMeans() => Phase == PointerPhase.Scroll && (Modifiers & ModifierKeys.Control) != 0
        ? this with { Phase = PointerPhase.Magnify, Scale = ScaleForScroll(Scroll) }
        : this;

    internal static double ScaleForScroll(Vec2 scroll) => Math.Pow(2, Math.Clamp(scroll.Y / ScrollPerDoublingPx, -8, 8));

    internal void ThrowIfFaulty(string parameterName)
    {
        if (FindFault() is { } fault)
        {
            throw new ArgumentException($"The sample is refused: {fault}.", parameterName);
        }
    }

    /// <summary>Says what makes this sample unusable, or returns null.</summary>
    internal string? FindFault() => this switch
    {
        _ when !InRange(Position) => Fault("position", Position),
        { Time.Ticks: < -LargestTimeTicks or > LargestTimeTicks } => Fault("time", Time, "within 10,000 years of zero"),
        { Phase: < PointerPhase.Down or > PointerPhase.Rotate } => Fault("phase", Phase, "a PointerPhase"),
        { Kind: < PointerKind.Touch or > PointerKind.Pen } => Fault("kind", Kind, "a PointerKind"),
        { Button: < PointerButton.Primary or > PointerButton.Middle } => Fault("button", Button, "a PointerButton"),
        { Pressure: not (null or (>= 0 and <= 1)) } => Fault("pressure", Pressure, "from 0 to 1"),
        { Grip.HasFaultyTilt: true } => Fault("tilt", Tilt, "from -90 to 90"),
        { Grip.HasFaultySize: true } => Fault("contact size", ContactSize, "from 0 to 1e6"),
        { CancelReason: < CancelReason.PointerCancelled or > CancelReason.Palm } =>
            Fault("cancel reason", CancelReason, "PointerCancelled, Scrolled, InputLost or Palm"),
        { Phase: PointerPhase.Scroll } when !InRange(Scroll) => Fault("scroll", Scroll),
        { Phase: PointerPhase.Magnify, Scale: not (> 0 and <= LargestValue) } => Fault("scale", Scale, "above 0 and at most 1e12"),
        { Phase: PointerPhase.Rotate } when !InRange(Degrees) => Fault("turn", Degrees),
        _ => null,
    };

    private static bool InRange(Vec2 vector) => InRange(vector.X) && InRange(vector.Y);

    private static bool InRange(double value) => Math.Abs(value) <= LargestValue;

    private string Fault(string name, object? value, string rule = "finite and within 1e12 of zero") =>
        FormattableString.Invariant($"the {name} of pointer {Id} is {value}, but must be {rule}");
}
