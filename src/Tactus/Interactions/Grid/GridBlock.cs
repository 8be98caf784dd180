namespace Tactus;

/// <summary>One load of a block of cells: under way, arrived or failed.</summary>
internal sealed class GridBlock<T>(GridRange range) : IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();
    private T[,]? _cells;

    public GridRange Range => range;

    public Task<T[,]>? Work { get; private set; }

    public GridPlaceholder? Failure { get; private set; }

    public bool HasArrived => _cells is not null;

    public bool IsLoading => _cells is null && Failure is null;

    /// <summary>Counts up with each time that it is in view, so that the least is the one to forget.</summary>
    public long LastSeen { get; set; }

    public object? Read(long row, long column) =>
        _cells is null ? Failure ?? GridPlaceholder.Loading : _cells[row - range.Row, column - range.Column];

    public void Start(Func<GridRange, CancellationToken, Task<T[,]>> load)
    {
        try
        {
            Work = load(range, _cancellation.Token) ?? throw new InvalidOperationException("The grid's loader returned no task.");
        }
        catch (Exception exception)
        {
            Work = Task.FromException<T[,]>(exception);
        }

        // What an abandoned load throws is of no interest, even to the finalizer.
        Work.ContinueWith(
            static work => work.Exception, default, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
    }

    /// <summary>Takes the outcome if the load has just ended, and returns whether it has.</summary>
    public bool Collect(Action retry)
    {
        if (!IsLoading || Work is not { IsCompleted: true })
        {
            return false;
        }

        try
        {
            var cells = Work.GetAwaiter().GetResult() ?? throw new InvalidOperationException("The grid's loader returned null.");
            _cells = cells.GetLength(0) >= range.Rows && cells.GetLength(1) >= range.Columns ? cells : throw new InvalidOperationException(
                $"The grid's loader returned {cells.GetLength(0)} by {cells.GetLength(1)} cells for {range.Rows} by {range.Columns}.");
        }
        catch (Exception exception)
        {
            // A cancellation that this did not ask for, such as a timeout, is a failure too.
            Failure = new GridPlaceholder(exception, retry);
        }

        return true;
    }

    /// <summary>Cancels the load if it is under way. The token stays usable, since the loader may still hold it.</summary>
    public void Dispose()
    {
        if (IsLoading)
        {
            _cancellation.Cancel();
        }
    }
}
