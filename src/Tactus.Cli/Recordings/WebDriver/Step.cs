using System.Text.Json;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

internal enum ActionType
{
    Pause,
    PointerMove,
    PointerDown,
    PointerUp,
    PointerCancel,
    Scroll,
    KeyDown,
    KeyUp,
}

/// <summary>One action of one input source. Fields that clients leave out have the values that drivers assume.</summary>
internal sealed record Step(string Name, JsonField Source, JsonField Action)
{
    private const string ElementKey = "element-6066-11e4-a52e-4f735466cecf";

    public ActionType Type { get; } = Action.Required("type").Choice<ActionType>();

    public PointerKind? Kind => Source["parameters"]?["pointerType"]?.Choice<PointerKind>();

    /// <summary>Null where it is not given, and for the actions that take no time, although some clients give them one.</summary>
    public TimeSpan? Duration =>
        Type is not (ActionType.Pause or ActionType.PointerMove or ActionType.Scroll) || Action["duration"] is not { } given ? null
        : given.Milliseconds() is { Ticks: >= 0 } duration ? duration
        : throw given.MustBe("at least 0");

    public Vec2 Offset => (Measure("x") ?? 0, Measure("y") ?? 0);

    public Vec2 Delta => (Measure("deltaX") ?? 0, Measure("deltaY") ?? 0);

    /// <summary>The coordinate that a place in the viewport lacks, if any. From another origin, no offset is an offset of none.</summary>
    public string? MissingCoordinate => Origin != "viewport" ? null : Measure("x") is null ? "x" : Measure("y") is null ? "y" : null;

    /// <summary>All that bears on what it does, in one spelling; or null if it does nothing.</summary>
    public string? Outline => Type switch
    {
        ActionType.Pause => Duration > TimeSpan.Zero ? $"{Duration}" : null,
        ActionType.PointerMove or ActionType.Scroll => $"{Type} {Offset} {Delta} {Origin} {Duration ?? TimeSpan.Zero}",
        ActionType.KeyDown or ActionType.KeyUp => $"{Type} {Action.Required("value").Text()}",
        _ => $"{Type} {Action["button"]?.Integer() ?? 0}",
    };

    /// <summary><c>viewport</c>, <c>pointer</c>, or an element's id.</summary>
    public string Origin => Action["origin"] switch
    {
        null => "viewport",
        { Value.ValueKind: JsonValueKind.Object } element =>
            (element[ElementKey] ?? element["ELEMENT"] ?? element["element"]?["sharedId"])?.Text()
            ?? throw element.MustBe("viewport, pointer or an element"),
        { } word => word.Text(),
    };

    // Clients that know of pressure write 0 when the test does not set it.
    public double? Pressure => Action["pressure"]?.Number() is > 0 and var pressure ? Math.Min(pressure, 1) : null;

    public ModifierKeys Modifier => Action.Required("value").Text() switch
    {
        "\uE008" or "\uE050" => ModifierKeys.Shift,
        "\uE009" or "\uE051" => ModifierKeys.Control,
        "\uE00A" or "\uE052" => ModifierKeys.Alt,
        "\uE03D" or "\uE053" => ModifierKeys.Meta,
        _ => ModifierKeys.None,
    };

    /// <summary>Null for a button that samples cannot express. Button 5 of a pen is its eraser.</summary>
    public PointerButton? ButtonOf(PointerKind kind) => (Action["button"]?.Integer() ?? 0, kind) switch
    {
        (0, _) or (_, PointerKind.Touch) or (5, PointerKind.Pen) => PointerButton.Primary,
        (1, _) => PointerButton.Middle,
        (2, _) => PointerButton.Secondary,
        _ => null,
    };

    // JSON.stringify writes NaN as null, which is no number and no default.
    private double? Measure(string name) =>
        Action.Value.TryGetProperty(name, out var value) ? (Action with { Value = value, Name = name }).Number() : null;
}
