namespace Tactus.Benchmarks;

internal static class Expect
{
    /// <summary>Runs a benchmark some times, and refuses to go on unless it has done what it claims to measure.</summary>
    public static void After<T>(int times, Func<T> benchmark, Func<bool> isWorking)
    {
        for (var i = 0; i < times; i++)
        {
            benchmark();
        }

        if (!isWorking())
        {
            throw new InvalidOperationException($"{benchmark.Method.Name} does not do its work.");
        }
    }
}
