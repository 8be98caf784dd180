using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>What the script must know of an area before it is touched, since a browser cannot wait for an answer.</summary>
internal sealed class AreaOptions
{
    /// <summary>The keys that it takes while it, or an item of it, has the focus.</summary>
    public InteractionKey[] Keys { get; set; } = [];

    public bool HasItems { get; set; }

    /// <summary>Whether a click with no pointer, as a screen reader makes, is its Enter key.</summary>
    public bool IsButton { get; set; }

    public bool IsZone { get; set; }

    /// <summary>Whether it moves, within the ancestor that <see cref="Bounds"/> selects, or else within its parent.</summary>
    public bool Moves { get; set; }

    public string? Bounds { get; set; }

    /// <summary>Whether it is what a pan-zoom's content is seen through.</summary>
    public bool IsViewport { get; set; }

    /// <summary>For a part of a component's element, the selector that finds it at any moment. With none it is all of that.</summary>
    public string? Part { get; set; }

    /// <summary>The CSS value that leaves to the browser each movement that no recognizer wants of a finger.</summary>
    public static string TouchAction(IReadOnlyList<Recognizer> recognizers)
    {
        var touchable = recognizers.Where(each => each.IsEnabled && (each.Kinds & ~PointerKinds.Mouse) != 0).ToList();
        var wanted = touchable.Aggregate(Movements.None, (all, each) => all | each.Movements);
        (Movements Movement, string Value)[] actions =
            [(Movements.Horizontal, "pan-x"), (Movements.Vertical, "pan-y"), (Movements.MultiTouch, "pinch-zoom")];
        var left = actions.Where(action => (wanted & action.Movement) == 0).Select(action => action.Value).ToList();

        // Anything but the default also keeps a double tap from zooming the page.
        return left.Count == 0 ? "none"
            : left.Count < actions.Length ? string.Join(' ', left)
            : touchable.Exists(each => each is TapRecognizer { TapCount: > 1 }) ? "manipulation" : string.Empty;
    }

    public JsonObject ToJson(IReadOnlyList<Recognizer> recognizers) => new()
    {
        ["touchAction"] = TouchAction(recognizers),
        ["wheel"] = string.Concat(recognizers.Select(WheelAxes)),
        ["hovers"] = recognizers.Any(each => each is HoverRecognizer { IsEnabled: true }),
        ["drags"] = Json.List(Enum.GetValues<PointerButton>().Where(button => recognizers.Any(each => Drags(each, button)))
            .Select(button => (JsonNode)button.ToString().ToLowerInvariant())),
        ["keys"] = Json.List(Keys.Select(key => (JsonNode)key.ToString())),
        ["hasItems"] = HasItems,
        ["isButton"] = IsButton,
        ["isZone"] = IsZone,
        ["moves"] = Moves,
        ["bounds"] = Bounds,
        ["isViewport"] = IsViewport,
        ["part"] = Part,
    };

    private static bool Drags(Recognizer recognizer, PointerButton button) => recognizer is { IsEnabled: true, CancelsControl: true }
        && (recognizer.Buttons & (PointerButtons)(1 << (int)button)) != 0
        && (recognizer is LongPressRecognizer || (recognizer.Movements & (Movements.Horizontal | Movements.Vertical)) != 0);

    private static string WheelAxes(Recognizer recognizer) =>
        (recognizer.Movements.HasFlag(Movements.Magnify) ? "z" : null)
        + (!recognizer.Movements.HasFlag(Movements.Scroll) ? null : (recognizer as PanRecognizer)?.Axis switch
        {
            Axis.X => "x",
            Axis.Y => "y",
            _ => "xy",
        });
}
