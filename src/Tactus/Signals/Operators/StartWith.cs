namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>Gives each subscriber a value first, and then subscribes it to this signal.</summary>
    public Signal<T> StartWith(T value)
    {
        return Connection<T>.Define(connection =>
        {
            connection.Emit(value);
            connection.Listen(this, connection.Emit);
        });
    }
}
