using Avalonia.Controls.Primitives;
using Avalonia.Styling;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class MarqueeTests : Desk
{
    private readonly ListBox _list;

    public MarqueeTests()
    {
        _list = new ListBox { ItemsSource = Enumerable.Range(0, 10_000).ToList() };
        _list.Styles.Add(new Style(all => all.OfType<ListBoxItem>()) { Setters = { new Setter(Control.HeightProperty, 40.0) } });
        Touch.GetGestures(Put(_list, 500)).Add(new Marquee());
    }

    private IEnumerable<int> Selected => _list.Selection.SelectedIndexes;

    private MarqueeBox? Box => Window.FindDescendantOfType<MarqueeBox>();

    [AvaloniaFact]
    public void The_element_for_markup_gives_its_interaction_to_cancel()
    {
        Hand.Kind = PointerKind.Mouse;
        Hand.Down((600, 60)).MoveTo((650, 140), Ms(50));
        Assert.Equal([1, 2, 3], Selected);

        Touch.GetGestures(_list).OfType<Marquee>().Single().Interaction!.Cancel();

        Assert.Empty(Selected);
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void On_a_canvas_it_is_drawn_above_the_children_in_the_local_style_and_selects_them(PointerKind kind)
    {
        var tiles = Enumerable.Range(0, 3).Select(i => Tile(50, 50)).ToList();
        tiles.ForEach(tile => Canvas.SetLeft(tile, 100 * tiles.IndexOf(tile)));
        var board = new Canvas { Background = Brushes.White };
        board.Children.AddRange(tiles);
        board.Styles.Add(new Style(all => all.OfType<MarqueeBox>()) { Setters = { new Setter(Border.BackgroundProperty, Brushes.Red) } });
        Put(board, 0, 100).Marquee().MustEnclose = true;
        Hand.Kind = kind;

        var finger = Hand.Down((300, 300)).MoveTo((30, 90), Ms(50));
        Settle();
        Assert.NotNull(Box.FindAncestorOfType<AdornerLayer>());
        Assert.Equal((Brushes.Red, new Rect(30, -10, 270, 210)), (Box!.Background, Box.Bounds));
        Assert.Equal([false, true, true], tiles.Select(tile => tile.Classes.Contains(":selected")));
        finger.Up();
        Assert.Null(Box);
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void It_scrolls_a_virtualized_list_and_keeps_what_has_gone_out_of_view(PointerKind kind)
    {
        Hand.Kind = kind;
        var finger = Hand.Down((600, 60));
        Wait(500);
        finger.MoveTo((600, 450), Ms(50));
        Wait(2000);
        finger.MoveTo((600, 200));
        var last = (int)((_list.Scroll!.Offset.Y + 200) / 40);
        Assert.InRange(last, 50, 60);
        Assert.Equal(Enumerable.Range(1, last), Selected);
    }
}
