namespace Tactus.Cli.Recordings;

/// <summary>The kernel's values for <c>ABS_MT_TOOL_TYPE</c>.</summary>
internal enum ToolType
{
    Finger = 0,
    Pen = 1,
    Palm = 2,
    Dial = 10,
}

/// <summary>One axis of a position.</summary>
internal sealed class Coordinate
{
    public int? Value { get; set; }

    /// <summary>What it was before events were lost, or was last guessed to be.</summary>
    public int? Likely { get; set; }

    /// <summary>What stands in for it until the contact ends, as it could not be found out.</summary>
    public int? Guess { get; set; }

    public void Forget() => (Likely, Value) = (Value ?? Likely, null);
}

/// <summary>The axes of one contact. Each is null until it has been reported.</summary>
internal sealed class Slot
{
    public int? TrackingId { get; set; }

    /// <summary>Tells apart touches that were given the same tracking id. A later touch has a greater one.</summary>
    public long Key { get; set; }

    /// <summary>The key that it was last reported with, or null if it was not on the glass then.</summary>
    public long? ReportedKey { get; set; }

    public Coordinate X { get; } = new();

    public Coordinate Y { get; } = new();

    public int? Pressure { get; set; }

    public int? Size { get; set; }

    public ToolType? Tool { get; set; }

    public int? Distance { get; set; }

    public bool HasPosition => X.Value is not null && Y.Value is not null;

    public void ForgetPosition()
    {
        X.Forget();
        Y.Forget();
    }

    public void DropGuesses() => X.Guess = Y.Guess = null;
}
