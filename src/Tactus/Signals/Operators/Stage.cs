namespace Tactus.Signals;

/// <summary>One subscriber's passage through one operator.</summary>
internal abstract class Stage<TIn, TOut>(Action<TOut> handler) : IDisposable
{
    private Action<TOut>? _handler = handler;
    private IDisposable? _upstream;

    protected bool IsConnected => _handler is not null;

    public IDisposable Attach(Signal<TIn> source, ref Faults faults)
    {
        _upstream = source.Connect(Receive, ref faults);
        return this;
    }

    public void Dispose()
    {
        _handler = null;
        _upstream?.Dispose();
        _upstream = null;
    }

    protected abstract void Receive(TIn value);

    // The operator's own callback may have disposed the subscription while this value was on its way.
    protected void Forward(TOut value) => _handler?.Invoke(value);
}
