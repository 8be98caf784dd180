using System.CommandLine;
using System.Globalization;
using Tactus.Cli.Output;
using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>The <c>tactus</c> command line: its options, its files, and how it ends.</summary>
internal sealed class Tool(Stream input, Stream output, TextWriter error)
{
    private const int MostWarnings = 20;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = $"A recording, or - for standard input. The format is detected: {Recording.KnownFormats}.",
    };

    private readonly Option<bool> _explain = new("--explain") { Description = "Add every failure and every wait, with its numbers." };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object a line, changes included." };
    private readonly Option<string> _scene = new("--scene") { Description = "Take the scene from a JSON file.", HelpName = "FILE" };

    private readonly Option<double?> _scale = new("--scale")
    {
        Description = "Device units per logical pixel, for foreign recordings.",
        HelpName = "N",
        CustomParser = result =>
        {
            var text = result.Tokens[0].Value;
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var scale)
                || scale is not (>= 0.01 and <= 1e6))
            {
                result.AddError($"--scale must be a number from 0.01 to 1000000, such as 2.5, but is '{text}'.");
            }

            return scale;
        },
    };

    private readonly List<string> _warnings = [];

    public int Run(string[] args)
    {
        var replay = new Command("replay", "Print the gestures in a recording.") { _file, _explain, _json, _scene, _scale };
        var convert = new Command("convert", "Write a recording as a version 1 trace.") { _file, _scale };
        replay.SetAction(parsed => WithRecording(parsed, (recording, buffered) => Replay(parsed, recording, buffered)));
        convert.SetAction(parsed => WithRecording(parsed, (recording, buffered) => recording.WriteAsTrace(buffered)));

        var root = new RootCommand("Replays touch recordings as gestures, and says why a gesture did not fire.") { replay, convert };
        var result = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (args.Length > 0 && result.Errors is [var first, ..])
        {
            Say($"{first.Message} See --help.");
            return 2;
        }

        using var text = new StreamWriter(output, leaveOpen: true);
        return result.Invoke(new InvocationConfiguration { Output = text, Error = error, EnableDefaultExceptionHandler = false });
    }

    private static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "this is a folder" : File.Exists(path) ? exception.Message : "no such file";
            throw new IOException($"{path}: {cause}", exception);
        }
    }

    private int WithRecording(ParseResult parsed, Action<Recording, Stream> command)
    {
        var path = parsed.GetRequiredValue(_file) is not "-" and var file ? file : null;
        try
        {
            using var opened = path is null ? null : Open(path);
            var recording = new Recording(opened ?? input, new(path, parsed.GetValue(_scale)), Warn);
            var buffered = new BufferedStream(output, 64 * 1024);
            try
            {
                command(recording, buffered);
            }
            finally
            {
                buffered.Flush();
            }
        }
        catch (Exception exception) when (exception is TraceFormatException or IOException)
        {
            Say(exception.Message);
            return 1;
        }

        // Warnings wait until now, so that bad input gets one message and it is the one that matters.
        _warnings.ForEach(warning => Say($"warning: {warning}"));
        return 0;
    }

    private void Replay(ParseResult parsed, Recording recording, Stream buffered)
    {
        var player = parsed.GetValue(_scene) is { } path ? new TracePlayer(ReadScene(path).CreateEngine()) : new(recording.Scene);
        using IReport report = parsed.GetValue(_json) ? new JsonReport(buffered) : new TableReport(buffered);
        player.Engine.Events.Subscribe(e => report.Add(e));
        if (parsed.GetValue(_explain))
        {
            player.Engine.Failures.Subscribe(failure => report.Add(failure));
            player.Engine.Waits.Subscribe(wait => report.Add(wait));
        }

        player.PlayToEnd(recording.Samples);
        report.Finish();
    }

    private Scene ReadScene(string path)
    {
        using var file = Open(path);
        return Scene.Read(file, path, Warn);
    }

    private void Warn(string warning)
    {
        if (_warnings.Count <= MostWarnings)
        {
            _warnings.Add(_warnings.Count < MostWarnings ? warning : "further warnings are left out");
        }
    }

    private void Say(string message) => error.WriteLine($"tactus: {Terminal.Printable(message)}");
}
