namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Pairs each value after the first with the one before it.</summary>
    public static IObservable<(T Previous, T Current)> Pairwise<T>(this IObservable<T> source) =>
        source.Nwise(2).Select(pair => (pair[0], pair[1]));

    /// <summary>
    /// Emits the last <paramref name="count"/> values with each new one. Full windows only, unlike <c>Buffer(count, 1)</c>.
    /// </summary>
    public static IObservable<IReadOnlyList<T>> Nwise<T>(this IObservable<T> source, int count)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        return source.Buffer(count, 1).Where(window => window.Count == count).Select(window => window.AsReadOnly());
    }
}
