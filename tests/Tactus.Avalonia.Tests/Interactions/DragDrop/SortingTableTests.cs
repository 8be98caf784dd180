using System.Collections;
using System.Collections.ObjectModel;
using Avalonia.Collections;
using Avalonia.Data;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SortingTableTests : SortingDesk
{
    [AvaloniaTheory]
    [InlineData(PointerKind.Mouse, false)]
    [InlineData(PointerKind.Touch, false)]
    [InlineData(PointerKind.Mouse, true)]
    public void A_row_is_reordered_and_stays_selected(PointerKind kind, bool isPlain)
    {
        IList items = isPlain ? Letters.ToList() : Letters;
        var table = Sorted(Table(items));
        (table.SelectedIndex, Hand.Kind) = (0, kind);
        Carry(AtRow(table, 0), AtRow(table, 2));
        Assert.Equal(("BCADE", "BCADE", "A"), (Joined(items), Shown(table), table.SelectedItem));
    }

    [AvaloniaFact]
    public void The_selection_moves_to_a_list_and_comes_back()
    {
        var (table, list) = (Put(Table(Letters)), Sorted(Rows(Spell("X")), 500));
        Touch.GetGestures(table).Add(new Sortable { DragsSelection = true });
        table.SelectedItems.Add("B");
        table.SelectedItems.Add("D");
        Carry(AtRow(table, 3), (700, 300));
        Assert.Equal(("ACE", "XBD"), (Shown(table), Joined(list.Items)));
        Carry(AtItem(list, 0), AtRow(table, 1) - (0, 5));
        Assert.Equal(("AXCE", "AXCE"), (Shown(table), Joined(Letters)));
    }

    [AvaloniaFact]
    public void A_handler_may_move_the_item_in_a_way_that_the_table_itself_misses()
    {
        var table = Put(Table(new ReadOnlyObservableCollection<string>(Letters)));
        table.Sortable().DropHandler = drop =>
        {
            Letters.Move(drop.Origins[0].Index, drop.Index!.Value);
            return Task.CompletedTask;
        };
        Carry(AtRow(table, 0), AtRow(table, 2));
        Assert.Equal(("BCADE", "A"), (Shown(table), table.SelectedItem));
    }

    [AvaloniaFact]
    public void A_sorted_table_says_why_it_cannot_be_reordered()
    {
        var table = Sorted(Table(Letters));
        table.CollectionView.SortDescriptions.Add(DataGridSortDescription.FromPath("Length"));
        Host.Drags.Warnings.Subscribe(warning => Log(warning[..38]));
        Settle();
        Carry(AtRow(table, 0), AtRow(table, 2));
        ExpectOnly("The items of DataGrid are sorted or gr");
        Assert.Equal("ABCDE", Joined(Letters));
    }

    [AvaloniaFact]
    public void The_keyboard_moves_the_selected_row_and_the_header_still_resizes()
    {
        var table = Sorted(Table(Letters));
        table.SelectedIndex = 1;
        table.Focus();
        Press(PhysicalKey.Space, PhysicalKey.ArrowDown, PhysicalKey.Space);
        Hand.Drag((198, 15), (298, 15), Ms(400));
        Assert.Equal(("ACBDE", "B"), (Shown(table), table.SelectedItem));
        Assert.InRange(table.Columns[0].ActualWidth, 295, 305);
    }

    [AvaloniaFact]
    public void A_long_table_scrolls_to_its_end_and_leaves_no_row_displaced()
    {
        ObservableCollection<string> items = [.. Enumerable.Range(0, 80).Select(n => $"{n}")];
        var table = Sorted(Table(items));
        var mouse = Hand.Down(AtRow(table, 1)).MoveTo((100, 398), Ms(60));
        Wait(6000);
        mouse.Up();
        Wait(2000);
        Assert.Equal("1", items[^1]);
        Assert.All(table.GetVisualDescendants().OfType<DataGridRow>(), row => Assert.Equal((1, null), (row.Opacity, row.RenderTransform)));
    }

    [AvaloniaFact]
    public void Another_control_is_refused_by_name() => Assert.StartsWith(
        "A Sortable goes on an ItemsControl or a DataGrid, and this is a Button.",
        Assert.Throws<ArgumentException>(() => new Button().Sortable()).Message);

    private static DataGrid Table(IEnumerable items) => new()
    {
        ItemsSource = items,
        CanUserResizeColumns = true,
        Columns = { new DataGridTextColumn { Header = "Row", Binding = new Binding(), IsReadOnly = true, Width = new(200) } },
    };

    private static IEnumerable<DataGridRow> RowsOf(DataGrid table) =>
        table.GetVisualDescendants().OfType<DataGridRow>().Where(row => row is { IsVisible: true, Index: >= 0, Clip: null })
            .OrderBy(row => row.Bounds.Y);

    private static string Shown(DataGrid table) => Joined(RowsOf(table).Select(row => row.DataContext));

    private Vec2 AtRow(DataGrid table, int index) => At(RowsOf(table).ElementAt(index));
}
