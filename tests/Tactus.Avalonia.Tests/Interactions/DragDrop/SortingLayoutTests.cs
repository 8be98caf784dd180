using System.Collections.ObjectModel;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SortingLayoutTests : SortingDesk
{
    private static readonly Dictionary<string, Func<Panel?>> Panels = new()
    {
        ["row"] = () => new StackPanel { Orientation = Orientation.Horizontal, Spacing = 5 },
        ["virtualized row"] = () => new VirtualizingStackPanel { Orientation = Orientation.Horizontal },
        ["wrap"] = () => new WrapPanel { ItemWidth = 130 },
        ["upright wrap"] = () => new WrapPanel { Orientation = Orientation.Vertical, ItemHeight = 130 },
        ["one-row grid"] = () => new UniformGrid { Rows = 1 },
        ["grid"] = () => new UniformGrid { Columns = 2 },
        ["reversed"] = () => new ReversibleStackPanel { ReverseOrder = true },
    };

    public static MatrixTheoryData<string, FlowDirection> Layouts => new(Panels.Keys, Enum.GetValues<FlowDirection>());

    [AvaloniaTheory]
    [MemberData(nameof(Layouts))]
    public void In_any_panel_an_item_goes_where_it_is_dropped_and_the_others_have_glided_there(string panel, FlowDirection flow)
    {
        Window.FlowDirection = flow;
        var list = Sorted(Tiles(Letters, Panels[panel]));
        var (places, to) = (Enumerable.Range(0, 5).Select(index => AtItem(list, index)).ToList(), AtItem(list, 3));
        var mouse = Hand.Down(places[0]).MoveTo(to, Ms(60));
        Wait(1000);
        Near(to, At(Ghost!), within: 1);
        Assert.All(new[] { 1, 2, 3 }, index => Near(places[index - 1], AtItem(list, index), within: 1));
        mouse.Up();
        Assert.Equal("BCDAE", Joined(Letters));
    }

    [AvaloniaFact]
    public void The_arrows_move_through_a_wrap_panel_in_two_dimensions()
    {
        var list = Sorted(Tiles(Letters, Panels["wrap"]));
        list.ContainerFromIndex(0)!.Focus();
        Press(PhysicalKey.Space, PhysicalKey.ArrowDown, PhysicalKey.ArrowRight, PhysicalKey.Space);
        Assert.Equal(("BCDEA", true), (Joined(Letters), list.ContainerFromIndex(4)!.IsFocused));
    }

    [AvaloniaFact]
    public void From_right_to_left_the_very_first_ghost_is_over_its_row()
    {
        Window.FlowDirection = FlowDirection.RightToLeft;
        var list = Sorted(Rows(Letters));
        list.ContainerFromIndex(1)!.Focus();
        Press(PhysicalKey.Space);
        Near(AtItem(list, 1), At(Ghost!));
    }

    [AvaloniaTheory]
    [InlineData(0, 2)]
    [InlineData(90, 1)]
    [InlineData(180, 0.5)]
    public void A_list_that_is_turned_or_scaled_sorts_through_a_resize(double degrees, double scale)
    {
        var list = Rows(Letters);
        (list.Width, list.Height, list.ItemsPanel) = (200, 300, new FuncTemplate<Panel?>(() => new StackPanel()));
        list.Sortable();
        var transform = new MatrixTransform(Matrix.CreateScale(scale, scale) * Matrix.CreateRotation(Matrix.ToRadians(degrees)));
        Put(new LayoutTransformControl { LayoutTransform = transform, Child = list }, width: double.NaN, height: double.NaN);
        var to = AtItem(list, 2);
        var mouse = Hand.Down(AtItem(list, 0)).MoveTo(AtItem(list, 1), Ms(60));
        (Window.Width, Window.Height) = (800, 800);
        mouse.MoveTo(to, Ms(60)).Up();
        Assert.Equal("BCADE", Joined(Letters));
    }

    [AvaloniaFact]
    public void A_long_list_of_uneven_rows_scrolls_to_its_end()
    {
        ObservableCollection<int> items = [.. Enumerable.Range(0, 60)];
        var list = Sorted(
            new ListBox { ItemsSource = items, ItemTemplate = new FuncDataTemplate<int>((n, _) => Tile(height: 20 + (n % 5 * 30))) });
        var mouse = Hand.Down(AtItem(list, 1)).MoveTo((200, 398), Ms(60));
        Wait(10_000);
        mouse.Up();
        Wait(2000);
        Assert.Equal(59, items.IndexOf(1));
        Assert.All(list.GetRealizedContainers(), row => Assert.Equal((1, null), (row.Opacity, row.RenderTransform)));
    }

    [AvaloniaFact]
    public void A_rows_own_transform_stays_while_it_makes_room()
    {
        var list = Sorted(Rows(Letters));
        var (row, own) = (list.ContainerFromIndex(1)!, new TranslateTransform(30, 0));
        row.RenderTransform = own;
        var mouse = Hand.Down(AtItem(list, 0)).MoveTo(AtItem(list, 2), Ms(60));
        Wait(1000);
        Near((230, 25), At(row));
        mouse.Cancel();
        Wait(2000);
        Assert.Same(own, row.RenderTransform);
    }

    [AvaloniaTheory]
    [InlineData(1.5)]
    [InlineData(2)]
    public void The_ghost_has_the_displays_pixels_and_is_not_cropped(double scale)
    {
        Window.SetRenderScaling(scale);
        var list = Sorted(Rows(Letters));
        Hand.Down(AtItem(list, 0)).MoveTo(AtItem(list, 2), Ms(60));
        var ghost = Assert.IsType<Image>(Ghost);

        // An image takes its source's size for the pixels to draw.
        Assert.Equal(new Size(400, 50) * scale, ghost.Source!.Size);
        Assert.Equal((ghost.Source.Size, new Size(400, 50)), (((Bitmap)ghost.Source).PixelSize.ToSize(1), ghost.Bounds.Size));
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void In_a_popup_the_ghost_shows_over_the_list(bool isInWindow)
    {
        var list = Rows(Letters);
        list.Width = 200;
        list.Sortable();
        var popup = new Popup { Child = list, ShouldUseOverlayLayer = isInWindow, PlacementTarget = Put(Tile()) };
        Canvas.Children.Add(popup);
        popup.Open();
        Settle();
        var top = TopLevel.GetTopLevel(list)!;
        GestureHost.For(top).Clock = Hand.Clock;
        var from = list.TranslatePoint(new(100, 25), top)!.Value.ToVec2();
        var mouse = new Hand(new HeadlessInput(top).Send, Hand.Clock) { Kind = PointerKind.Mouse }.Down(from)
            .MoveTo(from + (0, 100), Ms(60));
        var ghost = list.FindAncestorOfType<VisualLayerManager>()!.GetVisualDescendants().Single(visual => visual.Name == "DragGhost");
        Near(from + (0, 100), ghost.TranslatePoint(new(100, 25), top)!.Value.ToVec2());
        mouse.Up();
        Assert.Equal("BCADE", Joined(Letters));
    }

    [AvaloniaFact]
    public void A_target_takes_nothing_through_what_lies_over_it()
    {
        var list = Sorted(Rows(Letters));
        Put(Tile(), 500, 0).DropTarget().Dropped.Subscribe(step => Log($"{step.Item}"));
        Put(Tile(), 500, 0, height: 200);
        Put(new Border(), 500, 200, height: 200);
        Carry(AtItem(list, 0), (700, 100));
        Carry(AtItem(list, 1), (700, 300));
        ExpectOnly("B");
    }

    [AvaloniaFact]
    public void Cards_and_their_columns_sort_on_one_board()
    {
        ObservableCollection<Column> columns = [new(Spell("AB")), new(Spell("CD"))];
        var board = Tiles(columns, () => new StackPanel { Orientation = Orientation.Horizontal });
        board.ItemTemplate = new FuncDataTemplate<Column>((column, _) =>
        {
            var cards = Rows(column.Cards);
            cards.Margin = new(0, 50, 0, 0);
            cards.Sortable().CanDrag = card => card is not "B";
            return Tile(200, child: cards);
        });
        Sorted(board);
        Carry((100, 75), (300, 175));
        Carry((100, 75), (320, 100));
        Assert.Equal("B|CDA", string.Join('|', columns.Select(column => Joined(column.Cards))));
        Carry((100, 20), (320, 100));
        Assert.Equal("CDA|B", string.Join('|', columns.Select(column => Joined(column.Cards))));
    }

    [AvaloniaFact]
    public void An_item_is_dropped_at_a_free_position_on_a_zoomed_canvas()
    {
        var (list, placed) = (Sorted(Rows(Letters)), Spell("X"));
        var canvas = Put(Tiles(placed, () => new Canvas()), 500, 0, 200, 200);
        (canvas.RenderTransform, canvas.RenderTransformOrigin) = (new ScaleTransform(2, 2), RelativePoint.TopLeft);
        var zone = canvas.Sortable();
        zone.PlacesFreely = true;
        zone.Dropped.Subscribe(step => Log($"{step.Drop!.Position} {step.Drop.Bounds.TopLeft}"));
        Carry(At(list, (20, 10)), (700, 300));
        ExpectOnly("(100, 150) (90, 145)");
        Assert.Equal("BCDE|XA", $"{Joined(Letters)}|{Joined(placed)}");
    }

    private sealed record Column(ObservableCollection<string> Cards);
}
