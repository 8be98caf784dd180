namespace Tactus;

/// <summary>Finds what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 64;
    private const int ShortestStem = 3;

    /// <summary>A question that names the nearest of the valid words, or nothing if there are none.</summary>
    public static string Suggest(string word, IEnumerable<string> valid) =>
        valid.MinBy(candidate => (!IsSlipFor(word, candidate), Distance(word, candidate))) is { } nearest
            ? $"Did you mean '{nearest}'?"
            : string.Empty;

    /// <summary>Whether a word is a letter or two from another, or the same but for its ending, as tapCount is for taps.</summary>
    public static bool IsSlipFor(string word, string meant) =>
        Distance(word, meant) <= (meant.Length < 5 ? 1 : 2) - (meant.Length < 3 ? 1 : 0)
        || (meant.TrimEnd('s') is { Length: >= ShortestStem } stem && word.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
        || (word.Length > ShortestStem && meant.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>How many letters must be added, dropped, changed or swapped, whatever their case.</summary>
    private static int Distance(string word, string other)
    {
        var (a, b) = (Plain(word), Plain(other));
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];

        static string Plain(string text) => text[..Math.Min(text.Length, LongestWord)].ToUpperInvariant();
    }
}
