using Avalonia.Input;
using Avalonia.Interactivity;

namespace Tactus.Avalonia;

/// <summary>Sends the engine the wheel and the trackpad, and keeps from Avalonia what a gesture takes.</summary>
internal static class WheelInput
{
    private const double SmallestScale = 0.01;

    public static void Listen(GestureHost host)
    {
        On(InputElement.PointerWheelChangedEvent, PointerPhase.Scroll, (sample, e) =>
            host.WheelUnits.Complete(sample, e, host.Engine.Settings.WheelTimeout));

        // Both come from macOS, as the change in magnification, and as degrees counterclockwise.
        On(InputElement.PointerTouchPadGestureMagnifyEvent, PointerPhase.Magnify, (sample, e) =>
            sample with { Scale = Math.Max(1 + e.Delta.X, SmallestScale) });
        On(InputElement.PointerTouchPadGestureRotateEvent, PointerPhase.Rotate, (sample, e) => sample with { Degrees = -e.Delta.X });

        void On<T>(RoutedEvent<T> routedEvent, PointerPhase phase, Func<PointerSample, T, PointerSample> complete)
            where T : PointerEventArgs
        {
            var route =
                routedEvent.RoutingStrategies.HasFlag(RoutingStrategies.Tunnel) ? RoutingStrategies.Tunnel : RoutingStrategies.Bubble;
            host.TopLevel.AddHandler(routedEvent, Handle, route);

            void Handle(object? sender, T e)
            {
                if (!host.Owns(e))
                {
                    return;
                }

                // A burst stays with the gesture that has it, whatever slides under the pointer. With Control it means a zoom.
                var sample = complete(host.Read(e, phase), e);
                var isOpen = sample.Phase == PointerPhase.Scroll && !sample.Modifiers.HasFlag(ModifierKeys.Control)
                    && host.Engine.ClaimOn(sample) == PointerClaim.None;
                if (!isOpen || !WheelTurn.Offer(e, Send))
                {
                    Send(NativeControls.Enlist(e.Source as Visual, isWheel: true));
                }

                void Send(ControlElement? target)
                {
                    host.Send(sample, target);
                    e.Handled |= host.Engine.ClaimOn(sample) != PointerClaim.None;
                }
            }
        }
    }
}
