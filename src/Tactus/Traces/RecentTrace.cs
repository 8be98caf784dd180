namespace Tactus.Traces;

/// <summary>Keeps the last interactions of a live engine in memory, until it is disposed, to be saved as a trace on request.</summary>
public sealed class RecentTrace : IDisposable
{
    // Hovering and wheeling have no presses to count.
    private const int BytesPerPress = 64 * 1024;

    private readonly GestureEngine _engine;
    private readonly int _presses;
    private readonly IDisposable _samples;
    private readonly IDisposable _handOvers;

    // A trace cannot lose its start, so two overlap, and the older goes once the newer is long enough.
    private Take? _older;
    private Take _newer;

    /// <summary>Starts to record.</summary>
    /// <param name="engine">The engine to record.</param>
    /// <param name="presses">How many presses to keep. Up to about twice as many are, and no gesture is cut in two.</param>
    public RecentTrace(GestureEngine engine, int presses = 10)
    {
        ArgumentNullException.ThrowIfNull(engine);
        (_engine, _presses) = (engine, Check.AtLeast(presses, 1, nameof(presses)));
        _newer = new Take(engine);
        _samples = engine.Accepted.Subscribe(Record);
        _handOvers = engine.HandOvers.Subscribe(handOver =>
        {
            _newer.Writer.Note(handOver);
            _older?.Writer.Note(handOver);
        });
    }

    /// <summary>Writes the trace to a stream, which is left open. Recording goes on.</summary>
    public void SaveTo(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var take = _older ?? _newer;
        take.Writer.Flush();
        take.Bytes.WriteTo(stream);
    }

    /// <summary>Stops recording.</summary>
    public void Dispose()
    {
        _samples.Dispose();
        _handOvers.Dispose();
    }

    private void Record(AcceptedSample accepted)
    {
        if ((_newer.Presses >= _presses || _newer.Bytes.Length / BytesPerPress >= _presses) && _engine.IsBetweenGestures)
        {
            (_older, _newer) = (_newer, new Take(_engine));
        }

        _newer.Presses += accepted.Sample.Phase == PointerPhase.Down ? 1 : 0;
        _newer.Writer.Write(accepted, _engine);
        _older?.Writer.Write(accepted, _engine);
    }

    private sealed class Take
    {
        public Take(GestureEngine engine) => Writer = new TraceWriter(Bytes, engine.Root, engine.Settings);

        public MemoryStream Bytes { get; init; } = new();

        public TraceWriter Writer { get; }

        public int Presses { get; set; }
    }
}
