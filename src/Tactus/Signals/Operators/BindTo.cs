namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Sets a variable to each value.</summary>
    public IDisposable BindTo(Variable<T> variable)
    {
        ArgumentNullException.ThrowIfNull(variable);
        return Subscribe(value => variable.Value = value);
    }

    /// <summary>Emits each value from a relay.</summary>
    public IDisposable BindTo(Relay<T> relay)
    {
        ArgumentNullException.ThrowIfNull(relay);
        return Subscribe(relay.Emit);
    }
}
