namespace Tactus.Blazor;

/// <summary>A gesture that happens in one moment.</summary>
public abstract class DiscreteGesture : Gesture
{
    /// <inheritdoc cref="DiscreteRecognizer.Recognized"/>
    [Parameter]
    public EventCallback<GestureEvent> OnRecognized { get; set; }

    /// <inheritdoc/>
    protected sealed override EventCallback<GestureEvent> CallbackFor(GestureState state) => OnRecognized;
}
