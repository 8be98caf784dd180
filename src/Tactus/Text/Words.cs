using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Tactus;

/// <summary>The members of an enum as files spell them, in camel case.</summary>
internal static class Words<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Spelt =
        Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));

    private static readonly Dictionary<string, T> Meaning = Spelt.ToDictionary(word => word.Value, word => word.Key);

    public static IEnumerable<string> All => Meaning.Keys;

    public static string List => string.Join(", ", Meaning.Keys);

    public static string Of(T value) => Spelt[value];

    public static IEnumerable<string> OfFlags(T flags) =>
        Spelt.Where(word => int.IsPow2(Unsafe.BitCast<T, int>(word.Key)) && flags.HasFlag(word.Key)).Select(word => word.Value);

    public static bool TryParse(string word, out T value) => Meaning.TryGetValue(word, out value);

    public static T Union(IEnumerable<T> flags) =>
        Unsafe.BitCast<int, T>(flags.Aggregate(0, (union, flag) => union | Unsafe.BitCast<T, int>(flag)));
}
