using System.Buffers;
using System.Text.Json;

namespace Tactus.Traces;

/// <summary>Writes one JSON object a line. A line reaches the stream whole, or not at all if writing it throws.</summary>
internal sealed class JsonLines : IDisposable
{
    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly Utf8JsonWriter _json;
    private readonly Stream _stream;

    public JsonLines(Stream stream) => (_stream, _json) = (stream, new Utf8JsonWriter(_line));

    public Utf8JsonWriter StartLine()
    {
        _line.ResetWrittenCount();
        _json.Reset();
        _json.WriteStartObject();
        return _json;
    }

    public void EndLine()
    {
        _json.WriteEndObject();
        _json.Flush();
        _line.Write("\n"u8);
        _stream.Write(_line.WrittenSpan);
    }

    public void Flush() => _stream.Flush();

    public void Dispose()
    {
        _json.Dispose();
        Flush();
    }
}
