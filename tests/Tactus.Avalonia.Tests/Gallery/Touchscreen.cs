using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace Tactus.Avalonia.Tests;

/// <summary>The gallery on an X server of its own, with a touchscreen and a pen, and what it prints of their gestures.</summary>
public abstract class Touchscreen : ProcessTest
{
    private static readonly Vec2 Screen = (1280, 800);

    private readonly List<string> _lines = [];
    private XInputDevice? _touch;
    private XInputDevice? _pen;
    private Process? _gallery;
    private JsonNode? _scene;
    private Vec2 _origin;

    /// <summary>What the gallery has printed since the last stroke began.</summary>
    protected IReadOnlyList<string> Lines => _lines;

    protected static double Number(string line, string name) =>
        double.Parse(line.Split(' ').Single(word => word.StartsWith($"{name}=", StringComparison.Ordinal))[(name.Length + 1)..],
            CultureInfo.InvariantCulture);

    protected async Task Open(string page, int scale)
    {
        var (xorg, xdotool) = (Programs.FindOrSkip("/usr/lib/xorg/Xorg"), Programs.FindOrSkip("xdotool"));
        Programs.FindOrSkip("/usr/lib/xorg/modules/drivers/dummy_drv.so");
        var (folder, trace) = (Folder.FullName, Path.Combine(Folder.FullName, "trace.jsonl"));
        File.WriteAllText($"{folder}/xorg.conf", XInputDevice.Configuration(folder, (int)Screen.X * scale, (int)Screen.Y * scale));
        var server = Start(xorg, "-displayfd", "1", "-config", $"{folder}/xorg.conf", "-configdir", folder, "-logfile", $"{folder}/log",
            "-nolisten", "tcp", "-noreset", "-novtswitch", "-sharevts");
        (Display, Scale) = (":" + await server.StandardOutput.ReadLineAsync(Patience), scale);
        (_touch, _pen) = (new XInputDevice($"{folder}/touch"), new XInputDevice($"{folder}/pen"));
        _gallery = Start("dotnet", Built("Gallery"), "--page", page, "--log", "--record", trace);
        var found = await Run(xdotool, "search", "--sync", "--onlyvisible", "--name", "^Tactus Gallery$", "getwindowgeometry", "--shell");
        _origin = new Vec2(Number(found.Output.Replace('\n', ' '), "X"), Number(found.Output.Replace('\n', ' '), "Y")) / scale;

        // Hit testing goes by the last frame, so the page is ready once a touch on its heading reaches the engine.
        string[] recorded = [];
        while (recorded.Length < 3)
        {
            Touch(PointerPhase.Down, new Vec2(700, 30));
            Touch(PointerPhase.Up, new Vec2(700, 30));
            await Task.Delay(400, Patience);
            using var file = File.Exists(trace)
                ? new StreamReader(File.Open(trace, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
                : null;
            recorded = file?.ReadToEnd().Split('\n') ?? [];
        }

        _scene = JsonNode.Parse(recorded[0]);
    }

    /// <summary>Where an element with gestures was as the page opened.</summary>
    protected Box BoundsOf(string id)
    {
        var bounds = Below(_scene!["scene"]).First(element => (string?)element["id"] == id)["bounds"]!;
        return new Box((double)bounds[0]!, (double)bounds[1]!, (double)bounds[2]!, (double)bounds[3]!);

        static IEnumerable<JsonNode> Below(JsonNode? list) =>
            list?.AsArray().SelectMany(each => Below(each!["children"]).Prepend(each)) ?? [];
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
                _lines.Add(await _gallery!.StandardOutput.ReadLineAsync(Patience) ?? throw new OperationCanceledException());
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
