namespace Tactus.Traces;

/// <summary>
/// Writes what a live engine takes in as a trace, with its scene, until it is disposed. The stream is flushed at each lift.
/// </summary>
/// <remarks>
/// Changes to the tree, the recognizers and the settings are written with the next pointer that lands on them.
/// Hooks, predicates and custom recognizers are code, which a trace can only mark.
/// </remarks>
public sealed class TraceRecorder : IDisposable
{
    private readonly TraceWriter _writer;
    private readonly IDisposable _handOvers;
    private IDisposable? _subscription;

    /// <summary>Writes the scene as it is now, and starts to record.</summary>
    /// <param name="engine">The engine to record.</param>
    /// <param name="stream">Takes the trace. It is left open.</param>
    public TraceRecorder(GestureEngine engine, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(engine);
        _writer = new TraceWriter(stream, engine.Root, engine.Settings);
        _handOvers = engine.HandOvers.Subscribe(_writer.Note);
        _subscription = engine.Accepted.Subscribe(accepted =>
        {
            _writer.Write(accepted, engine);
            if (accepted.Sample.Phase is PointerPhase.Up or PointerPhase.Cancel)
            {
                _writer.Flush();
            }
        });
    }

    /// <summary>Stops recording and flushes the stream.</summary>
    public void Dispose()
    {
        if (_subscription is not null)
        {
            _subscription.Dispose();
            _subscription = null;
            _handOvers.Dispose();
            _writer.Dispose();
        }
    }
}
