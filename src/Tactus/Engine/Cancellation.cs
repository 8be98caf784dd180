namespace Tactus;

/// <summary>Why a gesture that had begun was cut short.</summary>
/// <param name="Reason">The cause.</param>
/// <param name="Winner">Who took over, for <see cref="CancelReason.TakenOver"/>.</param>
public sealed record Cancellation(CancelReason Reason, Recognizer? Winner = null)
{
    /// <summary>The cause in words, such as <c>pinch took over</c>.</summary>
    public override string ToString() => Reason switch
    {
        CancelReason.Scrolled => "its pointer was taken to scroll",
        CancelReason.InputLost => "the input was lost",
        CancelReason.Palm => "its touch was taken for a palm",
        CancelReason.TakenOver => $"{Winner} took over",
        CancelReason.Disabled => "it was disabled",
        CancelReason.Removed => "it or its element was removed",
        CancelReason.OptionChanged => "an option was changed",
        CancelReason.Requested => "the application cancelled it",
        CancelReason.Failed => "it gave up",
        _ => "its pointer was cancelled",
    };
}
