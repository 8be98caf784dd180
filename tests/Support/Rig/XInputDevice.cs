using System.Net.Sockets;

namespace Tactus.TestSupport;

/// <summary>A device of Xorg's <c>inputtest</c> driver: what is written to its socket reaches windows as XInput2 events.</summary>
internal sealed class XInputDevice : IDisposable
{
    private const int AxisCount = 64;
    private const double AxisRange = 0x10000;

    private readonly Socket _socket = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly BinaryWriter _pending = new(new MemoryStream());

    public XInputDevice(string path)
    {
        _socket.Connect(new UnixDomainSocketEndPoint(path));
        Write(Message.Version, [0x0001_0001]);
        Flush();
        using var answer = new NetworkStream(_socket);
        answer.ReadExactly(new byte[12]);
    }

    // As in the driver's xf86-input-inputtest-protocol.h.
    private enum Message
    {
        Version = 0,
        Motion = 2,
        Button = 4,
        Touch = 6,
    }

    /// <summary>An X server's configuration with a screen in memory, and a touchscreen and a pen whose sockets are in a folder.</summary>
    public static string Configuration(string folder, int width, int height) => FormattableString.Invariant($"""
        {Section("touch", "Touch", folder)}
        {Section("pen", "PointerAbsoluteProximity", folder)}
        Section "Device"
          Identifier "card"
          Driver "dummy"
          VideoRam {width * height / 128}
        EndSection
        Section "Monitor"
          Identifier "monitor"
          HorizSync 1-1000
          VertRefresh 1-200
          Modeline "all" {width * height * 60e-6:0.##} {Timings(width)} {Timings(height)}
        EndSection
        Section "Screen"
          Identifier "screen"
          Device "card"
          Monitor "monitor"
          DefaultDepth 24
          SubSection "Display"
            Modes "all"
            Virtual {width} {height}
          EndSubSection
        EndSection
        Section "ServerLayout"
          Identifier "layout"
          Screen "screen"
          InputDevice "touch"
          InputDevice "pen"
          Option "AutoAddDevices" "false"
          Option "AutoAddGPU" "false"
        EndSection
        """);

    /// <summary>Queues a finger's landing, move or lift, at a share of the screen's width and height.</summary>
    public void Touch(int id, PointerPhase phase, Vec2 at) => Write(Message.Touch, [id, 18 + (int)phase], at);

    /// <summary>Queues the same for a pen, at 60% of its pressure.</summary>
    public void Pen(PointerPhase phase, Vec2 at)
    {
        Write(Message.Motion, [1, 0], at, pressure: 600);
        if (phase is PointerPhase.Down or PointerPhase.Up)
        {
            Write(Message.Button, [1, 1, phase == PointerPhase.Down ? 1 : 0, 0], at, pressure: 600);
        }
    }

    /// <summary>Sends what is queued in one write, as a touchscreen reports one scan.</summary>
    public void Flush()
    {
        _socket.Send(((MemoryStream)_pending.BaseStream).ToArray());
        _pending.BaseStream.SetLength(0);
    }

    public void Dispose()
    {
        _pending.Dispose();
        _socket.Dispose();
    }

    private static string Timings(int side) => $"{side} {side + 8} {side + 16} {side + 24}";

    private static string Section(string name, string type, string folder) => $"""
        Section "InputDevice"
          Identifier "{name}"
          Driver "inputtest"
          Option "SocketPath" "{folder}/{name}"
          Option "DeviceType" "{type}"
          Option "PointerHasPressure" "{name == "pen"}"
        EndSection
        """;

    private void Write(Message type, int[] fields, Vec2? at = null, double? pressure = null)
    {
        // The axes are a flag, a mask padded to eight bytes, their values, and as many again without acceleration.
        _pending.Write(8 + (4 * fields.Length) + (at is null ? 0 : 16 + (16 * AxisCount)));
        _pending.Write((int)type);
        Array.ForEach(fields, _pending.Write);
        if (at is var (x, y))
        {
            Array.ForEach([0, pressure is null ? 0b11 : 0b10011, 0, 0], _pending.Write);
            Array.ForEach([x * AxisRange, y * AxisRange, 0, 0, pressure ?? 0, .. new double[(2 * AxisCount) - 5]], _pending.Write);
        }
    }
}
