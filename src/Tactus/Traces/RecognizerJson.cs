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
        Custom,
    }

    public static Recognizer Read(JsonField json, string id)
    {
        var kinds = (json["kinds"] ?? json["kind"])?.Choices<PointerKinds>() ?? PointerKinds.All;
        var buttons = (json["buttons"] ?? json["button"])?.Choices<PointerButtons>() ?? PointerButtons.Primary;
        var pointers = json["pointers"]?.Count() ?? 1;
        var scroll = json["acceptsScroll"]?.Flag() ?? false;
        return json.Checked<Recognizer>($"recognizer '{id}'", () => json.Required("type").Choice<RecognizerType>() switch
        {
            RecognizerType.Tap => new TapRecognizer
            {
                Name = id,
                Kinds = kinds,
                Buttons = buttons,
                PointerCount = pointers,
                TapCount = json["taps"]?.Count() ?? 1,
            },
            RecognizerType.LongPress => new LongPressRecognizer
            {
                Name = id,
                Kinds = kinds,
                Buttons = buttons,
                PointerCount = pointers,
                Duration = json["durationMs"]?.Milliseconds(),
            },
            RecognizerType.Pan => new PanRecognizer
            {
                Name = id,
                Kinds = kinds,
                Buttons = buttons,
                MinPointers = json["minPointers"]?.Count() ?? 1,
                MaxPointers = json["maxPointers"]?.Count() ?? int.MaxValue,
                Axis = json["axis"]?.Choice<Axis>(),
                AcceptsScroll = scroll,
            },
            RecognizerType.Swipe => new SwipeRecognizer
            {
                Name = id,
                Kinds = kinds,
                Buttons = buttons,
                PointerCount = pointers,
                Directions = json["directions"]?.Choices<Directions>() ?? Directions.All,
            },
            RecognizerType.EdgePan => new EdgePanRecognizer
            {
                Name = id,
                Kinds = kinds,
                Buttons = buttons,
                Edge = json["edge"]?.Choice<Edge>() ?? Edge.Left,
            },
            RecognizerType.Transform => new TransformRecognizer { Name = id, Kinds = kinds, Buttons = buttons, AcceptsScroll = scroll },
            RecognizerType.Pinch => new PinchRecognizer { Name = id, Kinds = kinds, Buttons = buttons },
            RecognizerType.Rotate => new RotateRecognizer { Name = id, Kinds = kinds, Buttons = buttons },
            RecognizerType.Tickle => new TickleRecognizer { Name = id, Kinds = kinds, Buttons = buttons },
            RecognizerType.Press => new PressRecognizer { Name = id, Kinds = kinds, Buttons = buttons },
            RecognizerType.Hover => new HoverRecognizer { Name = id, Kinds = kinds, Buttons = buttons },
            _ => new StandIn { Name = id, Kinds = PointerKinds.None },
        });
    }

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
                break;
            case LongPressRecognizer longPress:
                json.WriteCount("pointers", longPress.PointerCount);
                if (longPress.Duration is { } duration)
                {
                    json.WriteMilliseconds("durationMs", duration);
                }

                break;
            case PanRecognizer pan:
                json.WriteCount("minPointers", pan.MinPointers);
                json.WriteCount("maxPointers", pan.MaxPointers, int.MaxValue);
                json.WriteFlag("acceptsScroll", pan.AcceptsScroll);
                if (pan.Axis is { } axis)
                {
                    json.WriteChoice("axis", axis);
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
                break;
        }

        json.WriteChoices("kinds", recognizer.Kinds, PointerKinds.All);
        json.WriteChoices("buttons", recognizer.Buttons, PointerButtons.Primary);
        json.WriteFlag("enabled", recognizer.IsEnabled, usual: true);
        json.WriteFlag("hooks", recognizer is not { ShouldReceive: null, ShouldBegin: null, Relations.HasPredicates: false });
    }

    /// <summary>Keeps the id of an application's own recognizer valid in relations, and never takes part.</summary>
    private sealed class StandIn : DiscreteRecognizer;
}
