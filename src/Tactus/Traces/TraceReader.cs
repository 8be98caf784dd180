namespace Tactus.Traces;

/// <summary>Reads a trace as a stream: the header at once, and then a line for each sample that is asked for.</summary>
public sealed class TraceReader
{
    internal const int Version = 1;
    internal const int MostPointersDown = 256;

    private const string NoHeader = """a trace starts with a header such as {"tactus":1}""";

    private readonly LineReader _lines;
    private readonly HashSet<long> _down = [];

    /// <summary>Reads the header and builds its scene.</summary>
    /// <param name="stream">The trace, in UTF-8, UTF-16 or UTF-32. Text above the header is skipped. It is left open.</param>
    /// <param name="fileName">What messages call it.</param>
    /// <param name="warn">Told of a last line that is cut short, and of what cannot be built as it was recorded.</param>
    /// <exception cref="TraceFormatException">The header or its scene is not valid, or is of a later version.</exception>
    public TraceReader(Stream stream, string fileName, Action<string>? warn = null)
        : this(
            new LineReader(
                stream ?? throw new ArgumentNullException(nameof(stream)),
                fileName ?? throw new ArgumentNullException(nameof(fileName)),
                warn),
            warn)
    {
    }

    internal TraceReader(LineReader lines, Action<string>? warn)
    {
        _lines = lines;
        LastLine = lines.ReadLine() ?? throw lines.Error("the trace is empty");
        var firstLine = lines.LineNumber;
        while (!LastLine.StartsWith('{'))
        {
            LastLine = lines.ReadLine() ?? throw lines.Error(NoHeader, firstLine);
        }

        using var source = new JsonSource(LastLine, lines.FileName, lines.LineNumber);
        var header = source.Root("header");
        var version = header["tactus"] ?? throw lines.Error(NoHeader);
        if (version.Count() > Version)
        {
            throw lines.Error($"this is a version {version.Count()} trace, and this Tactus reads up to version {Version}");
        }

        Scene = Scene.FromHeader(header, warn);
    }

    /// <summary>The header's scene, or the default scene if it has none.</summary>
    public Scene Scene { get; }

    /// <summary>The header or sample last read, as it was written.</summary>
    internal string LastLine { get; private set; }

    /// <summary>The samples that have not been read yet.</summary>
    /// <exception cref="TraceFormatException">On reaching a line that is not valid, or a 257th pointer down at once.</exception>
    public IEnumerable<TraceSample> ReadSamples()
    {
        while (_lines.ReadLine() is { } line)
        {
            if (ParseOrSkip(WithoutPrompt(line)) is { } sample)
            {
                yield return sample;
            }
        }
    }

    // After a file that lacks its last line ending, the shell puts its prompt on the same line.
    private static string WithoutPrompt(string line) =>
        line is ['{', .., not '}'] && line.LastIndexOf('}') + 1 is > 0 and var end && TerminalText.IsPrompt(line.AsSpan(end))
            ? line[..end]
            : line;

    private TraceSample? ParseOrSkip(string line)
    {
        try
        {
            return Parse(LastLine = line);
        }
        catch (TraceFormatException) when (line[0] != '{' || JsonSource.IsCutShort(line))
        {
            if (!_lines.TrySkip(line, canBeCutShort: line[0] == '{'))
            {
                throw;
            }

            return null;
        }
    }

    private TraceSample Parse(string line)
    {
        var source = new JsonSource(line, _lines.FileName, _lines.LineNumber);
        var read = TraceSample.Read(source.Root("sample"));
        if (read.Line is null)
        {
            source.Dispose();
        }

        if (read.Sample.Phase is PointerPhase.Up or PointerPhase.Cancel or PointerPhase.Hover)
        {
            _down.Remove(read.Sample.Id);
        }
        else if (read.Sample.Phase == PointerPhase.Down && _down.Add(read.Sample.Id) && _down.Count > MostPointersDown)
        {
            throw _lines.Error($"more pointers are down at once than the limit of {MostPointersDown}");
        }

        return read;
    }
}
