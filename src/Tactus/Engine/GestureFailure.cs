namespace Tactus;

/// <summary>Why an attempt came to nothing.</summary>
public enum FailureReason
{
    /// <summary>A pointer moved, or landed, too far away.</summary>
    MovedTooFar,

    /// <summary>The pointers lifted before the gesture was made.</summary>
    LiftedEarly,

    /// <summary>The gesture was not made in time.</summary>
    TimedOut,

    /// <summary>More pointers landed than the gesture takes. The recognizer sits out until all on its element have lifted.</summary>
    TooManyPointers,

    /// <summary>Fewer pointers landed than the gesture takes.</summary>
    TooFewPointers,

    /// <summary>The movement went another way.</summary>
    WrongDirection,

    /// <summary>Another recognizer won: see <see cref="GestureFailure.Winner"/>.</summary>
    LostTo,

    /// <summary><see cref="Recognizer.ShouldBegin"/> refused.</summary>
    Vetoed,

    /// <summary>The recognizer was disabled.</summary>
    Disabled,

    /// <summary>A pointer was cancelled, the recognizer or its element was removed, or its leader is over.</summary>
    Cancelled,

    /// <summary>The drawing is none of the shapes that were taught.</summary>
    NoMatch,
}

/// <summary>A value that decided a failure, and the limit that it was held against.</summary>
/// <param name="Label">The words that lead up to the value, such as "moved".</param>
/// <param name="Value">What was measured.</param>
/// <param name="Limit">What was allowed or needed.</param>
/// <param name="Unit">The unit of both, such as "px".</param>
public readonly record struct Measurement(string Label, double Value, double Limit, string Unit)
{
    /// <summary>For a value that was past its limit and still not enough: how far the fingers moved meanwhile.</summary>
    internal double? Amid { get; init; }

    /// <summary>Formats as <c>moved 14 px, limit 10</c> or <c>had 1 pointer, needs 2</c>, the same in every culture.</summary>
    public override string ToString()
    {
        // Enough digits to tell the two apart.
        var shown = Math.Round(Value, Math.Abs(Value - Limit) < 0.1 ? 4 : 1);
        var limit = Value == Limit ? string.Empty : FormattableString.Invariant($", {(Value > Limit ? "limit" : "needs")} {Limit:0.##}");
        limit = Amid is not { } distance ? limit
            : distance > Limit ? FormattableString.Invariant($" while the fingers moved {distance:0}")
            : ", amid other movement that outweighed it";
        return FormattableString.Invariant($"{Label} {shown:0.####} {Unit}{limit}");
    }

    /// <summary>How far a movement is from the nearest allowed direction, held against a limit.</summary>
    internal static Measurement Veer(Vec2 movement, Directions allowed, double limitDegrees)
    {
        var label = Compass.Nearest(movement) switch
        {
            Directions.Left => "went left, off course by",
            Directions.Right => "went right, off course by",
            Directions.Up => "went up, off course by",
            _ => "went down, off course by",
        };
        return new(label, Compass.DegreesOff(movement, allowed), limitDegrees, "degrees");
    }
}

/// <summary>An attempt that came to nothing, and why.</summary>
public readonly record struct GestureFailure
{
    /// <summary>Who failed.</summary>
    public Recognizer Recognizer { get; init; }

    /// <summary>When.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>Why.</summary>
    public FailureReason Reason { get; init; }

    /// <summary>The measured value and its limit, where there is one.</summary>
    public Measurement? Measurement { get; init; }

    /// <summary>Who won instead, for <see cref="FailureReason.LostTo"/>.</summary>
    public Recognizer? Winner { get; init; }

    /// <summary>The leader that took this follower down with it, whose reason the failure then repeats.</summary>
    public Recognizer? Leader { get; init; }

    /// <summary>A sentence such as <c>tap failed at 120 ms: moved 14 px, limit 10</c>.</summary>
    public override string ToString() =>
        this is { Winner: { } winner, Leader: null }
            ? FormattableString.Invariant(
                $"{Recognizer} lost to {winner}{Advice.OnLosing(Recognizer, winner, Defeat)} (at {Time.TotalMilliseconds:0.#} ms)")
            : FormattableString.Invariant($"{Recognizer} failed at {Time.TotalMilliseconds:0.#} ms: {Cause}");

    /// <summary>How it stood towards the winner.</summary>
    internal Defeat Defeat { get; init; }

    /// <summary>The way in which what it moves could not go, where that is the reason.</summary>
    internal Directions Blocked { get; init; }

    /// <summary>The cause in words, where no measurement gives it.</summary>
    internal string? Detail { get; init; }

    /// <summary>What cancelled it, where that is the reason.</summary>
    internal CancelReason? Cancel { get; init; }

    /// <summary>What this means for an attempt that had begun.</summary>
    internal Cancellation Cancellation => new(Cancel ?? (Winner is null ? CancelReason.Failed : CancelReason.TakenOver), Winner);

    internal static GestureFailure For(CancelReason reason) =>
        new() { Reason = reason == CancelReason.Disabled ? FailureReason.Disabled : FailureReason.Cancelled, Cancel = reason };

    internal string Cause => this switch
    {
        { Leader: { } leader } => $"it comes after {leader}, which is not active",
        { Winner: { } winner } => $"lost to {winner}{Advice.OnLosing(Recognizer, winner, Defeat)}",
        { Measurement: { } measurement } => measurement.ToString(),
        { Detail: { } detail } => detail,
        { Blocked: not Directions.None } => $"what it moves can go no further {Words<Directions>.Of(Blocked)}",
        { Reason: FailureReason.MovedTooFar } => "moved too far",
        { Reason: FailureReason.LiftedEarly } => "lifted too early",
        { Reason: FailureReason.TimedOut } => "ran out of time",
        { Reason: FailureReason.TooManyPointers } => "too many pointers",
        { Reason: FailureReason.TooFewPointers } => "too few pointers",
        { Reason: FailureReason.WrongDirection } => "moved in the wrong direction",
        { Reason: FailureReason.Vetoed } => "its ShouldBegin hook refused",
        { Reason: FailureReason.Disabled } => "it was disabled",
        { Reason: FailureReason.NoMatch } => "the drawing was none of its shapes",
        { Cancel: not null } => Cancellation.ToString(),
        _ => "it was cancelled",
    };
}
