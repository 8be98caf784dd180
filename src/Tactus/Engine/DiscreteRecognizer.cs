using Tactus.Signals;

namespace Tactus;

/// <summary>The base of gestures that happen in one moment, such as a tap or a swipe.</summary>
public abstract class DiscreteRecognizer : Recognizer
{
    /// <summary>Each time that the gesture is made and wins.</summary>
    public Signal<GestureEvent> Recognized => field ??= EventsIn(GestureState.Recognized);

    internal sealed override bool IsContinuous => false;

    /// <summary>Claims the gesture as it is now, and drops the pointers. The engine decides whether and when it wins.</summary>
    protected void Recognize() => Claim(andFinish: true);
}
