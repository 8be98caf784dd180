namespace Tactus.Reactive;

public static partial class Operators
{
    /// <summary>Collects values, and emits them as a batch at each trigger.</summary>
    /// <remarks>
    /// Empty batches are emitted too, and a last one at completion. It outlives a finished trigger. An error from either
    /// input is forwarded, and drops the open batch.
    /// </remarks>
    public static IObservable<IReadOnlyList<T>> BufferWithTrigger<T, TTrigger>(this IObservable<T> source, IObservable<TTrigger> trigger)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(trigger);
        return Run<IReadOnlyList<T>>.Create(run =>
        {
            var batch = new List<T>();
            run.Listen(trigger, _ =>
            {
                run.Emit(batch);
                batch = [];
            });
            run.Listen(source, value => batch.Add(value), () =>
            {
                run.Emit(batch);
                run.Complete();
            });
        });
    }
}
