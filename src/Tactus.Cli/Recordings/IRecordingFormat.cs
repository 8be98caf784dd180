using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>A format in which another tool records touches.</summary>
internal interface IRecordingFormat
{
    /// <summary>What users call the format.</summary>
    string Name { get; }

    /// <summary>Whether a recording in this format can start with this line. Whatever stood above it is skipped.</summary>
    bool StartsWith(string line);

    /// <summary>Streams the recording in logical pixels, in time order, counted from its start.</summary>
    /// <exception cref="TraceFormatException">A line cannot be read.</exception>
    IEnumerable<PointerSample> Read(LineReader lines, RecordingOptions options);
}

/// <summary>What a reader needs to know besides the lines.</summary>
/// <param name="Path">The file, beside which a description of the device may lie; null for standard input.</param>
/// <param name="Scale">Device units per logical pixel, where the user has said.</param>
internal sealed record RecordingOptions(string? Path, double? Scale)
{
    public Vec2? GivenScale => Scale is { } both ? new Vec2(both, both) : null;
}
