namespace Tactus.Tests;

public class GridTests : Stage
{
    private readonly List<(long Row, long Column)> _reads = [];
    private readonly VirtualGridInteraction _grid;

    public GridTests() => _grid = new VirtualGridInteraction(Root, Hand.Clock) { CellSize = (200, 100) };

    [Theory]
    [InlineData(100)]
    [InlineData(1_000_000_000)]
    public void It_reads_only_the_view_and_its_margin_each_cell_once_however_many_rows_there_are(long rows)
    {
        _grid.Source = Counting(rows, columns: 50);
        Assert.Equal((new GridRange(0, 0, 11, 6), 66), (_grid.Range, _reads.Count));
        Hand.Drag((500, 500), (500, 250));
        Assert.Equal((new GridRange(1, 0, 13, 6), 84, 78), (_grid.Range, _reads.Count, _grid.Cells.Count));
        Assert.Distinct(_reads);

        _grid.ScrollTo(rows, 0);
        Assert.Equal(new Box(0, 900, 200, 100), _grid.BoundsOf(rows - 1, 0));
        Assert.Equal(84 + 66, _reads.Count);
    }

    [Fact]
    public void A_finite_grid_gives_at_its_edge_and_an_endless_one_glides_on_past_zero()
    {
        _grid.Source = Counting(rows: 100, columns: null);
        Hand.Fling((300, 300), (500, 500));
        Assert.InRange(_grid.Offset.Value.Y, -110, -50);
        Wait(6000);
        Assert.Equal(0, _grid.Offset.Value.Y);
        Assert.True(_grid.Range.Column < -4);
        Assert.All(_reads, read => Assert.True(read.Row >= 0));
    }

    [Fact]
    public void A_cancelled_pan_stays_where_it_is_and_the_wheel_pans_too()
    {
        _grid.Source = Counting(null, null);
        Hand.Down((500, 500)).MoveTo((400, 300)).Cancel();
        Hand.Scroll((500, 500), (0, -50));
        Wait(2000);
        Near((100, 250), _grid.Offset.Value);
    }

    [Fact]
    public void Invalidation_reads_again_only_what_is_named_and_in_view()
    {
        _grid.Source = Counting(null, null);
        _reads.Clear();
        _grid.Source.Invalidate(new GridRange(10, 5, 1_000_000, 1_000_000));
        Assert.Equal([(10, 5)], _reads);
    }

    [Fact]
    public void Data_in_memory_shows_its_changes_and_a_smaller_source_pulls_the_view_back()
    {
        _grid.Source = Counting(1000, 1000);
        _grid.ScrollTo(500, 500);
        var table = new ArrayGridSource<string>(new[,] { { "a", "b" } });
        _grid.Source = table;
        table[0, 1] = "c";
        Assert.Equal(["a", "c"], _grid.Cells.OrderBy(cell => cell.Column).Select(cell => cell.Value));
        Near(Vec2.Zero, _grid.Offset.Value);
    }

    [Fact]
    public void A_cell_whose_read_threw_is_read_again()
    {
        var isBroken = true;
        Assert.Throws<IOException>(() => _grid.Source = GridSource.From((_, _) => isBroken ? throw new IOException() : "fine", 1, 1));
        isBroken = false;
        _grid.Refresh();
        Assert.Equal("fine", Assert.Single(_grid.Cells).Value);
    }

    private GridSource Counting(long? rows, long? columns) => GridSource.From(
        (row, column) =>
        {
            _reads.Add((row, column));
            return null;
        },
        rows,
        columns);
}
