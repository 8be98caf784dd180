using System.IO.Compression;

namespace Tactus.Cli.Input;

/// <summary>The content of a gzip stream. As with plain text, what comes before a cut counts.</summary>
internal sealed class Unpacked : ReadOnlyStream
{
    private readonly WatchedInput _input;
    private readonly GZipStream _gzip;
    private readonly string _name;
    private readonly Action<string> _warn;
    private bool _isCut;

    private Unpacked(WatchedInput input, string name, Action<string> warn)
    {
        // Otherwise a stream that is cut short ends as if it were whole.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        (_input, _gzip, _name, _warn) = (input, new GZipStream(input, CompressionMode.Decompress), name, warn);
    }

    /// <summary>The input itself, or its content if it is gzip.</summary>
    /// <exception cref="IOException">It is packed in another way.</exception>
    public static Stream Open(WatchedInput input, string name, Action<string> warn)
    {
        return input.Peek(4) switch
        {
            [0x1F, 0x8B, ..] => new Unpacked(input, name, warn),
            [0x50, 0x4B, 3, 4, ..] => throw Refuse("zip"),
            [0xFD, 0x37, 0x7A, 0x58, ..] => throw Refuse("xz"),
            [0x42, 0x5A, 0x68, >= 0x31 and <= 0x39, ..] => throw Refuse("bzip2"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => throw Refuse("zstd"),
            [0x37, 0x7A, 0xBC, 0xAF, ..] => throw Refuse("7z"),
            _ => input,
        };

        IOException Refuse(string kind) => new($"{name}: this is compressed with {kind}, and only gzip is read; unpack it first");
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return _isCut ? 0 : _gzip.Read(buffer);
        }
        catch (InvalidDataException) when (_input.HasEnded)
        {
            _warn($"{_name}: the gzip data is cut short, so only what comes before that counts");
            _isCut = true;
            return 0;
        }
        catch (InvalidDataException exception)
        {
            throw new IOException($"{_name}: the gzip data is damaged", exception);
        }
    }

    protected override void Dispose(bool disposing)
    {
        _gzip.Dispose();
        base.Dispose(disposing);
    }
}
