using Tactus.Signals;

namespace Tactus;

/// <summary>The events of one state. It is <c>Where</c> without the predicate, to which each move would be copied once more.</summary>
internal sealed class StateSignal(Signal<GestureEvent> events, GestureState state) : Signal<GestureEvent>
{
    internal override IDisposable Connect(Action<GestureEvent> handler, ref Faults faults) => events.Connect(e =>
    {
        if (e.State == state)
        {
            handler(e);
        }
    }, ref faults);
}
