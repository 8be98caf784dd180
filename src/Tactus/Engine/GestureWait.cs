namespace Tactus;

/// <summary>A claim that was held until another recognizer was decided.</summary>
public readonly record struct GestureWait
{
    /// <summary>Who waited.</summary>
    public Recognizer Recognizer { get; init; }

    /// <summary>Whom it waited for; the last, if there were several.</summary>
    public Recognizer WaitedFor { get; init; }

    /// <summary>When the wait was over.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>How long it took.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>A sentence such as <c>single waited 300 ms for double</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Recognizer} waited {Duration.TotalMilliseconds:0.#} ms for {WaitedFor}");
}
