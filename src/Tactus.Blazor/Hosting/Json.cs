using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>Values as the script and CSS take them, the same in every culture.</summary>
internal static class Json
{
    public static JsonArray List(params IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Of(Box box) => List(box.X, box.Y, box.Width, box.Height);

    public static string Number(double value) => FormattableString.Invariant($"{value:0.#####}");

    public static string Px(double value) => Number(value) + "px";
}
