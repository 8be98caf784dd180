using System.Diagnostics;
using System.Globalization;

namespace Tactus.TestSupport;

/// <summary>A program on an X server of its own, with a touchscreen and a pen, and what it prints of their gestures.</summary>
public abstract class Touchscreen : ProcessTest
{
    private static readonly Vec2 Screen = (1280, 800);

    private readonly List<string> _lines = [];
    private XInputDevice? _touch;
    private XInputDevice? _pen;
    private Process? _program;
    private Vec2 _origin;

    /// <summary>What the program has printed since the last stroke began.</summary>
    protected IReadOnlyList<string> Lines => _lines;

    protected static double Number(string line, string name) =>
        double.Parse(line.Split(' ').Single(word => word.StartsWith($"{name}=", StringComparison.Ordinal))[(name.Length + 1)..],
            CultureInfo.InvariantCulture);

    /// <summary>Runs a built program, and waits for its window to have a title.</summary>
    protected async Task Launch(string name, string title, int scale, params string[] arguments)
    {
        var (xorg, xdotool) = (Programs.FindOrSkip("/usr/lib/xorg/Xorg"), Programs.FindOrSkip("xdotool"));
        Programs.FindOrSkip("/usr/lib/xorg/modules/drivers/dummy_drv.so");
        var folder = Folder.FullName;
        File.WriteAllText($"{folder}/xorg.conf", XInputDevice.Configuration(folder, (int)Screen.X * scale, (int)Screen.Y * scale));
        var server = Start(xorg, "-displayfd", "1", "-config", $"{folder}/xorg.conf", "-configdir", folder, "-logfile", $"{folder}/log",
            "-nolisten", "tcp", "-noreset", "-novtswitch", "-sharevts");
        (Display, Scale) = (":" + await server.StandardOutput.ReadLineAsync(Patience), scale);
        (_touch, _pen) = (new XInputDevice($"{folder}/touch"), new XInputDevice($"{folder}/pen"));
        _program = Start("dotnet", [Built(name), .. arguments]);
        var found = await Run(xdotool, "search", "--sync", "--onlyvisible", "--name", $"^{title}$", "getwindowgeometry", "--shell");
        _origin = new Vec2(Number(found.Output.Replace('\n', ' '), "X"), Number(found.Output.Replace('\n', ' '), "Y")) / scale;
    }

    protected void Touch(PointerPhase phase, params Vec2[] fingers)
    {
        if (phase == PointerPhase.Down)
        {
            _lines.Clear();
        }

        foreach (var (id, at) in fingers.Index())
        {
            _touch!.Touch(id + 1, phase, OnScreen(at));
        }

        _touch!.Flush();
    }

    /// <summary>Runs xdotool's commands, after moving the mouse to a place in the window.</summary>
    protected async Task Mouse(Vec2 at, params string[] commands)
    {
        _lines.Clear();
        var (x, y) = (_origin + at) * Scale;
        Assert.Equal(0, (await Run("xdotool", ["mousemove", $"{(int)x}", $"{(int)y}", .. commands])).Status);
    }

    protected void Pen(PointerPhase phase, params Vec2[] at)
    {
        _pen!.Pen(phase, OnScreen(at[0]));
        _pen.Flush();
    }

    /// <summary>Moves what is down along a path from 0 to 1, with a scan every 8 ms or so.</summary>
    protected async Task Slide(Action<PointerPhase, Vec2[]> device, Func<double, Vec2[]> path, int steps = 20)
    {
        for (var step = 1; step <= steps; step++)
        {
            await Task.Delay(8, Patience);
            device(PointerPhase.Move, path((double)step / steps));
        }
    }

    protected async Task Stroke(Action<PointerPhase, Vec2[]> device, Func<double, Vec2[]> path)
    {
        device(PointerPhase.Down, path(0));
        await Slide(device, path);
        device(PointerPhase.Up, path(1));
    }

    /// <summary>The first line of this stroke that starts so, once it has come.</summary>
    protected async Task<string> Line(string start)
    {
        while (!_lines.Exists(Matches))
        {
            try
            {
                _lines.Add(await _program!.StandardOutput.ReadLineAsync(Patience) ?? throw new OperationCanceledException());
            }
            catch (OperationCanceledException)
            {
                Assert.Fail($"No line starts with '{start}':\n{string.Join('\n', _lines)}");
            }
        }

        return _lines.Find(Matches)!;

        bool Matches(string line) => line.StartsWith(start, StringComparison.Ordinal);
    }

    protected override void Release()
    {
        _touch?.Dispose();
        _pen?.Dispose();
    }

    private Vec2 OnScreen(Vec2 at) => ((_origin.X + at.X) / Screen.X, (_origin.Y + at.Y) / Screen.Y);
}
