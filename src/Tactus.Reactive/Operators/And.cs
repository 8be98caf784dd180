namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>
    /// Emits false at the first false, true at completion, and nothing if there were no values, where <c>All</c> would say
    /// true.
    /// </summary>
    public static IObservable<bool> And(this IObservable<bool> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.TakeUntil(value => !value).TakeLast(1);
    }

    /// <summary>
    /// Emits false at the first false from any input, and true when all have completed. One silent input, or no input,
    /// removes the verdict.
    /// </summary>
    public static IObservable<bool> And(this IEnumerable<IObservable<bool>> sources)
    {
        var inputs = CopyOf(sources);
        return Observable.Defer(() =>
        {
            var agreed = 0;
            return inputs.Select(And).Merge().Where(verdict => !verdict || ++agreed == inputs.Length).Take(1);
        });
    }
}
