namespace Tactus.Tests;

/// <summary>The view holds ten rows of five cells, which is one block.</summary>
public class AsyncGridTests : Stage
{
    private readonly List<Load> _loads = [];
    private readonly VirtualGridInteraction _grid;

    public AsyncGridTests() => _grid = Grid();

    private string Shown => string.Join(' ', _grid.Cells.OrderBy(cell => cell.Row).Select(cell => cell.Value switch
    {
        GridPlaceholder { Error: var error } => error?.Message ?? "loading",
        var value => value,
    }).Distinct());

    [Fact]
    public void Cells_are_placeholders_until_their_block_comes_and_no_frame_is_needed_after()
    {
        var source = Show(rows: 1_000_000_000);
        Assert.Equal(("loading", true, new GridRange(0, 0, 10, 5)), (Shown, source.IsLoading.Value, Assert.Single(_loads).Block));
        Answer(0, "a");
        Assert.Equal(("a", false, false), (Shown, source.IsLoading.Value, source.NeedsFrames));
        _grid.ScrollTo(5, 0);
        Assert.Equal(("a loading", 2), (Shown, _loads.Count));
    }

    [Fact]
    public void What_has_scrolled_away_is_cancelled_and_its_late_answer_is_ignored()
    {
        Show();
        _grid.ScrollTo(100, 0);
        _grid.ScrollTo(0, 0);
        Assert.Equal([true, true, false], _loads.Select(load => load.Token.IsCancellationRequested));
        Answer(0, "late");
        _loads[1].Result.SetException(new IOException("late"));
        Wait(50);
        Assert.Equal("loading", Shown);
        Answer(2, "fresh");
        Assert.Equal("fresh", Shown);
    }

    [Fact]
    public void The_cache_forgets_the_block_that_was_longest_unseen()
    {
        Show();
        foreach (var row in new[] { 0, 10, 20, 0, 30, 0, 20, 10 })
        {
            _grid.ScrollTo(row, 0);
            Answer(_loads.Count - 1, "a");
        }

        Assert.Equal([0, 10, 20, 30, 10], _loads.Select(load => load.Block.Row));
    }

    [Theory]
    [InlineData("source")]
    [InlineData("cell")]
    [InlineData("key")]
    [InlineData("return")]
    public void A_failure_stays_until_it_is_retried(string way)
    {
        var source = Show();
        _loads[0].Result.SetException(new IOException("offline"));
        Wait(5000);
        Assert.Equal(("offline", "offline", 1), (Shown, source.Error.Value?.Message, _loads.Count));
        Action retry = way switch
        {
            "source" => source.Retry,
            "cell" => ((GridPlaceholder)_grid.Cells.First().Value!).Retry,
            "key" => () => Assert.True(_grid.PressKey(InteractionKey.Enter)),
            _ => () => Array.ForEach([50, 0], row => _grid.ScrollTo(row, 0)),
        };
        retry();
        Assert.Equal(("loading", null), (Shown, source.Error.Value));
        Answer(_loads.Count - 1, "a");
        Assert.Equal(("a", false), (Shown, _grid.PressKey(InteractionKey.Enter)));
    }

    [Theory]
    [InlineData("throws", "broken")]
    [InlineData("times out", "A task was canceled.")]
    [InlineData("no task", "The grid's loader returned no task.")]
    [InlineData("null", "The grid's loader returned null.")]
    [InlineData("short", "The grid's loader returned 2 by 5 cells for 3 by 5.")]
    public void A_loader_that_misbehaves_is_a_failure_that_says_how(string kind, string message)
    {
        _grid.Source = new AsyncGridSource<int>(
            (_, _) => kind switch
            {
                "throws" => throw new IOException("broken"),
                "times out" => Task.FromCanceled<int[,]>(new CancellationToken(canceled: true)),
                "no task" => null!,
                _ => Task.FromResult(kind == "null" ? null! : new int[2, 5]),
            },
            rows: 3,
            columns: 5);
        Assert.Equal(message, Shown);
    }

    [Fact]
    public void Blocks_are_cut_at_the_counts_and_go_on_below_zero_where_there_are_none()
    {
        var source = Show(rows: null);
        _grid.ScrollTo(-3, 0);
        Assert.Equal([0, -10], _loads.Select(load => load.Block.Row));
        source.Resize(rows: 14, columns: 5);
        _grid.ScrollTo(14, 0);
        Assert.Equal(new GridRange(10, 0, 4, 5), _loads[^1].Block);
        Answer(0, "a");
        Answer(2, "b");
        source.Resize(rows: 40, columns: 5);
        Assert.Equal(("a loading", 4), (Shown, _loads.Count));
    }

    [Fact]
    public void Invalidating_one_cell_loads_its_block_again_even_in_mid_load()
    {
        var source = Show();
        source.Invalidate(new GridRange(3, 3, 1, 1));
        Answer(0, "stale");
        Answer(1, "a");
        source.Invalidate(new GridRange(10, 0, 5, 5));
        Assert.Equal(("a", 2), (Shown, _loads.Count));
        source.Invalidate(new GridRange(3, 3, 1, 1));
        Answer(2, "b");
        Assert.Equal("b", Shown);
    }

    [Fact]
    public void A_load_goes_on_for_as_long_as_any_grid_shows_its_block()
    {
        var other = Grid();
        other.Source = _grid.Source = Show();
        _grid.Source = null;
        Assert.False(Assert.Single(_loads).Token.IsCancellationRequested);
        other.Dispose();
        other.Refresh();
        Assert.True(Assert.Single(_loads).Token.IsCancellationRequested);
    }

    [Fact]
    public void A_loader_may_tell_the_counts_and_answer_at_once()
    {
        AsyncGridSource<int>? source = null;
        _grid.Source = source = new((block, _) =>
        {
            source!.Resize(rows: 3, columns: 2);
            return Task.FromResult(new int[block.Rows, block.Columns]);
        });
        Assert.Equal(("0", 6), (Shown, _grid.Cells.Count));
    }

    private VirtualGridInteraction Grid() => new(Root, Hand.Clock) { CellSize = (200, 100), ReadAhead = 0 };

    // With no context, as in a game, answers are taken in at the next frame.
    private AsyncGridSource<string> Show(long? rows = 1000)
    {
        SynchronizationContext.SetSynchronizationContext(null);
        var source = new AsyncGridSource<string>(Start, rows, columns: 5) { BlockRows = 10, CachedBlocks = 2 };
        _grid.Source = source;
        return source;
    }

    private Task<string[,]> Start(GridRange block, CancellationToken token)
    {
        _loads.Add(new(block, new(), token));
        return _loads[^1].Result.Task;
    }

    private void Answer(int load, string text)
    {
        var cells = new string[10, 5];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i / 5, i % 5] = text;
        }

        _loads[load].Result.TrySetResult(cells);
        Wait(50);
    }

    private sealed record Load(GridRange Block, TaskCompletionSource<string[,]> Result, CancellationToken Token);
}
