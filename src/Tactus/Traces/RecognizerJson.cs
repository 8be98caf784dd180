using System.Text.Json;

namespace Tactus.Traces;

/// <summary>A recognizer's type and options, to and from a scene.</summary>
internal static class RecognizerJson
{
    public static readonly (string Name, Ties Tie)[] RelationNames =
    [
        ("simultaneousWith", Ties.SimultaneousWith),
        ("waitsFor", Ties.WaitsFor),
        ("takesOverFrom", Ties.TakesOverFrom),
        ("after", Ties.After),
    ];

    private static readonly string[] CommonFields =
        ["id", "type", "enabled", "kinds", "kind", "buttons", "button", "mouseButtons", "mixesKinds", "cancelsControl", "hooks"];

    private static readonly Dictionary<RecognizerType, string[]> Options = new()
    {
        [RecognizerType.Tap] = ["taps", "pointers", "slop", "maxDurationMs"],
        [RecognizerType.LongPress] = ["durationMs", "pointers", "slop"],
        [RecognizerType.Pan] = ["minPointers", "maxPointers", "axis", "axisDegrees", "acceptsScroll", "beginsOnPress", "ways", "wheelWays"],
        [RecognizerType.Swipe] = ["directions", "pointers"],
        [RecognizerType.Transform] = ["acceptsScroll", "beginsOnPress", "ways", "wheelWays"],
        [RecognizerType.EdgePan] = ["edge"],
        [RecognizerType.Shape] = ["shapes", "pauseMs", "minScore", "teaching"],
        [RecognizerType.Native] = ["role", "directions", "coasting", "driven"],
    };

    internal enum RecognizerType
    {
        Tap,
        LongPress,
        Pan,
        Swipe,
        Pinch,
        Rotate,
        Transform,
        EdgePan,
        Tickle,
        Press,
        Hover,
        PassivePan,
        Shape,
        Native,
        Custom,
    }

    public static string[] FieldsOf(Recognizer recognizer) =>
        [.. Options.GetValueOrDefault(TypeOf(recognizer), []), .. CommonFields, .. RelationNames.Select(relation => relation.Name)];

    /// <summary>Whether some type of recognizer has this option.</summary>
    public static bool IsOption(string name) => Options.Values.Any(options => options.Contains(name));

    public static Recognizer Create(JsonField json) => json.Required("type").Choice<RecognizerType>() switch
    {
        RecognizerType.Tap => new TapRecognizer(),
        RecognizerType.LongPress => new LongPressRecognizer(),
        RecognizerType.Pan => new PanRecognizer(),
        RecognizerType.Swipe => new SwipeRecognizer(),
        RecognizerType.Pinch => new PinchRecognizer(),
        RecognizerType.Rotate => new RotateRecognizer(),
        RecognizerType.Transform => new TransformRecognizer(),
        RecognizerType.EdgePan => new EdgePanRecognizer(),
        RecognizerType.Tickle => new TickleRecognizer(),
        RecognizerType.Press => new PressRecognizer(),
        RecognizerType.Hover => new HoverRecognizer(),
        RecognizerType.PassivePan => new PassivePanRecognizer(),
        RecognizerType.Shape => new ShapeRecognizer(),
        RecognizerType.Native => new NativeRecognizer { IsDriven = json["driven"]?.Flag() ?? false },
        _ => new StandIn(),
    };

    /// <summary>Sets every option, to its default where the file is silent.</summary>
    public static Recognizer Configure(Recognizer recognizer, JsonField json) => json.Checked($"recognizer '{recognizer}'", () =>
    {
        var pointers = json["pointers"]?.Count() ?? 1;
        var scroll = json["acceptsScroll"]?.Flag() ?? false;
        var onPress = json["beginsOnPress"]?.Flag() ?? false;
        switch (recognizer)
        {
            case StandIn:
                return recognizer;
            case TapRecognizer tap:
                (tap.TapCount, tap.PointerCount) = (json["taps"]?.Count() ?? 1, pointers);
                (tap.Slop, tap.MaxDuration) = (json["slop"]?.Number(), json["maxDurationMs"]?.Milliseconds());
                break;
            case LongPressRecognizer longPress:
                (longPress.Duration, longPress.PointerCount) = (json["durationMs"]?.Milliseconds(), pointers);
                longPress.Slop = json["slop"]?.Number();
                break;
            case PanRecognizer pan:
                pan.SetPointers(json["minPointers"]?.Count() ?? 1, json["maxPointers"]?.Count() ?? int.MaxValue);
                (pan.Axis, pan.AcceptsScroll, pan.BeginsOnPress) = (json["axis"]?.Choice<Axis>(), scroll, onPress);
                pan.AxisDegrees = json["axisDegrees"]?.Number() ?? 0;
                break;
            case SwipeRecognizer swipe:
                (swipe.Directions, swipe.PointerCount) = (json["directions"]?.Choices<Directions>() ?? Directions.All, pointers);
                break;
            case EdgePanRecognizer edgePan:
                edgePan.Edge = json["edge"]?.Choice<Edge>() ?? Edge.Left;
                break;
            case TransformRecognizer transform:
                (transform.AcceptsScroll, transform.BeginsOnPress) = (scroll, onPress);
                break;
            case ShapeRecognizer shape:
                (shape.Shapes, shape.IsTeaching) = (ShapeSet.Read(json["shapes"]), json["teaching"]?.Flag() ?? false);
                shape.Pause = json["pauseMs"]?.Milliseconds() ?? ShapeRecognizer.UsualPause;
                shape.MinScore = json["minScore"]?.Number() ?? ShapeRecognizer.UsualMinScore;
                break;
            case NativeRecognizer native:
                native.Role = json["role"]?.Choice<NativeRole>() ?? NativeRole.Click;
                native.Directions = json["directions"]?.Choices<Directions>() ?? Directions.All;
                native.IsCoasting = json["coasting"]?.Flag() ?? false;
                break;
        }

        recognizer.Ways = json["ways"]?.Choices<Directions>() ?? Directions.All;
        recognizer.WheelWays = json["wheelWays"]?.Choices<Directions>() ?? Directions.All;
        recognizer.Kinds = (json["kinds"] ?? json["kind"])?.Choices<PointerKinds>() ?? PointerKinds.All;
        recognizer.Buttons = (json["buttons"] ?? json["button"])?.Choices<PointerButtons>() ?? PointerButtons.Primary;
        recognizer.MouseButtons = json["mouseButtons"]?.Choices<PointerButtons>();
        recognizer.MixesKinds = json["mixesKinds"]?.Flag() ?? false;
        recognizer.CancelsControl = json["cancelsControl"]?.Flag() ?? true;
        recognizer.IsEnabled = json["enabled"]?.Flag() ?? true;
        return recognizer;
    });

    public static RecognizerType TypeOf(Recognizer recognizer) => recognizer switch
    {
        TapRecognizer => RecognizerType.Tap,
        LongPressRecognizer => RecognizerType.LongPress,
        PanRecognizer => RecognizerType.Pan,
        SwipeRecognizer => RecognizerType.Swipe,
        PinchRecognizer => RecognizerType.Pinch,
        RotateRecognizer => RecognizerType.Rotate,
        TransformRecognizer => RecognizerType.Transform,
        EdgePanRecognizer => RecognizerType.EdgePan,
        TickleRecognizer => RecognizerType.Tickle,
        PressRecognizer => RecognizerType.Press,
        HoverRecognizer => RecognizerType.Hover,
        PassivePanRecognizer => RecognizerType.PassivePan,
        ShapeRecognizer => RecognizerType.Shape,
        NativeRecognizer => RecognizerType.Native,
        _ => RecognizerType.Custom,
    };

    public static void Write(Utf8JsonWriter json, Recognizer recognizer)
    {
        json.WriteChoice("type", TypeOf(recognizer));
        switch (recognizer)
        {
            case TapRecognizer tap:
                json.WriteCount("taps", tap.TapCount);
                json.WriteCount("pointers", tap.PointerCount);
                json.WriteIfSet("slop", tap.Slop);
                json.WriteIfSet("maxDurationMs", tap.MaxDuration?.TotalMilliseconds);
                break;
            case LongPressRecognizer longPress:
                json.WriteCount("pointers", longPress.PointerCount);
                json.WriteIfSet("slop", longPress.Slop);
                if (longPress.Duration is { } duration)
                {
                    json.WriteMilliseconds("durationMs", duration);
                }

                break;
            case PanRecognizer pan:
                json.WriteCount("minPointers", pan.MinPointers);
                json.WriteCount("maxPointers", pan.MaxPointers, int.MaxValue);
                json.WriteFlag("acceptsScroll", pan.AcceptsScroll);
                json.WriteFlag("beginsOnPress", pan.BeginsOnPress);
                if (pan.Axis is { } axis)
                {
                    json.WriteChoice("axis", axis);
                }

                if (pan.AxisDegrees is not 0 and var degrees)
                {
                    json.WriteNumber("axisDegrees", degrees);
                }

                break;
            case SwipeRecognizer swipe:
                json.WriteCount("pointers", swipe.PointerCount);
                json.WriteChoices("directions", swipe.Directions, Directions.All);
                break;
            case EdgePanRecognizer edgePan:
                json.WriteChoice("edge", edgePan.Edge);
                break;
            case TransformRecognizer transform:
                json.WriteFlag("acceptsScroll", transform.AcceptsScroll);
                json.WriteFlag("beginsOnPress", transform.BeginsOnPress);
                break;
            case ShapeRecognizer shape:
                json.WriteMilliseconds("pauseMs", shape.Pause);
                json.WriteNumber("minScore", shape.MinScore);
                json.WriteFlag("teaching", shape.IsTeaching);
                shape.Shapes.Write(json);
                break;
            case NativeRecognizer native:
                json.WriteChoice("role", native.Role);
                json.WriteChoices("directions", native.Directions, Directions.All);
                json.WriteFlag("coasting", native.IsCoasting);
                json.WriteFlag("driven", native.IsDriven);
                break;
        }

        json.WriteChoices("ways", recognizer.Ways, Directions.All);
        json.WriteChoices("wheelWays", recognizer.WheelWays, Directions.All);
        json.WriteChoices("kinds", recognizer.Kinds, PointerKinds.All);
        json.WriteChoices("buttons", recognizer.Buttons, PointerButtons.Primary);
        if (recognizer.MouseButtons is { } mouseButtons)
        {
            json.WriteList("mouseButtons", Words<PointerButtons>.OfFlags(mouseButtons));
        }

        json.WriteFlag("mixesKinds", recognizer.MixesKinds);
        json.WriteFlag("cancelsControl", recognizer.CancelsControl, usual: true);
        json.WriteFlag("enabled", recognizer.IsEnabled, usual: true);
        json.WriteFlag("hooks", recognizer is not { ShouldReceive: null, ShouldBegin: null, Relations.HasPredicates: false });
    }

    /// <summary>Keeps the id of an application's own recognizer valid in relations, and never takes part.</summary>
    private sealed class StandIn : DiscreteRecognizer
    {
        public StandIn() => Kinds = PointerKinds.None;
    }
}
