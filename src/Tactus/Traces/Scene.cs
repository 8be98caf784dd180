namespace Tactus.Traces;

/// <summary>The elements and recognizers that a trace or a scene file describes, built and ready for an engine.</summary>
public sealed class Scene
{
    internal const int DeepestLevel = 256;
    internal const string TooDeep = "the scene is nested deeper than the limit of 256 elements";

    private static readonly string[] ElementFields = ["id", "bounds", "recognizers", "children", "parent"];

    private readonly Dictionary<string, SceneElement> _elements = [];
    private readonly Dictionary<string, Recognizer> _recognizers = [];
    private readonly List<(Recognizer Recognizer, JsonField Json)> _unrelated = [];
    private readonly Action<string>? _warn;

    private Scene(Action<string>? warn) => _warn = warn;

    /// <summary>An unbounded element above the scene's own.</summary>
    public SceneElement Root { get; } = new(Box.Unbounded);

    /// <summary>The elements by id.</summary>
    public IReadOnlyDictionary<string, SceneElement> Elements => _elements;

    /// <summary>The recognizers by id.</summary>
    public IReadOnlyDictionary<string, Recognizer> Recognizers => _recognizers;

    /// <summary>The thresholds that the file asks for.</summary>
    public GestureSettings Settings { get; private set; } = new();

    /// <summary>
    /// The scene of a trace that has none: <c>doubleTap</c>, <c>tap</c> (which waits for it), <c>twoFingerTap</c>,
    /// <c>longPress</c>, and <c>swipe</c>, <c>pan</c>, <c>pinch</c> and <c>rotate</c>, simultaneous with each other.
    /// </summary>
    public static Scene CreateDefault()
    {
        var doubleTap = new TapRecognizer { Name = "doubleTap", TapCount = 2 };
        var rotate = new RotateRecognizer { Name = "rotate" };
        var pinch = new PinchRecognizer { Name = "pinch" }.SimultaneousWith(rotate);
        var pan = new PanRecognizer { Name = "pan" }.SimultaneousWith(pinch).SimultaneousWith(rotate);
        Recognizer[] recognizers =
        [
            doubleTap,
            new TapRecognizer { Name = "tap" }.WaitsFor(doubleTap),
            new TapRecognizer { Name = "twoFingerTap", PointerCount = 2 },
            new LongPressRecognizer { Name = "longPress" },
            new SwipeRecognizer { Name = "swipe" }.SimultaneousWith(pan).SimultaneousWith(pinch).SimultaneousWith(rotate),
            pan,
            pinch,
            rotate,
        ];

        var scene = new Scene(null);
        foreach (var recognizer in recognizers)
        {
            scene._recognizers.Add(recognizer.Name!, scene.Root.Add(recognizer));
        }

        return scene;
    }

    /// <summary>Reads a JSON file that holds a list of elements, one element, or a trace header with its <c>scene</c>.</summary>
    /// <param name="stream">The file. It is left open.</param>
    /// <param name="fileName">What messages call it.</param>
    /// <param name="warn">Told of what cannot be built as it was recorded.</param>
    /// <exception cref="TraceFormatException">The file is no valid scene.</exception>
    public static Scene Read(Stream stream, string fileName, Action<string>? warn = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(fileName);
        using var source = JsonSource.ReadFile(stream, fileName, "a scene");
        var json = source.Root("scene");
        return !json.IsList && (json["scene"] ?? json["tactus"]) is not null
            ? FromHeader(json, warn)
            : Build(json.IsList ? json.Items() : [json], warn);
    }

    /// <summary>Creates an engine for this scene, with its settings.</summary>
    public GestureEngine CreateEngine() => new(Root) { Settings = Settings };

    internal static Scene FromHeader(JsonField header, Action<string>? warn)
    {
        var scene = header["scene"] is { } elements ? Build(elements.Items(), warn) : CreateDefault();
        scene.Settings = header["settings"] is { } settings ? SettingsJson.Read(settings) : scene.Settings;
        return scene;
    }

    internal SceneElement FindElement(JsonField id) => Find(_elements, id, "element");

    /// <summary>Adds elements, or brings them up to date. Recognizers that stay keep what they have under way.</summary>
    internal void Update(JsonField elements)
    {
        foreach (var json in elements.Items())
        {
            var id = json.Required("id").Text();
            var parent = json["parent"] is { } name ? FindElement(name) : Root;
            var element = _elements.GetValueOrDefault(id) ?? (_elements[id] = new SceneElement(default) { Name = id });
            Place(element, parent, json);
        }

        Relate();
    }

    private static Scene Build(IEnumerable<JsonField> elements, Action<string>? warn)
    {
        var scene = new Scene(warn);
        scene.AddAll(elements, scene.Root);
        scene.Relate();
        return scene;
    }

    private static T Find<T>(Dictionary<string, T> known, JsonField id, string what) =>
        known.TryGetValue(id.Text(), out var found)
            ? found
            : throw id.Error(
                $"'{id.Name}' names '{id.Text()}', but the scene has no such {what}. {Spelling.Suggest(id.Text(), known.Keys)}".TrimEnd());

    private static Box ReadBounds(JsonField json) =>
        json.Items().Select(item => item.Number()).ToArray() is [var x, var y, >= 0 and var width, >= 0 and var height]
            ? new Box(x, y, width, height)
            : throw json.MustBe("[x, y, width, height] with no negative size");

    private static int LevelOf(GestureElement element) => element.Parent is { } parent ? LevelOf(parent) + 1 : 0;

    private static int HeightOf(GestureElement element) => 1 + element.Children.Select(HeightOf).DefaultIfEmpty().Max();

    private void AddAll(IEnumerable<JsonField> elements, SceneElement parent)
    {
        foreach (var json in elements)
        {
            var element = new SceneElement(default) { Name = json["id"]?.Text() };
            if (element.Name is { } id && !_elements.TryAdd(id, element))
            {
                throw json.Error($"two elements have the id '{id}'");
            }

            Place(element, parent, json);
            AddAll(json["children"]?.Items() ?? [], element);
        }
    }

    private void Place(SceneElement element, SceneElement parent, JsonField json)
    {
        if (element.Parent != parent && LevelOf(parent) + HeightOf(element) > DeepestLevel)
        {
            throw json.Error(TooDeep);
        }

        WarnOfSlips(json, ElementFields, $"element '{element.Name}'");
        json.Checked($"element '{element.Name}'", () =>
        {
            element.SetBounds(ReadBounds(json.Required("bounds")));
            return element.Parent == parent ? element : parent.AddChild(element);
        });

        var wanted = (json["recognizers"]?.Items() ?? []).Select(item => FindOrRead(item, element)).ToList();
        foreach (var gone in element.Recognizers.Except(wanted).ToList())
        {
            element.Remove(gone);
        }

        // One that is out of order was taken off and added again, which puts it last.
        for (var i = 0; i < wanted.Count; i++)
        {
            while (i < element.Recognizers.Count && element.Recognizers[i] != wanted[i])
            {
                element.Remove(element.Recognizers[i]);
            }

            if (i == element.Recognizers.Count)
            {
                element.Add(wanted[i]);
            }
        }
    }

    private Recognizer FindOrRead(JsonField json, SceneElement element)
    {
        var id = json.Required("id").Text();
        if (!_recognizers.TryGetValue(id, out var recognizer))
        {
            _recognizers[id] = recognizer = RecognizerJson.Create(json);
            recognizer.Name = id;
            WarnOfSlips(json, RecognizerJson.FieldsOf(recognizer), $"recognizer '{id}'");
            if (RecognizerJson.TypeOf(recognizer) == RecognizerJson.RecognizerType.Custom)
            {
                _warn?.Invoke(json.Error($"'{id}' is the application's own recognizer, and is left out").Message);
            }
            else if (json["hooks"]?.Flag() == true)
            {
                _warn?.Invoke(json.Error($"'{id}' had hooks or predicates, and may act differently without them").Message);
            }
        }
        else if ((recognizer.Element ?? element) != element || _unrelated.Exists(other => other.Recognizer == recognizer))
        {
            throw json.Error($"two recognizers have the id '{id}'");
        }

        RecognizerJson.Configure(recognizer, json).Relations.Forget(_ => true);
        _unrelated.Add((recognizer, json));
        return recognizer;
    }

    // Unknown fields are ignored, as the format promises, but one that looks like a slip is not ignored in silence.
    private void WarnOfSlips(JsonField json, string[] known, string subject)
    {
        foreach (var name in _warn is null ? [] : json.Names.Except(known))
        {
            if (known.Any(field => Spelling.IsSlipFor(name, field)) || RecognizerJson.IsOption(name))
            {
                _warn!(json.Error($"{subject} has no option '{name}', which is ignored. {Spelling.Suggest(name, known)}").Message);
            }
        }
    }

    // Relations come last, since they may name recognizers further on.
    private void Relate()
    {
        foreach (var (recognizer, json) in _unrelated)
        {
            foreach (var (name, tie) in RecognizerJson.RelationNames)
            {
                foreach (var id in json[name]?.Items() ?? [])
                {
                    id.Checked($"'{name}' of '{recognizer}'", () => recognizer.Declare(tie, Find(_recognizers, id, "recognizer")));
                }
            }
        }

        _unrelated.Clear();
    }
}
