namespace Tactus;

/// <summary>How a pen is held, or how much of a finger is down. It is packed, since every move copies it several times.</summary>
internal readonly record struct Grip
{
    private (float X, float Y) Lean { get; init; }

    private (float Width, float Height) Patch { get; init; }

    private bool HasTilt { get; init; }

    private bool HasSize { get; init; }

    public bool IsEraser { get; init; }

    public Vec2? Tilt
    {
        get => HasTilt ? Widen(Lean) : null;
        init => (HasTilt, Lean) = (value is not null, Narrow(value));
    }

    public Vec2? Size
    {
        get => HasSize ? Widen(Patch) : null;
        init => (HasSize, Patch) = (value is not null, Narrow(value));
    }

    public bool HasFaultyTilt => !(Math.Abs(Lean.X) <= 90 && Math.Abs(Lean.Y) <= 90);

    public bool HasFaultySize => Patch is not ( >= 0 and <= 1e6f, >= 0 and <= 1e6f);

    private static (float, float) Narrow(Vec2? value) => ((float)(value?.X ?? 0), (float)(value?.Y ?? 0));

    // Rounded, so that 12.3 comes back as 12.3.
    private static Vec2 Widen((float X, float Y) pair) => (Math.Round(pair.X, 3), Math.Round(pair.Y, 3));
}
