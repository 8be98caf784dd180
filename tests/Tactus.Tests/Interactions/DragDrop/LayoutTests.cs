using System.Collections;
using System.Collections.ObjectModel;

namespace Tactus.Tests;

public class LayoutTests : Stage
{
    private static readonly Dictionary<string, Func<IList, IEnumerable<Box>>> Layouts = new()
    {
        ["column"] = Cells(i => (0, i)),
        ["reversed column"] = Cells(i => (0, 6 - i)),
        ["row"] = Cells(i => (i, 0)),
        ["reversed row"] = Cells(i => (6 - i, 0)),
        ["grid"] = Cells(i => (i % 3, i / 3)),
        ["mirrored grid"] = Cells(i => (2 - (i % 3), i / 3)),
        ["grid from the bottom"] = Cells(i => (i % 3, 2 - (i / 3))),
        ["grid by columns"] = Cells(i => (i / 3, i % 3)),
        ["chat"] = items => items.Cast<char>().Select((letter, i) => new Box(letter % 2 * 100, i * 40, 60, 36)),
        ["ring"] = Cells(i => new Vec2(2.5 + (2.5 * Math.Cos(i * 0.9)), 2.5 + (2.5 * Math.Sin(i * 0.9)))),
    };

    private readonly DragScope _scope;

    public LayoutTests() => (_scope, Hand.Kind) = (new DragScope(Hand.Clock), PointerKind.Mouse);

    public static TheoryData<string> Names => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_item_takes_the_place_that_it_is_dropped_on_and_the_others_are_where_they_were_shown(string layout)
    {
        var (list, _) = Panel("abcdefg", Layouts[layout]);
        foreach (var (from, to) in Enumerable.Range(0, 49).Select(n => (n / 7, n % 7)).Where(pair => pair.Item1 != pair.Item2))
        {
            var item = list.Items[from];
            var mouse = Hand.Down(list.CentreOf(from)).MoveTo(list.CentreOf(to), Ms(30));
            var shown = ShownPlaces(list);
            mouse.Up();
            Wait(1000);
            Assert.Equal(item, list.Items[to]);
            Assert.All(shown, each => Near(each.Value, list.CentreOf(list.Items.IndexOf(each.Key))));
        }
    }

    [Fact]
    public void Items_of_unequal_lengths_are_shown_wrapped_as_they_will_be()
    {
        var (list, _) = Panel("bfcadeg", Words);
        foreach (var (from, to) in Enumerable.Range(0, 49).Select(n => (n / 7, n % 7)))
        {
            var mouse = Hand.Down(list.CentreOf(from)).MoveTo(list.CentreOf(to) + (5, 0), Ms(30));
            var shown = ShownPlaces(list);
            mouse.Up();
            Wait(1000);
            Assert.All(shown, each => Near(each.Value, list.CentreOf(list.Items.IndexOf(each.Key))));
        }

        Assert.NotEqual("bfcadeg", $"{list}");
    }

    [Theory]
    [InlineData(60, 60, "abcdxef")]
    [InlineData(200, 280, "abcdefx")]
    [InlineData(10, 10, "xabcdef")]
    public void A_wide_row_lands_in_the_cell_of_a_grid_that_is_under_the_pointer(double x, double y, string expected)
    {
        var (grid, _) = Panel("abcdef", Layouts["grid"]);
        var (rows, _) = Panel("x", PanelStandIn.Column, x: 500);
        Hand.Drag(rows.CentreOf(0) + (60, 0), (x, y));
        Assert.Equal(expected, $"{grid}");
    }

    [Theory]
    [InlineData("grid", "Down Right", "bcdeafg")]
    [InlineData("grid", "Down Down Up Left", "bcadefg")]
    [InlineData("grid", "Right Down Down", "bcdefga")]
    [InlineData("mirrored grid", "Left Down", "bcdeafg")]
    [InlineData("grid by columns", "Right Down", "bcdeafg")]
    [InlineData("reversed column", "Up Up Down Left", "bacdefg")]
    public void The_arrows_move_an_item_the_way_that_they_point(string layout, string keys, string expected)
    {
        var (list, zone) = Panel("abcdefg", Layouts[layout]);
        zone.PickUp(0);
        $"{keys} Space".Split(' ').ToList().ForEach(key => _scope.PressKey(Enum.Parse<InteractionKey>(key)));
        Assert.Equal(expected, $"{list}");
    }

    private static Func<IList, IEnumerable<Box>> Cells(Func<int, Vec2> cell) =>
        items => Enumerable.Range(0, items.Count).Select(i => new Box(0, 0, 36, 36).Move(cell(i) * 40));

    private static IEnumerable<Box> Words(IList items)
    {
        var at = Vec2.Zero;
        foreach (var width in items.Cast<char>().Select(letter => 40 + (19 * (letter - 'a'))))
        {
            at = at.X + width > 300 ? (0, at.Y + 40) : at;
            yield return new Box(at.X, at.Y, width, 30);
            at += (width + 6, 0);
        }
    }

    private static Dictionary<object, Vec2> ShownPlaces(PanelStandIn list) => Enumerable.Range(0, list.Items.Count)
        .Where(index => index != list.Shown.Hidden)
        .ToDictionary(index => list.Items[index]!, index => list.CentreOf(index) + list.Shown.OffsetOf(index));

    private (PanelStandIn, DragDropInteraction) Panel(string letters, Func<IList, IEnumerable<Box>> layout, double x = 0)
    {
        var element = Child(x, 0);
        var list = new PanelStandIn(element, new ObservableCollection<char>(letters), layout);
        var zone = DragDropInteraction.ForList(element, list);
        zone.Scope = _scope;
        return (list, zone);
    }
}
