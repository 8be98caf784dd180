using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Tactus.Traces;

/// <summary>
/// Describes a live tree for a trace: whole at first, and then whatever a pointer lands on that is new or has changed.
/// It keeps no element or recognizer alive.
/// </summary>
internal sealed class SceneDescriber(GestureElement root)
{
    private const int MostNames = 4096;

    private readonly ConditionalWeakTable<object, Described> _described = [];
    private readonly HashSet<string> _elementIds = [string.Empty];
    private readonly HashSet<string> _recognizerIds = [];
    private long _suffix = 1;

    public string IdOf(GestureElement element) => Entry(element).Id;

    // A recognizer that has moved to another element is a new one to the trace.
    public string IdOf(Recognizer recognizer)
    {
        var home = IdOf(recognizer.Element!);
        if (!_described.TryGetValue(recognizer, out var entry) || entry.Home != home)
        {
            var name = recognizer.Name ?? Words<RecognizerJson.RecognizerType>.Of(RecognizerJson.TypeOf(recognizer));
            _described.AddOrUpdate(recognizer, entry = new Described(NewId(_recognizerIds, name), home));
        }

        return entry.Id;
    }

    public void WriteScene(Utf8JsonWriter json)
    {
        var listed = new HashSet<GestureElement>();
        List(root, level: 1);
        json.WriteStartArray("scene");
        Write(root);
        json.WriteEndArray();

        // What lies too deep, like what the host does not list, is described once a pointer lands on it.
        void List(GestureElement element, int level)
        {
            listed.Add(element);
            foreach (var child in level < Scene.DeepestLevel ? element.Children : [])
            {
                List(child, level + 1);
            }
        }

        void Write(GestureElement element)
        {
            Entry(element).Json = Describe(element, listed.Contains);
            json.WriteStartObject();
            WriteFields(json, element, listed.Contains);
            if (element.Children.Any(listed.Contains))
            {
                json.WriteStartArray("children");
                foreach (var child in element.Children)
                {
                    Write(child);
                }

                json.WriteEndArray();
            }

            json.WriteEndObject();
        }
    }

    /// <summary>Writes the elements that decide a press on the target and are not as last described, parents first.</summary>
    public void WriteChanges(Utf8JsonWriter json, GestureElement target)
    {
        var changes = new List<byte[]>();
        var seen = new HashSet<GestureElement>();
        var related = new Queue<GestureElement>([target]);
        while (related.TryDequeue(out var next))
        {
            Visit(next);
        }

        if (changes.Count > 0)
        {
            json.WriteStartArray("elements");
            changes.ForEach(change => json.WriteRawValue(change, skipInputValidation: true));
            json.WriteEndArray();
        }

        void Visit(GestureElement element)
        {
            if (!element.IsWithin(root) || !seen.Add(element))
            {
                return;
            }

            if (element != root)
            {
                Visit(element.Parent!);
            }

            var now = Describe(element, other => other.IsWithin(root));
            if (!now.AsSpan().SequenceEqual(Entry(element).Json))
            {
                changes.Add(Entry(element).Json = now);
            }

            foreach (var (_, other) in element.Recognizers.SelectMany(recognizer => recognizer.Relations.Declared))
            {
                related.Enqueue(other.Element ?? element);
            }
        }
    }

    private byte[] Describe(GestureElement element, Func<GestureElement, bool> inScene)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        WriteFields(json, element, inScene);
        if (element != root && element.Parent is { } parent)
        {
            json.WriteString("parent", IdOf(parent));
        }

        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    private void WriteFields(Utf8JsonWriter json, GestureElement element, Func<GestureElement, bool> inScene)
    {
        var bounds = element.Bounds;
        json.WriteString("id", IdOf(element));
        json.WriteStartArray("bounds");
        foreach (var number in (ReadOnlySpan<double>)[bounds.X, bounds.Y, bounds.Width, bounds.Height])
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
        json.WriteStartArray("recognizers");
        foreach (var recognizer in element.Recognizers)
        {
            json.WriteStartObject();
            json.WriteString("id", IdOf(recognizer));
            RecognizerJson.Write(json, recognizer);
            foreach (var (name, tie) in RecognizerJson.RelationNames)
            {
                var others = recognizer.Relations.Declared
                    .Where(declared => declared.Tie == tie && declared.Other.Element is { } home && inScene(home))
                    .Select(declared => IdOf(declared.Other))
                    .ToList();
                if (others.Count > 0)
                {
                    json.WriteList(name, others);
                }
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private Described Entry(GestureElement element) =>
        _described.GetValue(element, _ => new Described(NewId(_elementIds, element.Name ?? "element"), null));

    private string NewId(HashSet<string> taken, string name)
    {
        // Only the names that are used as they stand are kept, so that elements can come and go for ever.
        if (taken.Count < MostNames && !MayHaveBeenMade(name) && taken.Add(name))
        {
            return name;
        }

        string id;
        do
        {
            id = $"{name}-{++_suffix}";
        }
        while (taken.Contains(id));
        return id;

        bool MayHaveBeenMade(string given) => given.LastIndexOf('-') is >= 0 and var dash
            && long.TryParse(given.AsSpan(dash + 1), out var suffix) && suffix <= _suffix
            && (taken.Contains(given[..dash]) || MayHaveBeenMade(given[..dash]));
    }

    private sealed record Described(string Id, string? Home)
    {
        public byte[] Json { get; set; } = [];
    }
}
