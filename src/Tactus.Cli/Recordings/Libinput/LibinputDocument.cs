using System.Globalization;
using Tactus.Traces;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Tactus.Cli.Recordings;

/// <summary>Walks the YAML of <c>libinput record</c> as it is parsed, and passes over every key that it does not know.</summary>
internal sealed class LibinputDocument(LineReader lines, Func<string, DeviceAxes> axesOf)
{
    private const int DeepestLevel = 32;
    private const int RowLength = 5;

    private readonly Parser _parser = new(new YamlText(lines, axesOf));
    private int _deviceCount;
    private string _device = "";
    private bool _isOnlyDevice;

    /// <summary>The events in time order. The file has one device after another, so those of several must wait for its end.</summary>
    public IEnumerable<InputEvent> ReadEvents()
    {
        using var spool = new EventSpool();
        for (var node = Next(); node is not StreamEnd; node = Next())
        {
            foreach (var e in Walk(node, key: "", level: 0))
            {
                if (_isOnlyDevice || _deviceCount == 0)
                {
                    yield return e;
                }
                else
                {
                    spool.Add(e);
                }
            }
        }

        foreach (var e in spool.InTimeOrder())
        {
            yield return e;
        }
    }

    /// <summary>The events in a node. The items of a list have the list's key.</summary>
    private IEnumerable<InputEvent> Walk(ParsingEvent node, string key, int level)
    {
        switch (node, key)
        {
            case var _ when level > DeepestLevel:
                throw Error(node, $"the YAML is nested deeper than the limit of {DeepestLevel}");
            case (Scalar, "version") when level == 1 && Number(node) != 1:
                throw Error(node, $"this is a version {Number(node)} libinput recording, and only version 1 is known");
            case (Scalar, "ndevices"):
                (_isOnlyDevice, _deviceCount) = (Number(node) == 1, 0);
                return [];
            case (SequenceStart, "evdev"):
                return Children().Select(ToEvent);
            case (SequenceStart, _):
                return Children().SelectMany(item => Walk(item, key, level + 1));
            case (MappingStart, "absinfo"):
                ReadAxes();
                return [];
            case (MappingStart, _):
                if (key == "devices")
                {
                    axesOf(_device = (++_deviceCount).ToString(CultureInfo.InvariantCulture));
                }

                return Children().SelectMany(name => Walk(Next(), KeyOf(name), level + 1));
            default:
                return [];
        }
    }

    private void ReadAxes()
    {
        foreach (var code in Children())
        {
            var row = Row(Next(), "[min, max, fuzz, flat, resolution]");
            axesOf(_device).SetRange(Code(code, 3, Number(code)), row[0], row[1], row[4]);
        }
    }

    private InputEvent ToEvent(ParsingEvent node)
    {
        var row = Row(node, "[seconds, microseconds, type, code, value]");
        return new InputEvent(row[0] + (row[1] / 1e6m), Code(node, row[2], row[3]), row[4], _device, node.Start.Line);
    }

    private int[] Row(ParsingEvent node, string shape) =>
        node is SequenceStart && Children().Take(RowLength + 1).Select(Number).ToArray() is { Length: RowLength } row
            ? row
            : throw Error(node, $"expected {shape}");

    private string KeyOf(ParsingEvent node) => (node as Scalar)?.Value ?? throw Error(node, "expected a key");

    private int Number(ParsingEvent node) => At(node, () => Fields.Decimal((node as Scalar)?.Value ?? "a list or a map"));

    private EventCode Code(ParsingEvent node, int type, int code) => At(node, () => Fields.Code(type, code));

    private T At<T>(ParsingEvent node, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (FormatException fault)
        {
            throw Error(node, fault.Message);
        }
    }

    /// <summary>The items or keys of the list or map that has just started. Each must be used up before the next is asked for.</summary>
    private IEnumerable<ParsingEvent> Children()
    {
        for (var node = Next(); node is not (SequenceEnd or MappingEnd); node = Next())
        {
            yield return node;
        }
    }

    private ParsingEvent Next()
    {
        try
        {
            return _parser.MoveNext() ? _parser.Current! : throw lines.Error("the YAML ends too early");
        }
        catch (YamlException fault)
        {
            throw lines.Error($"not valid YAML: {fault.Message}", Math.Min(fault.Start.Line, lines.LineNumber));
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException)
        {
            // The parser trips over some damage before it can name it.
            throw lines.Error("not valid YAML at or shortly before this line");
        }
    }

    private TraceFormatException Error(ParsingEvent node, string cause) => lines.Error(cause, node.Start.Line);
}
