namespace Tactus.Blazor;

/// <summary>A gesture that lasts.</summary>
public abstract class ContinuousGesture : Gesture
{
    /// <inheritdoc cref="ContinuousRecognizer.Began"/>
    [Parameter]
    public EventCallback<GestureEvent> OnBegan { get; set; }

    /// <summary>Each move. Like any callback it renders its component; the recognizer's signal does not.</summary>
    [Parameter]
    public EventCallback<GestureEvent> OnChanged { get; set; }

    /// <inheritdoc cref="ContinuousRecognizer.Ended"/>
    [Parameter]
    public EventCallback<GestureEvent> OnEnded { get; set; }

    /// <inheritdoc cref="ContinuousRecognizer.Cancelled"/>
    [Parameter]
    public EventCallback<GestureEvent> OnCancelled { get; set; }

    /// <inheritdoc/>
    protected sealed override EventCallback<GestureEvent> CallbackFor(GestureState state) => state switch
    {
        GestureState.Began => OnBegan,
        GestureState.Changed => OnChanged,
        GestureState.Ended => OnEnded,
        _ => OnCancelled,
    };
}
