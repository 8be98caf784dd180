using System.Reflection;
using Avalonia.Input.Raw;

namespace Tactus.Avalonia.Tests;

/// <summary>
/// Raw touches with timestamps of our own, which the headless helpers take from the wall clock. Built on Avalonia's private API.
/// </summary>
internal sealed class TimedTouchScreen(TopLevel window)
{
    private const int FrameMs = 10;

    private readonly object _device = Activator.CreateInstance(typeof(TouchDevice))!;
    private ulong _now = 1000;

    public void Fling(Vec2 from, Vec2 to, TimeSpan duration)
    {
        Send(RawPointerEventType.TouchBegin, from);
        var frames = duration.TotalMilliseconds / FrameMs;
        for (var frame = 1; frame <= frames; frame++)
        {
            Send(RawPointerEventType.TouchUpdate, from + ((to - from) * (frame / frames)));
        }

        Send(RawPointerEventType.TouchEnd, to);
    }

    public void Tap(Vec2 at) => Fling(at, at, TimeSpan.Zero);

    private void Send(RawPointerEventType type, Vec2 at)
    {
        var e = Activator.CreateInstance(
            typeof(RawTouchEventArgs), _device, _now += FrameMs, Platform("InputRoot"), type, at.ToPoint(), RawInputModifiers.None, 1L);
        ((Delegate)Platform("Input")).DynamicInvoke(e);
    }

    private object Platform(string property) => window.PlatformImpl!.GetType()
        .GetProperty(property, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)!.GetValue(window.PlatformImpl)!;
}
