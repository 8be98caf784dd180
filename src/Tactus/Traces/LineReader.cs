using System.Text;

namespace Tactus.Traces;

/// <summary>A line that has been read, with what a <see cref="LineReader"/> knew of it.</summary>
internal readonly record struct KeptLine(string Text, long Number, int Indent, bool IsUnterminated);

/// <summary>
/// The one place where bytes become lines: it decodes UTF-8, UTF-16 and UTF-32, takes any line ending, removes terminal
/// codes, trims, skips blank lines, and knows where it is, for messages. It holds one line at a time and leaves the stream open.
/// </summary>
internal sealed class LineReader(Stream stream, string fileName, Action<string>? warn = null)
{
    public const int LongestLineChars = 16 * 1024 * 1024;

    private const char ByteOrderMark = '\uFEFF';

    private readonly byte[] _bytes = new byte[16 * 1024];
    private readonly char[] _chars = new char[(16 * 1024) + 4];
    private readonly StringBuilder _line = new();
    private readonly Stack<KeptLine> _putBack = [];
    private Decoder? _decoder;
    private int _next;
    private int _end;
    private bool _afterReturn;
    private bool _isShell;
    private bool _followsShell;

    public string FileName => fileName;

    /// <summary>The number of the line last read, counted from 1.</summary>
    public long LineNumber { get; private set; }

    /// <summary>How many blanks were trimmed from the start of the line last read.</summary>
    public int Indent { get; private set; }

    /// <summary>Whether the line last read ran into the end of the input or into Ctrl+C, so that it may have been cut short.</summary>
    public bool LineIsUnterminated { get; private set; }

    /// <summary>Whether a line has been left out with a warning.</summary>
    public bool HasLeftOutLine { get; private set; }

    /// <summary>Whether text has been taken from the stream that has not been read yet.</summary>
    public bool HasText => _putBack.Count > 0 || !_chars.AsSpan(_next, _end - _next).IsWhiteSpace();

    /// <summary>Whether it has the start of a line, while it waits for the stream.</summary>
    public bool IsInMidLine => _line.Length > 0;

    /// <summary>The next line that is not blank, trimmed, or null at the end.</summary>
    public string? ReadLine()
    {
        (_followsShell, _isShell) = (_isShell, false);
        if (_putBack.TryPop(out var kept))
        {
            (_, LineNumber, Indent, LineIsUnterminated) = kept;
            return kept.Text;
        }

        while (ReadRawLine() is { } raw)
        {
            // Files that were joined have a mark at the start of each part, and DOS may end one with Ctrl+Z.
            var text = TerminalText.WithoutCodes(raw).TrimStart(ByteOrderMark).TrimEnd('\0', '\u001A').TrimEnd();
            LineIsUnterminated |= text.EndsWith(TerminalText.Interrupt, StringComparison.Ordinal);
            text = TerminalText.WithoutInterrupts(text);
            Indent = text.Length - text.AsSpan().TrimStart().Length;

            // A file that was pasted from a bug report has its fence.
            if (text.Trim() is { Length: > 0 } line and not ['`', '`', '`', ..])
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>The line last read, with what is known of it, for <see cref="PutBack"/>.</summary>
    public KeptLine Keep(string line) => new(line, LineNumber, Indent, LineIsUnterminated);

    /// <summary>Goes back to the first of the lines last read.</summary>
    public void PutBack(params IReadOnlyList<KeptLine> lines)
    {
        (_, LineNumber, Indent, LineIsUnterminated) = lines[0];
        for (var i = lines.Count - 1; i >= 0; i--)
        {
            _putBack.Push(lines[i]);
        }
    }

    public TraceFormatException Error(string cause, long? line = null) => new(fileName, Math.Max(line ?? LineNumber, 1), cause);

    public void Warn(string text, long? line = null) => warn?.Invoke(TraceFormatException.Locate(fileName, line ?? LineNumber, text));

    /// <summary>
    /// Decides on the line last read, which is not data. A shell's prompt is skipped. So are, with a warning, a last line that is cut
    /// short and the lines next to a prompt. If the answer is no, the caller must refuse the input: the next line has been used up.
    /// </summary>
    public bool TrySkip(string line, bool canBeCutShort = true)
    {
        var number = LineNumber;
        if (TerminalText.IsPrompt(line))
        {
            return _isShell = true;
        }

        // A hash starts a comment more often than it is root's prompt, so it excuses nothing above it.
        var isCutShort = canBeCutShort && LineIsUnterminated;
        if (!isCutShort && !_followsShell && !(ReadLine() is [not '#', ..] next && TerminalText.IsPrompt(next)))
        {
            return false;
        }

        Warn(isCutShort ? "the last line is cut short and was left out" : "this line next to a shell prompt was left out", number);
        return _isShell = HasLeftOutLine = true;
    }

    private string? ReadRawLine()
    {
        _line.Clear();
        while (_next < _end || Fill())
        {
            var rest = _chars.AsSpan(_next, _end - _next);

            // adb through a Windows console ends lines with CR CR LF, which is one ending.
            if (_afterReturn && rest[0] is ('\r' or '\n'))
            {
                _afterReturn = rest[0] == '\r';
                _next++;
                continue;
            }

            var ending = rest.IndexOfAny('\r', '\n');
            _afterReturn = ending >= 0 && rest[ending] == '\r';
            _line.Append(ending < 0 ? rest : rest[..ending]);
            _next = ending < 0 ? _end : _next + ending + 1;
            if (_line.Length > LongestLineChars)
            {
                LineNumber++;
                throw Error("the line is longer than the limit of 16 MiB");
            }

            if (ending >= 0)
            {
                return TakeLine(unterminated: false);
            }
        }

        return _line.Length > 0 ? TakeLine(unterminated: true) : null;
    }

    private string TakeLine(bool unterminated)
    {
        LineNumber++;
        LineIsUnterminated = unterminated;
        return _line.ToString();
    }

    private bool Fill()
    {
        int count;
        do
        {
            count = stream.ReadAtLeast(_bytes, _decoder is null ? 4 : 1, throwOnEndOfStream: false);
            _decoder ??= DetectEncoding(_bytes.AsSpan(0, count)).GetDecoder();
            (_next, _end) = (0, _decoder.GetChars(_bytes.AsSpan(0, count), _chars, flush: count == 0));
        }
        while (_end == 0 && count > 0);

        return _end > 0;
    }

    // Every format starts with ASCII, so the zero bytes give a wide encoding away even without a mark.
    private static Encoding DetectEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };
}
