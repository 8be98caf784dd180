namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Passes on the values of this signal and another, as they come.</summary>
    public Signal<T> Merge(Signal<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Signal.Merge(this, other);
    }
}

public static partial class Signal
{
    /// <summary>Passes on the values of all the signals, as they come. With none, it is silent.</summary>
    public static Signal<T> Merge<T>(params IEnumerable<Signal<T>> signals)
    {
        ArgumentNullException.ThrowIfNull(signals);
        Signal<T>[] inputs = [.. signals.Select(signal => signal ?? throw new ArgumentException("A signal is null.", nameof(signals)))];
        return Connection<T>.Define(connection => Array.ForEach(inputs, input => connection.Listen(input, connection.Emit)));
    }
}
