using System.Text.Json.Nodes;

namespace Tactus.Blazor;

/// <summary>Values as the script and CSS take them, the same in every culture.</summary>
internal static class Json
{
    public static JsonArray List(params IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Of(Box box) => List(box.X, box.Y, box.Width, box.Height);

    /// <summary>Numbers that are drawn, no finer than can be seen.</summary>
    public static JsonArray Of(double[] numbers) => List(numbers.Select(number => (JsonNode)(Math.Round(number, 6) + 0)));

    /// <summary>Numbers that others are multiplied by.</summary>
    public static JsonArray Exact(double[] numbers) => List(numbers.Select(number => (JsonNode)((float)number + 0)));

    public static string Px(double value) => $"{Number(value)}px";

    public static string Number(double value) => FormattableString.Invariant($"{value:0.#####}");
}
