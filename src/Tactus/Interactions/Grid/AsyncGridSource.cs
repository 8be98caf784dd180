using Tactus.Signals;

namespace Tactus;

/// <summary>
/// A grid's data that is loaded in blocks as a grid shows them. Until its block has come, a cell is a <see cref="GridPlaceholder"/>.
/// A load is cancelled when its block leaves the view, and <see cref="GridSource.Invalidate"/> has blocks loaded again.
/// </summary>
/// <remarks>Use it on the grid's thread. A load may end on any, and comes back by the synchronization context, or at a frame.</remarks>
/// <typeparam name="T">The type of a cell's data.</typeparam>
public sealed class AsyncGridSource<T> : GridSource
{
    private readonly Func<GridRange, CancellationToken, Task<T[,]>> _load;
    private readonly Dictionary<(long Row, long Column), GridBlock<T>> _blocks = [];
    private readonly Dictionary<object, GridRange> _views = [];
    private readonly Variable<bool> _isLoading = new(false, EqualityComparer<bool>.Default);
    private readonly Variable<Exception?> _error = new(null, EqualityComparer<Exception?>.Default);
    private (long? Rows, long? Columns) _counts;
    private long _turn;
    private bool _isPolled;

    /// <summary>Creates one that has loaded nothing.</summary>
    /// <param name="load">Gets the cells of a block, by row and then column from its corner. It is never asked past the counts.</param>
    /// <param name="rows">How many rows there are, or null for no end in either direction.</param>
    /// <param name="columns">How many columns there are, likewise.</param>
    public AsyncGridSource(Func<GridRange, CancellationToken, Task<T[,]>> load, long? rows = null, long? columns = null)
    {
        ArgumentNullException.ThrowIfNull(load);
        _load = load;
        Resize(rows, columns);
    }

    /// <inheritdoc/>
    public override long? Rows => _counts.Rows;

    /// <inheritdoc/>
    public override long? Columns => _counts.Columns;

    /// <summary>How many rows a block has. 32 by default.</summary>
    public int BlockRows { get; init => field = Check.AtLeast(value, 1); } = 32;

    /// <summary>How many columns a block has. 32 by default.</summary>
    public int BlockColumns { get; init => field = Check.AtLeast(value, 1); } = 32;

    /// <summary>How many blocks are kept beside those in view. The longest unseen goes first. 64 by default.</summary>
    public int CachedBlocks { get; init => field = Check.AtLeast(value, 0); } = 64;

    /// <summary>Whether a block in view is being loaded.</summary>
    public ReadOnlyVariable<bool> IsLoading => _isLoading;

    /// <summary>What a block in view has failed with, if any has. One that leaves the view is tried again when it returns.</summary>
    public ReadOnlyVariable<Exception?> Error => _error;

    internal override bool NeedsFrames => _isPolled && _isLoading.Value;

    /// <summary>A cell's data, or a <see cref="GridPlaceholder"/>. Reading starts no load: only a grid that shows the cell does.</summary>
    public override object? Read(long row, long column) =>
        _blocks.TryGetValue(KeyOf(row, column), out var block) && block.Range.Contains(row, column)
            ? block.Read(row, column)
            : GridPlaceholder.Loading;

    /// <summary>Loads again the blocks that have failed.</summary>
    public void Retry()
    {
        var failed = Drop(block => block.Failure is not null);
        Reconcile();
        failed.ForEach(block => Announce(block.Range));
    }

    /// <summary>Takes new counts, as when a server tells them. Blocks that lie within both the old and the new are kept.</summary>
    public void Resize(long? rows, long? columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows ?? 0, nameof(rows));
        ArgumentOutOfRangeException.ThrowIfNegative(columns ?? 0, nameof(columns));
        if (_counts != (rows, columns))
        {
            _counts = (rows, columns);
            Drop(block => block.Range != RangeOf(KeyOf(block.Range.Row, block.Range.Column)));
            Reconcile();
            Announce(null);
        }
    }

    internal override void Show(object view, GridRange range)
    {
        if (_views.GetValueOrDefault(view) == range)
        {
            return;
        }

        if (range == default)
        {
            _views.Remove(view);
        }
        else
        {
            _views[view] = range;
        }

        Reconcile();
    }

    internal override void Collect()
    {
        var ended = _blocks.Values.Where(block => block.Collect(Retry)).ToList();
        try
        {
            ended.ForEach(block => Announce(block.Range));
        }
        finally
        {
            Report();
        }
    }

    private protected override void Forget(GridRange? range)
    {
        var stale = Drop(block => range?.Overlaps(block.Range) != false);
        Reconcile();

        // A load that ends at once is announced by nothing else, and its block reaches beyond the range.
        stale.FindAll(_ => range is not null).ForEach(block => Announce(block.Range));
    }

    private static long Floor(long index, int size) => (index >= 0 ? index : index + 1 - size) / size;

    private static long Length(long start, int size, long? count) =>
        count is { } finite ? (start < 0 ? 0 : Math.Clamp(finite - start, 0, size)) : size;

    private (long Row, long Column) KeyOf(long row, long column) => (Floor(row, BlockRows), Floor(column, BlockColumns));

    private GridRange RangeOf((long Row, long Column) key)
    {
        var (row, column) = (key.Row * BlockRows, key.Column * BlockColumns);
        return new(row, column, Length(row, BlockRows, Rows), Length(column, BlockColumns, Columns));
    }

    private IEnumerable<(long Row, long Column)> KeysIn(GridRange view)
    {
        var (first, last) = (KeyOf(view.Row, view.Column), KeyOf(view.Row + view.Rows - 1, view.Column + view.Columns - 1));
        for (var row = first.Row; row <= last.Row; row++)
        {
            for (var column = first.Column; column <= last.Column; column++)
            {
                if (RangeOf((row, column)).Overlaps(view))
                {
                    yield return (row, column);
                }
            }
        }
    }

    // The books are in order before a loader or a token's callback runs, since either may call back.
    private void Reconcile()
    {
        var (turn, fresh) = (++_turn, new List<GridBlock<T>>());
        foreach (var key in _views.Values.SelectMany(KeysIn))
        {
            if (!_blocks.TryGetValue(key, out var block))
            {
                fresh.Add(_blocks[key] = block = new GridBlock<T>(RangeOf(key)));
            }

            block.LastSeen = turn;
        }

        var kept = _blocks.Values.Where(block => block.LastSeen < turn && block.HasArrived)
            .OrderByDescending(block => block.LastSeen).Take(CachedBlocks).ToHashSet();
        try
        {
            Drop(block => block.LastSeen < turn && !kept.Contains(block));
        }
        finally
        {
            fresh.ForEach(Start);
            Report();
        }
    }

    private void Start(GridBlock<T> block)
    {
        if (_blocks.GetValueOrDefault(KeyOf(block.Range.Row, block.Range.Column)) != block)
        {
            return;
        }

        block.Start(_load);
        if (!block.Collect(Retry))
        {
            _isPolled |= SynchronizationContext.Current is null;
            if (SynchronizationContext.Current is not null)
            {
                block.Work!.GetAwaiter().OnCompleted(Collect);
            }
        }
    }

    private List<GridBlock<T>> Drop(Func<GridBlock<T>, bool> match)
    {
        var dropped = _blocks.Values.Where(match).ToList();
        dropped.ForEach(block => _blocks.Remove(KeyOf(block.Range.Row, block.Range.Column)));
        dropped.ForEach(block => block.Dispose());
        return dropped;
    }

    private void Report()
    {
        _isLoading.Value = _blocks.Values.Any(block => block.IsLoading);
        _error.Value = _blocks.Values.FirstOrDefault(block => block.Failure is not null)?.Failure!.Error;
    }
}
