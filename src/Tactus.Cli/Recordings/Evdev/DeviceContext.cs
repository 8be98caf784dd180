using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>What there is to know of one device beyond its events so far, and where to say what is wrong with them.</summary>
internal sealed class DeviceContext(string name, Lookahead events, DeviceAxes axes, LineReader lines)
{
    public string Name => name;

    public DeviceAxes Axes => axes;

    /// <summary>The line of the event that is being decoded. The reader may be further on.</summary>
    public long Line { get; set; }

    /// <summary>Its own events to come.</summary>
    public IEnumerable<InputEvent> Ahead(bool waits) => events.Peek(waits).Where(e => e.Device == name);

    public IEnumerable<InputEvent> AheadOnAnyDevice() => events.Peek(waits: true);

    public void Warn(string text) => lines.Warn(text, Line);

    public TraceFormatException Error(string cause) => lines.Error(cause, Line);
}
