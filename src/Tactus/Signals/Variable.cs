namespace Tactus.Signals;

/// <summary>A value that can be set and observed. What a handler sets is delivered after the value that it is handling.</summary>
/// <typeparam name="T">The type of the value.</typeparam>
/// <param name="value">The first value.</param>
/// <param name="comparer">If given, setting a value equal to the current one does nothing.</param>
public sealed class Variable<T>(T value, IEqualityComparer<T>? comparer = null) : ReadOnlyVariable<T>
{
    private readonly Relay<T> _changes = new();
    private T _value = value;

    // A two-way binding passes the change's stamp along with it, and a variable ignores a stamp that it already has.
    private long _stamp = Stamps.Next();

    /// <summary>The current value.</summary>
    public new T Value
    {
        get => _value;
        set => Set(value, Stamps.Next());
    }

    /// <inheritdoc cref="Relay{T}.IsSheltered"/>
    internal bool IsSheltered { init => _changes.IsSheltered = value; }

    /// <summary>Keeps another variable equal to this one, starting from this one's value. No change echoes back.</summary>
    public IDisposable BindBothWays(Variable<T> other) => BindBothWays(other, same => same, same => same);

    /// <summary>Keeps another variable in step with this one, starting from this one's value. No change echoes back.</summary>
    public IDisposable BindBothWays<TOther>(Variable<TOther> other, Func<T, TOther> convert, Func<TOther, T> convertBack)
    {
        ArgumentNullException.ThrowIfNull(other);
        ArgumentNullException.ThrowIfNull(convert);
        ArgumentNullException.ThrowIfNull(convertBack);
        return Connection<T>.Define(binding =>
        {
            binding.Listen(other._changes, _ => Follow(other, convertBack));
            binding.Listen(this, _ => other.Follow(this, convert));
        }).Subscribe(static _ => { });
    }

    internal override IDisposable Connect(Action<T> handler, ref Faults faults) => _changes.Connect(handler, _value, ref faults);

    private protected override T Read() => _value;

    private void Follow<TOther>(Variable<TOther> leader, Func<TOther, T> convert)
    {
        if (_stamp != leader._stamp)
        {
            Set(convert(leader._value), leader._stamp);
        }
    }

    private void Set(T newValue, long stamp)
    {
        _stamp = stamp;
        if (comparer?.Equals(_value, newValue) != true)
        {
            _changes.Emit(_value = newValue);
        }
    }
}

file static class Stamps
{
    private static long Last;

    public static long Next() => Interlocked.Increment(ref Last);
}
