namespace Tactus.Scenarios;

public class GridScenarios : Scenario
{
    // Four columns of 100 px and five rows of 40 px fill the view.
    private static readonly Box Frame = new(100, 100, 400, 200);

    private readonly List<(TaskCompletionSource<string[,]> Answer, CancellationToken Token)> _loads = [];

    private int CellCount => Shown.Count(name => name.Contains(':', StringComparison.Ordinal));

    public async Task Tab_goes_through_the_cells_in_order_and_brings_each_into_view()
    {
        var cells = GridSource.From((row, _) => $"row {row}", rows: 100, columns: 1);
        await Show(new GridSpec("grid", cells) { Area = new(0, 0, 400, 200), CellsTakeFocus = true });
        await Focus("row 4");
        await Press(Key.Tab, Key.Tab, Key.Tab);
        HasFocus("row 7");
        Lies("row 7", y: 160);
    }

    public async Task An_endless_grid_shows_only_the_cells_in_and_near_its_view(Device device)
    {
        Device = device;
        var grid = await Show(Grid(GridSource.From(Label)));
        Assert.Equal(6 * 7, CellCount);
        await Drag((150, 120), (300, 200));
        Lies("-5:-3", 100, 100);
        await Change(() => grid.Area = Frame with { Width = 200 });
        Assert.Equal(4 * 7, CellCount);
    }

    public async Task A_thrown_grid_glides_on_with_a_handful_of_cells()
    {
        await Show(Grid(GridSource.From(Label, rows: 1_000_000_000, columns: 4)));
        await Fling((300, 280), (0, -160));
        Assert.Contains("30:0", Shown);
        Assert.InRange(CellCount, 4 * 7, 4 * 8);
    }

    public async Task The_keys_and_the_wheel_pan_a_grid()
    {
        await Show(Grid(GridSource.From(Label)));
        await Focus("grid");
        await Press(Key.Down, Key.Right);
        Lies("1:1", 100, 100);
        await Press(Key.PageDown);
        Lies("6:1", 100, 100);
        await Wheel(Frame.Center, (0, -80));
        Lies("8:1", 100, 100);
    }

    public async Task For_right_to_left_text_the_first_column_is_on_the_right()
    {
        await Show(new GridSpec("grid", GridSource.From(Label, rows: 100, columns: 100)) { Area = Frame, IsRightToLeft = true });
        await Drag((150, 200), (200, 0));
        Lies("0:2", 400, 100);
    }

    public async Task A_cancelled_drag_leaves_a_grid_where_it_is_but_not_past_its_edge(Device device)
    {
        Device = device;
        var grid = await Show(Grid(GridSource.From(Label, rows: 100, columns: 100)));
        await Down((200, 280));
        await Move((100, -120));
        await Interrupt(Interruption.Cancel, grid);
        Lies("3:0", 100, 100);
        await Down((200, 120));
        await Move((0, 250));
        await Interrupt(Interruption.Cancel, grid);
        Lies("0:0", 100, 100);
    }

    public async Task A_cell_is_read_again_only_when_its_source_says_so()
    {
        var word = "old";
        var grid = await Show(Grid(GridSource.From((row, column) => $"{word} {Label(row, column)}")));
        await Change(() =>
        {
            word = "new";
            grid.Source.Invalidate(new GridRange(1, 1, 1, 1));
        });
        Lies("new 1:1", 200, 140);
        Lies("old 1:2", 300, 140);
    }

    public async Task Another_source_replaces_the_cells()
    {
        var grid = await Show(Grid(GridSource.From(Label)));
        await Change(() => grid.Source = GridSource.From((_, _) => "only", rows: 1, columns: 1));
        Lies("only", 100, 100);
        Assert.Equal(0, CellCount);
    }

    public async Task A_block_that_has_failed_is_loaded_again_at_a_click()
    {
        Device = Device.Mouse;
        await Show(Grid(new AsyncGridSource<string>(Load, rows: 1, columns: 2)));
        await Change(() => _loads[0].Answer.SetException(new IOException("offline")));
        await Tap((250, 120));
        await Change(() => _loads[1].Answer.SetResult(new[,] { { "a", "b" } }));
        Lies("b", 200, 100);
        Assert.Equal(2, _loads.Count);
    }

    public async Task A_grid_that_leaves_cancels_its_load_and_asks_again_on_its_return()
    {
        var grid = await Show(Grid(new AsyncGridSource<string>(Load, rows: 1, columns: 2)));
        await DetachAndReturn(grid);
        Assert.Equal([true, false], _loads.Select(load => load.Token.IsCancellationRequested));
        await Change(() => _loads[1].Answer.SetResult(new[,] { { "a", "b" } }));
        Lies("a", 100, 100);
    }

    private static string Label(long row, long column) => FormattableString.Invariant($"{row}:{column}");

    private static GridSpec Grid(GridSource source) => new("grid", source) { Area = Frame };

    private Task<string[,]> Load(GridRange block, CancellationToken token)
    {
        _loads.Add((new(), token));
        return _loads[^1].Answer.Task;
    }
}
