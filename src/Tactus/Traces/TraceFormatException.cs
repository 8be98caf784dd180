namespace Tactus.Traces;

/// <summary>A trace, scene or recording cannot be read. The message has the form <c>file:line: cause</c>.</summary>
public sealed class TraceFormatException : FormatException
{
    internal TraceFormatException(string fileName, long line, string cause)
        : base(Locate(fileName, line, cause))
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The name under which the input was opened.</summary>
    public string FileName { get; }

    /// <summary>The line of the fault, counted from 1.</summary>
    public long Line { get; }

    internal static string Locate(string fileName, long line, string text) =>
        FormattableString.Invariant($"{fileName}:{line}: {text}");
}
