using System.Text.Json;
using Tactus.Traces;

namespace Tactus;

// A file of shapes, and the same list in a trace's scene.
public sealed partial class ShapeSet
{
    private const int Version = 1;

    /// <summary>Reads a set that <see cref="Save"/> wrote, in this or any earlier release.</summary>
    /// <param name="stream">The file. It is left open.</param>
    /// <param name="fileName">What messages call it.</param>
    /// <exception cref="TraceFormatException">The file is no valid set of shapes, or is of a later version.</exception>
    public static ShapeSet Load(Stream stream, string fileName = "shapes")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(fileName);
        using var source = JsonSource.ReadFile(stream, fileName, "a set of shapes", mustDecode: true);
        var json = source.Root("file");
        var version = json.Required("tactusShapes").Count();
        return version <= Version
            ? Read(json.Required("shapes"))
            : throw json.Error($"these are version {version} shapes, and this Tactus reads up to version {Version}");
    }

    /// <summary>Writes every example as JSON in UTF-8, and leaves the stream open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var lines = new JsonLines(stream);
        var json = lines.StartLine();
        json.WriteNumber("tactusShapes", Version);
        Write(json);
        lines.EndLine();
    }

    internal static ShapeSet Read(JsonField? list)
    {
        var set = new ShapeSet();
        foreach (var json in list?.Items() ?? [])
        {
            var name = json.Required("name").Text();
            var strokes = json.Required("strokes").Items().Select(stroke => stroke.Items().Select(ReadPoint));
            set.Add(json.Checked("shape", () => new ShapeExample(name, strokes)
            {
                DirectionMatters = json["directionMatters"]?.Flag() ?? false,
                IgnoresRotation = json["ignoresRotation"]?.Flag() ?? false,
            }));
        }

        return set;
    }

    internal void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray("shapes");
        foreach (var example in _examples)
        {
            json.WriteStartObject();
            json.WriteString("name", example.Name);
            json.WriteFlag("directionMatters", example.DirectionMatters);
            json.WriteFlag("ignoresRotation", example.IgnoresRotation);
            json.WriteStartArray("strokes");
            foreach (var stroke in example.Strokes)
            {
                WriteStroke(json, stroke);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static Vec2 ReadPoint(JsonField json) => json.IsList && json.Items().ToArray() is [var x, var y]
        ? (x.Number(), y.Number())
        : throw json.MustBe("a list of strokes, each a list of points [x, y]");

    private static void WriteStroke(Utf8JsonWriter json, IReadOnlyList<Vec2> stroke)
    {
        json.WriteStartArray();
        foreach (var (x, y) in stroke)
        {
            json.WriteStartArray();
            json.WriteNumberValue(x);
            json.WriteNumberValue(y);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
