namespace Tactus.Signals;

public abstract partial class Signal<T>
{
    /// <summary>
    /// Shares one subscription to this signal, from the first subscriber until the last leaves. Nothing is replayed.
    /// </summary>
    public Signal<T> Share()
    {
        var relay = new Relay<T>();
        Connection<T>? upstream = null;
        return Connection<T>.Define(connection =>
        {
            connection.Listen(relay, connection.Emit);
            connection.Own(new Disconnect(() =>
            {
                if (!relay.HasSubscribers)
                {
                    (var last, upstream) = (upstream, null);
                    last?.Dispose();
                }
            }));
            if (upstream is null)
            {
                upstream = new Connection<T>(relay.Emit);
                connection.Listen(this, upstream.Emit, owner: upstream);
            }
        });
    }
}
