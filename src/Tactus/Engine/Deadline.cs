namespace Tactus;

internal static class Deadline
{
    /// <summary>The earlier of two deadlines, where null is never.</summary>
    public static TimeSpan? Earlier(TimeSpan? first, TimeSpan? second) => first is null || second < first ? second : first;
}
