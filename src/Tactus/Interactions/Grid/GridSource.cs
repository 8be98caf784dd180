using Tactus.Signals;

namespace Tactus;

/// <summary>The data of a virtual grid, which is only asked for the cells in and near the view.</summary>
public abstract class GridSource
{
    private readonly Relay<GridRange?> _invalidated = new();

    /// <summary>How many rows there are, or null for no end in either direction.</summary>
    public abstract long? Rows { get; }

    /// <summary>How many columns there are, or null for no end in either direction.</summary>
    public abstract long? Columns { get; }

    /// <summary>Each block whose data has changed, or null for all of it and for the counts.</summary>
    public Signal<GridRange?> Invalidated => _invalidated;

    /// <summary>Whether a grid is to call <see cref="Collect"/> at each frame.</summary>
    internal virtual bool NeedsFrames => false;

    /// <summary>A source that works each cell out from its row and column.</summary>
    public static GridSource From(Func<long, long, object?> read, long? rows = null, long? columns = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        ArgumentOutOfRangeException.ThrowIfNegative(rows ?? 0, nameof(rows));
        ArgumentOutOfRangeException.ThrowIfNegative(columns ?? 0, nameof(columns));
        return new Computed(read, rows, columns);
    }

    /// <summary>The data of one cell. It must not block: for slow data there is <see cref="AsyncGridSource{T}"/>.</summary>
    public abstract object? Read(long row, long column);

    /// <summary>Has a block of cells read again, or with none, everything. Call it on the grid's thread.</summary>
    public void Invalidate(GridRange? range = null)
    {
        Forget(range);
        Announce(range);
    }

    /// <summary>A grid says which cells it is about to read, or with the default, that it has gone.</summary>
    internal virtual void Show(object view, GridRange range)
    {
    }

    /// <summary>Takes in what has come from other threads.</summary>
    internal virtual void Collect()
    {
    }

    private protected virtual void Forget(GridRange? range)
    {
    }

    private protected void Announce(GridRange? range) => _invalidated.Emit(range);

    private sealed class Computed(Func<long, long, object?> read, long? rows, long? columns) : GridSource
    {
        public override long? Rows => rows;

        public override long? Columns => columns;

        public override object? Read(long row, long column) => read(row, column);
    }
}

/// <summary>A grid's data in memory, by row and then column.</summary>
/// <typeparam name="T">The type of a cell's data.</typeparam>
/// <param name="cells">The data, which is copied.</param>
public sealed class ArrayGridSource<T>(T[,] cells) : GridSource
{
    private readonly T[,] _cells = (T[,])(cells ?? throw new ArgumentNullException(nameof(cells))).Clone();

    /// <inheritdoc/>
    public override long? Rows => _cells.GetLength(0);

    /// <inheritdoc/>
    public override long? Columns => _cells.GetLength(1);

    /// <summary>One cell. Setting it invalidates it.</summary>
    public T this[long row, long column]
    {
        get => _cells[row, column];
        set
        {
            _cells[row, column] = value;
            Invalidate(new GridRange(row, column, 1, 1));
        }
    }

    /// <inheritdoc/>
    public override object? Read(long row, long column) => this[row, column];
}
