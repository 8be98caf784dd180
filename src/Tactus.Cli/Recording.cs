using System.Text.RegularExpressions;
using Tactus.Cli.Recordings;
using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>A file in any readable format, which its first recognizable line gives away. It can be read once.</summary>
internal sealed partial class Recording
{
    private static readonly IRecordingFormat[] Formats =
        [new EvemuFormat(), new GeteventFormat(), new EvtestFormat(), new LibinputFormat(), new WebDriverFormat()];

    private readonly TraceReader? _trace;
    private long _count;

    public Recording(Stream stream, RecordingOptions options, Action<string> warn)
    {
        var lines = new LineReader(stream, options.Path ?? "stdin", warn);
        long? firstLine = null;
        while (lines.ReadLine() is { } line)
        {
            firstLine ??= lines.LineNumber;
            if (TraceLine().IsMatch(line))
            {
                lines.PutBack(line);
                _trace = new TraceReader(lines, warn);
                Samples = _trace.ReadSamples().Select(Count);
                if (options.Scale is not null)
                {
                    lines.Warn("--scale is ignored, since a trace is in logical pixels already");
                }

                return;
            }

            if (Array.Find(Formats, format => format.StartsWith(line)) is { } foreign)
            {
                lines.PutBack(line);
                Samples = foreign.Read(lines, options).Select(sample => Count(new TraceSample(sample)));
                return;
            }
        }

        var cause = firstLine is null ? "the file is empty" : $"the format is unknown; the known ones are {KnownFormats}";
        throw new TraceFormatException(lines.FileName, firstLine ?? 1, cause);
    }

    /// <summary>Raised with the number of samples so far.</summary>
    public event Action<long>? SampleRead;

    public static string KnownFormats => string.Join(", ", Formats.Select(format => format.Name).Prepend("Tactus trace"));

    public Scene Scene => field ??= _trace?.Scene ?? Scene.CreateDefault();

    public IEnumerable<TraceSample> Samples { get; }

    public void WriteAsTrace(Stream output)
    {
        if (_trace is not null)
        {
            Copy(_trace, output);
            return;
        }

        using var writer = new TraceWriter(output);
        foreach (var sample in Samples)
        {
            writer.Write(sample);
        }
    }

    private TraceSample Count(TraceSample sample)
    {
        _count++;
        SampleRead?.Invoke(_count);
        return sample;
    }

    // Each line is checked and then passed on as it was, so that fields which this version does not know survive.
    private void Copy(TraceReader trace, Stream output)
    {
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine(trace.LastLine);
        foreach (var _ in Samples)
        {
            text.WriteLine(trace.LastLine);
        }
    }

    // A sample counts too, so that a trace without its header is told what it lacks.
    [GeneratedRegex("""^\{.*"(tactus|phase)"\s*:""")]
    private static partial Regex TraceLine();
}
