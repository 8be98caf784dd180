using System.Text.Json;

namespace Tactus.Traces;

/// <summary>An engine's settings, to and from a trace. What is left out has its default.</summary>
internal static class SettingsJson
{
    public static GestureSettings Read(JsonField json) => json.Checked("settings", () =>
    {
        var usual = new GestureSettings();
        return new GestureSettings
        {
            Touch = Read(json["touch"], usual.Touch),
            Mouse = Read(json["mouse"], usual.Mouse),
            Pen = Read(json["pen"], usual.Pen),
            WheelTimeout = json["wheelTimeoutMs"]?.Milliseconds() ?? usual.WheelTimeout,
            IgnoresTouchNearPen = json["ignoresTouchNearPen"]?.Flag() ?? false,
        };
    });

    public static void Write(Utf8JsonWriter json, GestureSettings settings)
    {
        json.WriteStartObject("settings");
        foreach (var kind in Enum.GetValues<PointerKind>())
        {
            var thresholds = settings.For(kind);
            json.WriteStartObject(Words<PointerKind>.Of(kind));
            json.WriteNumber("slop", thresholds.Slop);
            json.WriteMilliseconds("multiTapIntervalMs", thresholds.MultiTapInterval);
            json.WriteNumber("multiTapDistance", thresholds.MultiTapDistance);
            json.WriteMilliseconds("longPressDurationMs", thresholds.LongPressDuration);
            json.WriteNumber("swipeDistance", thresholds.SwipeDistance);
            json.WriteMilliseconds("swipeTimeoutMs", thresholds.SwipeTimeout);
            json.WriteNumber("swipeDegrees", thresholds.SwipeDegrees);
            json.WriteNumber("pinchSlop", thresholds.PinchSlop);
            json.WriteNumber("rotateSlopDegrees", thresholds.RotateSlopDegrees);
            json.WriteNumber("edgeWidth", thresholds.EdgeWidth);
            json.WriteFlag("weighsIntent", thresholds.WeighsIntent, usual: true);
            json.WriteEndObject();
        }

        json.WriteMilliseconds("wheelTimeoutMs", settings.WheelTimeout);
        json.WriteFlag("ignoresTouchNearPen", settings.IgnoresTouchNearPen);
        json.WriteEndObject();
    }

    private static Thresholds Read(JsonField? field, Thresholds usual) => field is not { } json ? usual : new()
    {
        Slop = json["slop"]?.Number() ?? usual.Slop,
        MultiTapInterval = json["multiTapIntervalMs"]?.Milliseconds() ?? usual.MultiTapInterval,
        MultiTapDistance = json["multiTapDistance"]?.Number() ?? usual.MultiTapDistance,
        LongPressDuration = json["longPressDurationMs"]?.Milliseconds() ?? usual.LongPressDuration,
        SwipeDistance = json["swipeDistance"]?.Number() ?? usual.SwipeDistance,
        SwipeTimeout = json["swipeTimeoutMs"]?.Milliseconds() ?? usual.SwipeTimeout,
        SwipeDegrees = json["swipeDegrees"]?.Number() ?? usual.SwipeDegrees,
        PinchSlop = json["pinchSlop"]?.Number() ?? usual.PinchSlop,
        RotateSlopDegrees = json["rotateSlopDegrees"]?.Number() ?? usual.RotateSlopDegrees,
        EdgeWidth = json["edgeWidth"]?.Number() ?? usual.EdgeWidth,
        WeighsIntent = json["weighsIntent"]?.Flag() ?? usual.WeighsIntent,
    };
}
