using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Tactus.Traces;

/// <summary>Parsed JSON that remembers where in which file it stood.</summary>
internal sealed class JsonSource : IDisposable
{
    // An element is an object in an array, and the deepest one still holds recognizers and their lists.
    private const int DeepestNesting = (2 * Scene.DeepestLevel) + 8;

    private readonly byte[] _utf8;
    private readonly JsonDocument _document;
    private readonly string _fileName;
    private readonly long _firstLine;

    public JsonSource(string text, string fileName, long firstLine, bool isHandWritten = false)
    {
        (_utf8, _fileName, _firstLine) = (Encoding.UTF8.GetBytes(text), fileName, firstLine);
        try
        {
            _document = JsonDocument.Parse(_utf8, new JsonDocumentOptions
            {
                MaxDepth = DeepestNesting,
                AllowTrailingCommas = isHandWritten,
                CommentHandling = isHandWritten ? JsonCommentHandling.Skip : JsonCommentHandling.Disallow,
            });
        }
        catch (JsonException exception)
        {
            var cause = exception.Message.Contains("depth of", StringComparison.Ordinal)
                ? Scene.TooDeep
                : $"not valid JSON at column {exception.BytePositionInLine + 1}: {exception.Message.Split(" LineNumber:")[0]}";
            throw new TraceFormatException(fileName, firstLine + exception.LineNumber.GetValueOrDefault(), cause);
        }
    }

    public JsonField Root(string name) => new(_document.RootElement, name, this);

    /// <summary>A file that is one JSON value. People write these, so comments and trailing commas are allowed.</summary>
    public static JsonSource ReadFile(Stream stream, string fileName, string content, bool mustDecode = false)
    {
        var (lines, text) = (new LineReader(stream, fileName), new StringBuilder());
        for (long last = 1; lines.ReadLine() is { } line; last = lines.LineNumber)
        {
            if (mustDecode && line.Contains('\uFFFD'))
            {
                throw new TraceFormatException(fileName, lines.LineNumber, "this is not valid Unicode; save the file as UTF-8");
            }

            text.Append('\n', (int)(lines.LineNumber - last)).Append(line);
        }

        return HoldsValue(text.Append('\n').ToString())
            ? new JsonSource(text.ToString().TrimEnd(), fileName, 1, isHandWritten: true)
            : throw new TraceFormatException(fileName, 1, $"the file is empty, and should hold {content}");

        static bool HoldsValue(string text)
        {
            var options = new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip };
            try
            {
                return new Utf8JsonReader(Encoding.UTF8.GetBytes(text), isFinalBlock: false, new(options)).Read();
            }
            catch (JsonException)
            {
                return true;
            }
        }
    }

    /// <summary>Whether the text is the start of a JSON value, but not all of one.</summary>
    public static bool IsCutShort(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), isFinalBlock: false, default);
        try
        {
            return reader.Read() && !reader.TrySkip();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    public TraceFormatException Error(JsonElement at, string cause)
    {
        _utf8.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(at), out var offset);
        return new(_fileName, _firstLine + _utf8.AsSpan(0, offset).Count((byte)'\n'), cause);
    }

    public void Dispose() => _document.Dispose();
}

/// <summary>A JSON value whose readers refuse the wrong kind of value with its file, line and name.</summary>
internal readonly record struct JsonField(JsonElement Value, string Name, JsonSource Source)
{
    private const int LongestQuoteChars = 40;

    public bool IsList => Value.ValueKind == JsonValueKind.Array;

    /// <summary>The field of this object by that name, or null if it is absent or null.</summary>
    public JsonField? this[string name]
    {
        get
        {
            try
            {
                return Value.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
                    ? new JsonField(value, name, Source)
                    : null;
            }
            catch (InvalidOperationException)
            {
                throw MustBe("a JSON object");
            }
        }
    }

    /// <summary>The names of this object's fields.</summary>
    public IEnumerable<string> Names => Value.ValueKind == JsonValueKind.Object
        ? Value.EnumerateObject().Select(property => Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(property)))
        : throw MustBe("a JSON object");

    public JsonField Required(string name) => this[name] ?? throw Error($"'{name}' is missing from {Quote()}"
        + (Names.FirstOrDefault(other => other != name && Spelling.IsSlipFor(other, name)) is { } slip
            ? $". Is '{slip}' meant to be it?" : null));

    public double Number() =>
        Value.ValueKind == JsonValueKind.Number && Value.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw MustBe("a finite number");

    public long Integer() => Exact() is { } number && decimal.IsInteger(number) && Math.Abs(number) <= long.MaxValue
        ? (long)number
        : throw MustBe("a whole number");

    public int Count() => Integer() is >= 1 and <= int.MaxValue and var count ? (int)count : throw MustBe("a count of at least 1");

    // Through decimal, so that every tick survives a round trip even on a clock that counts from 1970.
    public TimeSpan Milliseconds() =>
        Exact() is { } ms && Math.Abs(ms) <= PointerSample.LargestTimeTicks / TimeSpan.TicksPerMillisecond
            ? new TimeSpan((long)Math.Round(ms * TimeSpan.TicksPerMillisecond))
            : throw MustBe("a number of milliseconds within 10,000 years");

    public bool Flag() => Value.ValueKind is JsonValueKind.True or JsonValueKind.False ? Value.GetBoolean() : throw MustBe("true or false");

    public string Text()
    {
        try
        {
            return Value.GetString() ?? throw MustBe("a string");
        }
        catch (InvalidOperationException)
        {
            throw MustBe("a string");
        }
    }

    public T Choice<T>()
        where T : struct, Enum =>
        Words<T>.TryParse(Text(), out var value)
            ? value
            : throw Error($"'{Name}' must be one of {Words<T>.List}, but is {Quote()}. {Spelling.Suggest(Text(), Words<T>.All)}");

    /// <summary>A set of flags, from a list of their names or from one name.</summary>
    public T Choices<T>()
        where T : struct, Enum => Words<T>.Union((IsList ? Items() : [this]).Select(item => item.Choice<T>()));

    public IEnumerable<JsonField> Items()
    {
        var list = this;
        return IsList ? Value.EnumerateArray().Select(item => list with { Value = item }) : throw MustBe("a list");
    }

    /// <summary>Runs code that checks its own arguments, and reports what it refuses as a fault at this value.</summary>
    public T Checked<T>(string subject, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            throw Error($"{subject}: {exception.Message.Split(" (Parameter")[0]}");
        }
    }

    public TraceFormatException MustBe(string what) => Error($"'{Name}' must be {what}, but is {Quote()}");

    public TraceFormatException Error(string cause) => Source.Error(Value, cause);

    private decimal? Exact() => Value.ValueKind == JsonValueKind.Number && Value.TryGetDecimal(out var number) ? number : null;

    private string Quote()
    {
        var text = Value.GetRawText().ReplaceLineEndings(" ");
        return text.Length <= LongestQuoteChars ? text : text[..LongestQuoteChars] + "...";
    }
}
