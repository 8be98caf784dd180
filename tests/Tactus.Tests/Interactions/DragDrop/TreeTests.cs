using System.Collections;
using System.Collections.ObjectModel;

namespace Tactus.Tests;

public class TreeTests : Stage
{
    // Rows from the top, at 20 px each: t, P, a, Q, b, c, R; and R is closed.
    private readonly ObservableCollection<Node> _roots =
        [new("t"), Node.Folder("P", new Node("a"), Node.Folder("Q", new("b"), new("c"))), Node.Folder("R", new Node("d"))];

    private readonly DragScope _scope;
    private readonly TreeStandIn _tree;
    private readonly DragDropInteraction _zone;

    public TreeTests()
    {
        (_scope, Hand.Kind, _roots[2].IsOpen) = (new DragScope(Hand.Clock), PointerKind.Mouse, false);
        var element = Child();
        _zone = TreeStandIn.Zone(element, _tree = new TreeStandIn(element, _roots), _scope);
    }

    [Theory]
    [InlineData(100, 30, "P(aQ(bc)t)R(d)")]
    [InlineData(100, 38, "P(taQ(bc))R(d)")]
    [InlineData(100, 52, "P(atQ(bc))R(d)")]
    [InlineData(100, 70, "P(aQ(bct))R(d)")]
    [InlineData(100, 102, "P(aQ(btc))R(d)")]
    [InlineData(100, 118, "P(aQ(bct))R(d)")]
    [InlineData(30, 118, "P(aQ(bc)t)R(d)")]
    [InlineData(10, 118, "P(aQ(bc))tR(d)")]
    [InlineData(100, 130, "P(aQ(bc))R(dt)")]
    [InlineData(100, 250, "P(aQ(bc))R(d)t")]
    public void An_item_goes_before_after_or_into_the_row_under_the_pointer(double x, double y, string expected)
    {
        Hand.Drag((100, 10), (x, y));
        Assert.Equal(expected, $"{_tree}");
    }

    [Fact]
    public void The_indicator_is_a_line_at_the_indent_or_the_row_and_nothing_makes_room()
    {
        var mouse = Hand.Down((100, 10)).MoveTo((100, 102));
        Assert.Equal([new Box(40, 100, 260, 0)], _tree.Levels.Select(level => level.Shown.Indicator).OfType<Box>());
        mouse.MoveTo((100, 130));
        Assert.Equal([new Box(0, 120, 300, 20)], _tree.Levels.Select(level => level.Shown.Indicator).OfType<Box>());
        Assert.Equal((null, null, 0), (_tree.Shown.Hidden, _tree.Shown.Gap, Assert.Single(_tree.Shown.Faded)));
    }

    [Fact]
    public void No_point_puts_a_branch_inside_itself()
    {
        for (var y = 21; y < 120; y += 3)
        {
            Hand.Drag((100, 30), (150, y));
            Assert.Equal("tP(aQ(bc))R(d)", $"{_tree}");
        }
    }

    [Fact]
    public void Nor_does_a_list_apart_that_shows_the_contents_of_one_of_its_folders()
    {
        var element = Child(400);
        DragDropInteraction.ForList(
            element, new PanelStandIn(element, (IList)_roots[1].Children![1].Children!, PanelStandIn.Column)).Scope = _scope;
        Hand.Drag((100, 30), (500, 10));
        Hand.Drag((100, 10), (500, 10));
        Assert.Equal("P(aQ(tbc))R(d)", $"{_tree}");
    }

    [Fact]
    public void The_drag_ends_if_a_branch_above_its_item_is_removed()
    {
        var mouse = Hand.Down((100, 90)).MoveTo((100, 2));
        _roots.RemoveAt(1);
        mouse.Up();
        Assert.Equal("tR(d)", $"{_tree}");
    }

    [Fact]
    public void A_closed_branch_opens_once_the_pointer_has_lingered()
    {
        Hand.Down((100, 10)).MoveTo((100, 130));
        Wait(600);
        Assert.False(_roots[2].IsOpen);
        Wait(200);
        Assert.True(_roots[2].IsOpen);
    }

    [Fact]
    public void A_selection_over_several_levels_moves_in_the_order_shown_and_a_child_goes_with_its_parent()
    {
        var (t, a, q) = (_roots[0], _roots[1].Children![0], _roots[1].Children![1]);
        _zone.DragsSelection = t.IsSelected = a.IsSelected = q.IsSelected = q.Children![0].IsSelected = true;
        Hand.Drag((100, 50), (100, 130));
        Assert.Equal("P()R(dtaQ(bc))", $"{_tree}");
    }

    [Fact]
    public void The_arrows_pass_every_place_once_and_each_is_announced()
    {
        var said = new List<string>();
        _zone.PickUp(0);
        _scope.Announcements.Subscribe(text => said.Add(text["t is over ".Length..].Replace(", position", ":", StringComparison.Ordinal)));
        Enumerable.Range(0, 12).ToList().ForEach(_ => _scope.PressKey(InteractionKey.Down));
        Assert.Equal(
            "P: 1 of 3. P: 2 of 3. Q: 1 of 3. Q: 2 of 3. Q: 3 of 3. P: 3 of 3. the list: 2 of 3. R: 2 of 2. the list: 3 of 3.",
            string.Join(' ', said));
        _scope.PressKey(InteractionKey.Up);
        _scope.PressKey(InteractionKey.Enter);
        Assert.Equal("P(aQ(bc))R(dt)", $"{_tree}");
    }
}
