using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Xna.Framework.Input;

namespace Tactus.MonoGame.Input;

/// <summary>
/// Watches the events of the SDL library under DesktopGL, where MonoGame drops every touch. The mouse comes the same way,
/// so that a click between two updates is not lost.
/// </summary>
internal sealed unsafe class SdlInput : IInputSource
{
    private const uint MouseOfTouch = uint.MaxValue;
    private const long TouchOfMouse = -1;
    private const int DirectDevice = 0;
    private const byte WindowLeave = 11;

    private readonly nint _library;
    private readonly GameWindow _window;
    private readonly PointerQueue _queue;
    private readonly delegate* unmanaged[Cdecl]<long, int> _typeOfDevice;
    private GCHandle _self;

    private SdlInput(nint library, GameWindow window, PointerQueue queue)
    {
        (_library, _window, _queue) = (library, window, queue);
        _typeOfDevice = (delegate* unmanaged[Cdecl]<long, int>)NativeLibrary.GetExport(library, "SDL_GetTouchDeviceType");
        _self = GCHandle.Alloc(this);
        CallWithWatch("SDL_AddEventWatch");
    }

    private enum EventType : uint
    {
        Window = 0x200,
        MouseMotion = 0x400,
        MouseDown,
        MouseUp,
        MouseWheel,
        FingerDown = 0x700,
        FingerUp,
        FingerMotion,
    }

    /// <summary>Starts to watch, or returns null if the window is not one of SDL 2.</summary>
    public static SdlInput? TryWatch(GameWindow window, PointerQueue queue)
    {
        // Found from MonoGame's assembly, this is the copy that it has loaded. No other copy would know the window.
        var name = OperatingSystem.IsWindows() ? "SDL2.dll" : OperatingSystem.IsMacOS() ? "libSDL2-2.0.0.dylib" : "libSDL2-2.0.so.0";
        return NativeLibrary.TryLoad(name, typeof(Game).Assembly, null, out var library)
            && NativeLibrary.TryGetExport(library, "SDL_GetWindowID", out var idOf)
            && ((delegate* unmanaged[Cdecl]<nint, uint>)idOf)(window.Handle) != 0
            ? new SdlInput(library, window, queue)
            : null;
    }

    public void Poll() => _queue.Modifiers = PointerQueue.ModifiersOf(Keyboard.GetState());

    public void Dispose()
    {
        CallWithWatch("SDL_DelEventWatch");
        _self.Free();
    }

    // Input is reported on the game's own thread, as MonoGame pumps events before an update. No code of the game may run in here.
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int OnEvent(nint self, Event* e)
    {
        ((SdlInput)GCHandle.FromIntPtr(self).Target!).Take(*e);
        return 0;
    }

    private void CallWithWatch(string function) =>
        ((delegate* unmanaged[Cdecl]<delegate* unmanaged[Cdecl]<nint, Event*, int>, nint, void>)NativeLibrary.GetExport(
            _library, function))(
            &OnEvent, GCHandle.ToIntPtr(_self));

    private void Take(in Event e)
    {
        switch (e.Type)
        {
            // A Mac's trackpad reports its fingers too, and is no screen.
            case >= EventType.FingerDown and <= EventType.FingerMotion
                when e.Device != TouchOfMouse && _typeOfDevice(e.Device) == DirectDevice:
                var phase = e.Type == EventType.FingerDown ? PointerPhase.Down : e.Type == EventType.FingerUp
                    ? PointerPhase.Up
                    : PointerPhase.Move;
                _queue.Touch(phase, e.Finger, (e.FingerX * _window.ClientBounds.Width, e.FingerY * _window.ClientBounds.Height));
                break;
            case EventType.MouseMotion when e.Mouse != MouseOfTouch:
                _queue.MoveMouse((e.MouseX, e.MouseY));
                break;
            case EventType.MouseDown or EventType.MouseUp when e is { Mouse: not MouseOfTouch, Button: >= 1 and <= 3 }:
                _queue.MoveMouse((e.MouseX, e.MouseY));
                _queue.SetButton(
                    e.Button == 1 ? PointerButton.Primary : e.Button == 2 ? PointerButton.Middle : PointerButton.Secondary,
                    e.Type == EventType.MouseDown);
                break;
            case EventType.MouseWheel when e.Mouse != MouseOfTouch:
                _queue.TurnWheel((e.WheelX, e.WheelY));
                break;
            case EventType.Window when e.WindowEvent == WindowLeave:
                _queue.LeaveWindow();
                break;
        }
    }

    /// <summary>The parts of the union <c>SDL_Event</c> that are read here.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 56)]
    private readonly struct Event
    {
        [FieldOffset(0)] public readonly EventType Type;
        [FieldOffset(12)] public readonly byte WindowEvent;
        [FieldOffset(12)] public readonly uint Mouse;
        [FieldOffset(16)] public readonly byte Button;
        [FieldOffset(20)] public readonly int MouseX;
        [FieldOffset(24)] public readonly int MouseY;
        [FieldOffset(28)] public readonly float WheelX;
        [FieldOffset(32)] public readonly float WheelY;
        [FieldOffset(8)] public readonly long Device;
        [FieldOffset(16)] public readonly long Finger;
        [FieldOffset(24)] public readonly float FingerX;
        [FieldOffset(28)] public readonly float FingerY;
    }
}
