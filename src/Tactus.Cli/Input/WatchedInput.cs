using System.Diagnostics;

namespace Tactus.Cli.Input;

/// <summary>Reads a file or a pipe, and gives the reading thread something to do while a pipe is silent.</summary>
internal sealed class WatchedInput(Stream source) : ReadOnlyStream
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(20);

    private readonly byte[] _chunk = new byte[64 * 1024];
    private Memory<byte> _unread;
    private Task<int>? _pending;

    // All that questions about what has arrived may cost. A file in a pipe uses next to none of it, and a live source all at once.
    private TimeSpan _patience = TimeSpan.FromMilliseconds(200);

    /// <summary>Raised before it reads more, and over and over while it waits for that, with the time waited since the last.</summary>
    public event Action<TimeSpan>? Waiting;

    public bool HasEnded { get; private set; }

    /// <summary>Whether a read would return at once.</summary>
    public bool IsReady()
    {
        if (source.CanSeek || HasEnded || !_unread.IsEmpty)
        {
            return true;
        }

        var start = Stopwatch.GetTimestamp();
        var isReady = Arrives(_patience > TimeSpan.Zero ? _patience : TimeSpan.Zero);
        _patience -= Stopwatch.GetElapsedTime(start);
        return isReady;
    }

    /// <summary>Its first bytes, which are left to be read: so many at least, if there are.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (_unread.Length < count && !HasEnded)
        {
            Fill();
        }

        return _unread.Span;
    }

    public override int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty && !HasEnded)
        {
            Fill();
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    // What is unread here lies at the chunk's start, since only a peek leaves any.
    private void Fill()
    {
        Waiting?.Invoke(TimeSpan.Zero);
        for (var hasArrived = source.CanSeek; !hasArrived;)
        {
            // Any more than a tick is time in which this process did not run, and says nothing of the source.
            var start = Stopwatch.GetTimestamp();
            hasArrived = Arrives(Tick);
            Waiting?.Invoke(new TimeSpan(Math.Min(Tick.Ticks, Stopwatch.GetElapsedTime(start).Ticks)));
        }

        var count = _pending?.GetAwaiter().GetResult() ?? source.Read(_chunk.AsSpan(_unread.Length));
        (_unread, _pending, HasEnded) = (_chunk.AsMemory(0, _unread.Length + count), null, count == 0);
    }

    private bool Arrives(TimeSpan within)
    {
        var at = _unread.Length;
        return Task.WaitAny([_pending ??= Task.Run(() => source.Read(_chunk.AsSpan(at)))], within) == 0;
    }
}
