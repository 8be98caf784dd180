using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Controls.Embedding;
using Avalonia.Input.Raw;
using Avalonia.Platform;
using Avalonia.Threading;

namespace Tactus.Avalonia.Tests;

/// <summary>A view of 600 px square that is in no window, as on a phone or in a browser, and takes a back end's raw events.</summary>
public abstract class PhoneDesk : AppDesk
{
    protected PhoneDesk()
    {
        AvaloniaLocator.CurrentMutable.Bind<IActivatableLifetime>().ToConstant(Life);
        View = new EmbeddableControlRoot((ITopLevelImpl)Phone);
        View.Prepare();
        View.StartRendering();
        GestureHost.For(View).Clock = Clock;
    }

    internal Phone Phone { get; } = Phone.Create();

    internal Phone.Life Life { get; } = new();

    internal TouchDevice Fingers { get; } = new();

    internal PenDevice Stylus { get; } = new();

    protected EmbeddableControlRoot View { get; }

    private MouseDevice Trackpad { get; } = new();

    private ulong Stamp => (ulong)Clock.Now.TotalMilliseconds + 1;

    protected T Launch<T>(T content)
        where T : Control
    {
        View.Content = content;
        Pass(1000);
        return content;
    }

    protected void Pass(double milliseconds)
    {
        // Twice, since a layout may start an animation.
        for (var half = 0; half < 2; half++)
        {
            Render();
            Clock.Advance(Ms(milliseconds / 2));
        }

        Render();
    }

    protected void Report(
        IInputDevice device, RawPointerEventType type, long id, Vec2 at, RawInputModifiers held = default, bool lacksHistory = false) =>
        Feed(new RawTouchEventArgs(device, Stamp, Phone.InputRoot, type, at.ToPoint(), held, id)
        {
            IntermediatePoints = lacksHistory ? new(() => throw new InvalidOperationException("No such function.")) : null,
        });

    /// <summary>Moves a pointer that is down in four steps, and holds it still.</summary>
    protected void Slide(IInputDevice device, long id, Vec2 from, Vec2 by, RawInputModifiers held = default, bool lacksHistory = false)
    {
        foreach (var step in Enumerable.Range(1, 4))
        {
            Pass(16);
            var type = device == Fingers ? RawPointerEventType.TouchUpdate : RawPointerEventType.Move;
            Report(device, type, id, from + (by * step / 4), held, lacksHistory);
        }

        Pass(200);
    }

    protected void Turn(double notches, RawInputModifiers keys = default)
    {
        Feed(new RawMouseWheelEventArgs(Trackpad, Stamp, Phone.InputRoot, new(300, 300), new(0, notches), keys));
        Pass(16);
    }

    private static void Render()
    {
        Dispatcher.UIThread.RunJobs();
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        Dispatcher.UIThread.RunJobs();
    }

    private void Feed(RawInputEventArgs e)
    {
        View.PlatformImpl!.Input!(e);
        Render();
    }
}
