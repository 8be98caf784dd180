using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using Tactus.Cli.Input;
using Tactus.Cli.Output;
using Tactus.Cli.Plotting;
using Tactus.Cli.Recordings;
using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>The <c>tactus</c> command line: its options, its files, and how it ends.</summary>
internal sealed class Tool(Stream input, Stream output, TextWriter error, bool useColour = false)
{
    private const int SamplesPerProgressLine = 250_000;

    private const string Examples = """
        Examples:
          tactus replay bug.jsonl --explain                   why each gesture did or did not fire
          tactus plot bug.jsonl -o bug.svg                    the same as a picture
          tactus replay touch.evemu --scene app.json --json   a real screen's touches on your own recognizers
          adb shell getevent -lt | tactus replay -            each gesture on an Android phone, as it happens
          adb shell getevent -lt > phone.txt                  record an Android phone, and then:
          tactus convert phone.txt --scale 2.75 > phone.jsonl
        """;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = $"A recording, gzipped or not, or - for standard input. The format is detected: {FormatDetector.KnownFormats}.",
    };

    private readonly Option<bool> _explain = new("--explain") { Description = "Say why each recognizer failed, waited or took no part." };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object a line, changes included." };
    private readonly Option<string> _scene = new("--scene") { Description = "Take the scene from a JSON file.", HelpName = "FILE" };

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The SVG file to write, in place of standard output.",
        HelpName = "OUT.svg",
    };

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

    private readonly Option<TimeSpan?> _from = TimeOption("--from", "Leave out what comes before this time, such as 1500 (ms) or 1.5s.");
    private readonly Option<TimeSpan?> _to = TimeOption("--to", "Leave out what comes after this time.");

    /// <summary>Whether nobody reads the output any more.</summary>
    public Func<bool> IsOutputAbandoned { get; init; } = () => false;

    private Warnings Warnings => field ??= new(Say);

    public int Run(string[] args)
    {
        var replay = new Command("replay", "Print the gestures in a recording.") { _file, _explain, _json, _scene, _scale };
        var convert = new Command("convert", "Write a recording as a version 1 trace.") { _file, _scale };
        var plot = new Command("plot", "Draw the finger paths, and a timeline of each recognizer.")
        {
            _file, _output, _from, _to, _scene, _scale,
        };
        plot.SetAction(parsed => WithRecording(parsed, (session, recording) => Plot(parsed, recording, session.Output)));
        replay.SetAction(parsed => WithRecording(parsed, (session, recording) => Replay(parsed, recording, session)));
        convert.SetAction(parsed => WithRecording(parsed, (session, recording) => recording.WriteAsTrace(session.Output)));

        var root = new RootCommand("Replays touch recordings as gestures, and says why a gesture did not fire.") { replay, plot, convert };
        var result = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (args.Length > 0 && result.Errors is [var first, ..])
        {
            Say($"{first.Message} See --help.");
            return 2;
        }

        if (result.Errors.Count == 0 && result.GetValue(_from) > result.GetValue(_to))
        {
            Say("--from must not be later than --to. See --help.");
            return 2;
        }

        using var text = new StreamWriter(output, leaveOpen: true);
        var status = result.Invoke(new InvocationConfiguration { Output = text, Error = error, EnableDefaultExceptionHandler = false });
        if (result.Action is HelpAction || args.Length == 0)
        {
            text.WriteLine(Examples);
        }

        return status;
    }

    private static Option<TimeSpan?> TimeOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "TIME",
        CustomParser = result =>
        {
            var time = TimeRange.ParseTime(result.Tokens[0].Value);
            if (time is null)
            {
                result.AddError($"{name} must be a time such as 1500, 1500ms or 1.5s, but is '{result.Tokens[0].Value}'.");
            }

            return time;
        },
    };

    private int WithRecording(ParseResult parsed, Action<Session, Recording> command)
    {
        var path = parsed.GetRequiredValue(_file) is not "-" and var file ? file : null;
        try
        {
            using var opened = path is null ? null : InputFile.Open(path);
            var isAbandoned = parsed.GetValue(_output) is null or "-" ? IsOutputAbandoned : () => false;
            using var session = new Session(new WatchedInput(opened ?? input), output, isAbandoned, Warnings);
            var recording = session.Open(path, parsed.GetValue(_scale));
            recording.SampleRead += count => ShowProgress(count, opened);
            command(session, recording);
        }
        catch (OperationCanceledException)
        {
            return 0;
        }
        catch (Exception exception) when (exception is TraceFormatException or IOException or UnauthorizedAccessException)
        {
            Say(exception.Message);
            return 1;
        }

        Warnings.Print();
        return 0;
    }

    private void Replay(ParseResult parsed, Recording recording, Session session)
    {
        var (player, buffered) = (CreatePlayer(parsed, recording), session.Output);
        using IReport report = parsed.GetValue(_json) ? new JsonReport(buffered) : new TableReport(buffered, useColour);
        using var monitor = parsed.GetValue(_explain) ? new GestureMonitor(player.Engine) : null;
        player.Engine.Events.Subscribe(e => report.Add(e));
        if (monitor is not null)
        {
            player.Engine.Failures.Subscribe(failure => report.Add(failure));
            player.Engine.Waits.Subscribe(wait => report.Add(wait));
            player.Engine.HandOvers.Subscribe(handOver => report.Add(handOver));
            player.Engine.Absences.Subscribe(absence => report.Add(absence, player.Engine.Now));
        }

        var replay = new LiveReplay(player, Warnings.Add);
        session.Silent += recording.KeepsUp ? replay.Wait : null;
        player.PlayToEnd(recording.Samples.Select(replay.Follow));
        foreach (var absence in monitor?.FindUntouched() ?? [])
        {
            report.Add(absence, player.Engine.Now);
        }

        report.Finish();
    }

    private void Plot(ParseResult parsed, Recording recording, Stream buffered)
    {
        var (from, to) = (parsed.GetRequiredValue(_file), parsed.GetValue(_output) is not "-" and var path ? path : null);
        if (to is "" || (to is not null && new[] { from, parsed.GetValue(_scene) }.Any(read => IsSameFile(read, to))))
        {
            throw new IOException($"-o must name a file other than those that are read, but is '{to}'");
        }

        var history = History.Of(CreatePlayer(parsed, recording), recording.Samples, new(parsed.GetValue(_from), parsed.GetValue(_to)));
        if (history.Caveat is { } caveat)
        {
            Warnings.Add(caveat);
        }

        // The file is opened last, so that bad input leaves an earlier plot as it was.
        var picture = Picture.Draw(from is "-" ? "stdin" : Path.GetFileName(from), history);
        using var file = to is null ? null : File.Create(to);
        using var text = new StreamWriter(file ?? buffered, leaveOpen: true);
        picture.Save(text);

        static bool IsSameFile(string? one, string other) => one is { Length: > 0 } && Path.GetFullPath(one) == Path.GetFullPath(other);
    }

    private TracePlayer CreatePlayer(ParseResult parsed, Recording recording) =>
        parsed.GetValue(_scene) is { } path ? new TracePlayer(ReadScene(path).CreateEngine()) : new(recording.Scene);

    private void ShowProgress(long samples, FileStream? file)
    {
        if (samples % SamplesPerProgressLine == 0)
        {
            var share = file is { CanSeek: true, Length: > 0 } ? $", {100 * file.Position / file.Length}% of the file" : null;
            Say(FormattableString.Invariant($"read {samples:N0} samples{share}"));
        }
    }

    private Scene ReadScene(string path)
    {
        using var file = InputFile.Open(path);
        return Scene.Read(file, path, Warnings.Add);
    }

    private void Say(string message) => error.WriteLine($"tactus: {Terminal.Printable(message)}");
}
