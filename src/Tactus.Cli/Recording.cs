using System.Text;
using Tactus.Cli.Recordings;
using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>A file in any readable format. It can be read once.</summary>
internal sealed class Recording
{
    private readonly TraceReader? _trace;
    private long _count;

    public Recording(LineReader lines, RecordingOptions options, Action<string> warn)
    {
        if (FormatDetector.Detect(lines) is { } foreign)
        {
            KeepsUp = foreign.KeepsUp;
            Samples = foreign.Read(lines, options).Select(sample => Count(new TraceSample(sample)));
            return;
        }

        _trace = new TraceReader(lines, warn);
        Samples = _trace.ReadSamples().Select(Count);
        if (options.Scale is not null)
        {
            lines.Warn("--scale is ignored, since a trace is in logical pixels already");
        }
    }

    /// <summary>Raised with the number of samples so far.</summary>
    public event Action<long>? SampleRead;

    /// <inheritdoc cref="IRecordingFormat.KeepsUp"/>
    public bool KeepsUp { get; } = true;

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
        output.Write(Encoding.UTF8.GetBytes(trace.LastLine + "\n"));
        foreach (var _ in Samples)
        {
            output.Write(Encoding.UTF8.GetBytes(trace.LastLine + "\n"));
        }
    }
}
