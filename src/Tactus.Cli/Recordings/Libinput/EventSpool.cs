namespace Tactus.Cli.Recordings;

/// <summary>Keeps the events of each device in a temporary file, so that merging them by time takes no memory.</summary>
internal sealed class EventSpool : IDisposable
{
    private readonly Dictionary<string, BinaryWriter> _files = [];

    public void Add(InputEvent e)
    {
        var file = _files.GetValueOrDefault(e.Device) ?? (_files[e.Device] = new BinaryWriter(CreateFile()));
        file.Write(e.Seconds.GetValueOrDefault());
        file.Write((int)e.Code);
        file.Write(e.Value);
        file.Write(e.Line);
    }

    /// <summary>Every event that was added. Those of one device keep their order.</summary>
    public IEnumerable<InputEvent> InTimeOrder()
    {
        var heads = new PriorityQueue<IEnumerator<InputEvent>, (decimal?, long)>();
        foreach (var (device, file) in _files)
        {
            Advance(ReadBack(device, file.BaseStream).GetEnumerator());
        }

        while (heads.TryDequeue(out var earliest, out _))
        {
            yield return earliest.Current;
            Advance(earliest);
        }

        void Advance(IEnumerator<InputEvent> events)
        {
            if (events.MoveNext())
            {
                heads.Enqueue(events, (events.Current.Seconds, events.Current.Line));
            }
        }
    }

    public void Dispose()
    {
        foreach (var file in _files.Values)
        {
            file.Dispose();
        }
    }

    private static IEnumerable<InputEvent> ReadBack(string device, Stream stream)
    {
        var (end, file) = (stream.Position, new BinaryReader(stream));
        for (stream.Position = 0; stream.Position < end;)
        {
            yield return new InputEvent(file.ReadDecimal(), (EventCode)file.ReadInt32(), file.ReadInt32(), device, file.ReadInt64());
        }
    }

    private static FileStream CreateFile()
    {
        try
        {
            return new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 16 * 1024, FileOptions.DeleteOnClose);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"a recording of several devices needs a temporary file: {exception.Message}", exception);
        }
    }
}
