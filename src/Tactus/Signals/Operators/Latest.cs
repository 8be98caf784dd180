namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Combines the latest values of two signals whenever either speaks, once both have.</summary>
    public Signal<TResult> CombineLatest<TOther, TResult>(Signal<TOther> other, Func<T, TOther, TResult> selector) =>
        Latest(other, selector, otherTriggers: true);

    /// <summary>Combines each value with the other signal's latest. Values that come before its first are dropped.</summary>
    public Signal<TResult> WithLatestFrom<TOther, TResult>(Signal<TOther> other, Func<T, TOther, TResult> selector) =>
        Latest(other, selector, otherTriggers: false);

    private Signal<TResult> Latest<TOther, TResult>(Signal<TOther> other, Func<T, TOther, TResult> selector, bool otherTriggers)
    {
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(selector);
        return Connection<TResult>.Define(connection =>
        {
            (bool Known, T Value) ours = default;
            (bool Known, TOther Value) theirs = default;
            connection.Listen(other, value =>
            {
                theirs = (true, value);
                EmitIf(otherTriggers);
            });
            connection.Listen(this, value =>
            {
                ours = (true, value);
                EmitIf(true);
            });

            void EmitIf(bool triggered)
            {
                if (triggered && ours.Known && theirs.Known)
                {
                    connection.Emit(selector(ours.Value, theirs.Value));
                }
            }
        });
    }
}
