using Tactus.Cli.Input;
using Tactus.Cli.Output;
using Tactus.Traces;

namespace Tactus.Cli;

/// <summary>
/// Ties a command's output to its input. All that there is to say is said before more is waited for, and once nobody listens, the
/// next read throws an <see cref="OperationCanceledException"/>.
/// </summary>
internal sealed class Session(WatchedInput input, Stream output, Func<bool> isAbandoned, Warnings warnings) : IDisposable
{
    private static readonly TimeSpan WarningDelay = TimeSpan.FromSeconds(1);

    private TimeSpan _waited;
    private Stream? _content;
    private LineReader? _lines;

    /// <summary>Raised over and over while the input has nothing to say, with the time waited since the last.</summary>
    public event Action<TimeSpan>? Silent;

    public Stream Output { get; } = new BufferedStream(output, 64 * 1024);

    /// <param name="path">Null for standard input.</param>
    /// <param name="scale">Device units per logical pixel, where the user has said.</param>
    public Recording Open(string? path, double? scale)
    {
        input.Waiting += OnWaiting;
        _content = Unpacked.Open(input, path ?? "stdin", warnings.Add);
        _lines = new LineReader(_content, path ?? "stdin", warnings.Add);
        return new Recording(_lines, new(path, scale, input.IsReady), warnings.Add);
    }

    public void Dispose()
    {
        _content?.Dispose();
        Output.Flush();
    }

    private void OnWaiting(TimeSpan waited)
    {
        // A source that stops in the middle of a line, or of a gzip block, is holding back what it has.
        if (_content == input && _lines is { IsInMidLine: false })
        {
            Silent?.Invoke(waited);
        }

        Output.Flush();
        if (isAbandoned())
        {
            throw new OperationCanceledException();
        }

        // A live source has no end to hold them back for.
        _waited += _lines is null ? TimeSpan.Zero : waited;
        if (_waited > WarningDelay)
        {
            warnings.Print();
        }
    }
}
