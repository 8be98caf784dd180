using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>A format in which another tool records touches.</summary>
internal interface IRecordingFormat
{
    /// <summary>What users call the format.</summary>
    string Name { get; }

    /// <summary>Whether its reader gives all that a line holds without waiting for more text.</summary>
    bool KeepsUp => true;

    /// <summary>Whether a recording in this format can start with this line. Whatever stood above it is skipped.</summary>
    bool StartsWith(string line);

    /// <summary>Whether this line is data of this format, and could hardly be anything else.</summary>
    bool IsProvenBy(string line);

    /// <summary>Where the recording starts among the lines up to the one that proves it, or -1 if it does not.</summary>
    int FindStart(List<KeptLine> lines) => lines.FindIndex(line => StartsWith(line.Text));

    /// <summary>Streams the recording in logical pixels, in time order, counted from its start.</summary>
    /// <exception cref="TraceFormatException">A line cannot be read.</exception>
    IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options);
}

/// <summary>What a reader needs to know besides the lines.</summary>
/// <param name="Path">The file, beside which a description of the device may lie; null for standard input.</param>
/// <param name="Scale">Device units per logical pixel, where the user has said.</param>
/// <param name="HasInput">Whether more can be read without waiting for a live source.</param>
internal sealed record RecordingOptions(string? Path, double? Scale, Func<bool> HasInput)
{
    public Vec2? GivenScale => Scale is { } both ? new Vec2(both, both) : null;
}
