using Tactus;
using Tactus.Signals;

namespace Gallery.Pages;

/// <summary>One recognizer's line beside the pad.</summary>
public sealed class Lamp(Recognizer recognizer)
{
    public Recognizer Recognizer => recognizer;

    public Variable<string> Light { get; } = new("Off", StringComparer.Ordinal);

    public Variable<string> Detail { get; } = new("idle", StringComparer.Ordinal);

    public void Show(GestureEvent e) => (Light.Value, Detail.Value) =
        (e.State == GestureState.Cancelled ? "Failed" : "Won", $"{e.State.ToString().ToLowerInvariant()} · {Values(e)}");

    /// <summary>Says where it stands while it has no event to show.</summary>
    public void Show(GestureMonitor monitor)
    {
        if (recognizer.Status is RecognizerStatus.Undecided or RecognizerStatus.Waiting)
        {
            (Light.Value, Detail.Value) = ("Possible", monitor.Explain(recognizer));
        }
        else if (recognizer is not HoverRecognizer && monitor.LastEvent(recognizer) is null && monitor.Recognizers.Contains(recognizer))
        {
            (Light.Value, Detail.Value) = (monitor.LastFailure(recognizer) is null ? "Off" : "Failed", monitor.Explain(recognizer));
        }
    }

    private string Values(GestureEvent e) => recognizer switch
    {
        PinchRecognizer => $"×{e.Scale:0.00}",
        RotateRecognizer => $"{e.Degrees:0}°",
        TransformRecognizer => $"{e.Translation.Length:0} px, ×{e.Scale:0.00}, {e.Degrees:0}°",
        SwipeRecognizer => $"{e.Direction}, {e.Velocity.Length:0} px/s",
        PanRecognizer or EdgePanRecognizer or LongPressRecognizer => $"{e.Translation.Length:0} px, {e.Velocity.Length:0} px/s",
        _ => $"at {e.Position.X:0}, {e.Position.Y:0}",
    };
}
