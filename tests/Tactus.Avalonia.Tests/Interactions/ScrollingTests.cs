using System.Collections.ObjectModel;
using Avalonia.Controls.Presenters;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class ScrollingTests : Desk
{
    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_grid_of_a_billion_rows_glides_on_a_handful_of_controls(PointerKind kind)
    {
        var grid = PutGrid();
        Hand.Kind = kind;
        Hand.Fling((200, 350), (200, 150));
        Wait(6000);

        var (row, into) = Math.DivRem((long)grid.Interaction.Offset.Value.Y, 40);
        Assert.InRange(row, 25, 35);
        Near((50, 20 - into), At(Cell(grid, $"{row} 0")), within: 1);
        Assert.InRange(grid.GetVisualChildren().Count(), 50, 70);
    }

    [AvaloniaFact]
    public void A_grid_follows_the_keys_and_its_data_and_keeps_its_place_while_detached()
    {
        var table = new ArrayGridSource<string>(new string[100, 100]);
        var grid = Put(new VirtualGrid { Source = table });
        grid.Focus();
        Press(PhysicalKey.PageDown, PhysicalKey.ArrowRight);
        Canvas.Children.Clear();
        Wait(2000);
        Assert.Null(grid.Interaction.Source);
        Put(grid);
        table[10, 1] = "changed";
        Settle();
        Near((50, 20), At(Cell(grid, "changed")));
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void The_bottom_is_reached_once_for_each_arrival(PointerKind kind)
    {
        var viewer = Put(new ScrollViewer { Content = Tile(height: 800), IsScrollInertiaEnabled = false });
        viewer.ReachedBottom(offset: 100).Subscribe(_ => Log("bottom"));
        void Scroll(double by)
        {
            if (kind == PointerKind.Touch)
            {
                Hand.Drag((200, 390), (200, 390 - by), Ms(100));
            }
            else
            {
                Hand.Scroll((200, 200), (0, -by));
            }
        }

        Scroll(250);
        Expect();
        Scroll(100);
        Scroll(100);
        Expect("bottom");
        Scroll(-200);
        Scroll(300);
        Expect("bottom");
    }

    [AvaloniaFact]
    public void A_list_that_does_not_fill_its_view_keeps_arriving_until_it_does()
    {
        var items = new ObservableCollection<int>();
        var list = Put(new ListBox { ItemsSource = items });
        list.ReachedBottom().Subscribe(_ => items.Add(items.Count));
        Settle();
        Assert.InRange(list.Scroll!.Extent.Height, 401, 450);
    }

    private static Visual Cell(VirtualGrid grid, string text) =>
        grid.GetVisualChildren().Single(cell => cell is ContentPresenter { IsVisible: true } presenter && Equals(presenter.Content, text));

    private VirtualGrid PutGrid() =>
        Put(new VirtualGrid { Source = GridSource.From((row, column) => $"{row} {column}", 1_000_000_000, 10) });
}
