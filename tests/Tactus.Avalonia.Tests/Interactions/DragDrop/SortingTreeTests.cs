using System.Collections.ObjectModel;
using Avalonia.Controls.Templates;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SortingTreeTests : SortingDesk
{
    private readonly ObservableCollection<Branch> _roots =
        [new("P", new List<Branch> { new("a"), new("Q", new ObservableCollection<Branch> { new("b"), new("c") }) }),
            new("R", new List<Branch> { new("d") }), new("e")];

    private readonly TreeView _tree;

    public SortingTreeTests()
    {
        _tree = Put(new TreeView
        {
            ItemsSource = _roots,
            ItemTemplate =
                new FuncTreeDataTemplate<Branch>((branch, _) => new TextBlock { Text = branch.Name }, branch => branch.Children!),
        });
        Open("P");
        Open("Q");
    }

    [AvaloniaTheory]
    [InlineData("e", "Q", 0.5, "P(aQ(bce))R(d)")]
    [InlineData("e", "Q", 0.1, "P(aeQ(bc))R(d)")]
    [InlineData("e", "b", 0.6, "P(aQ(bec))R(d)")]
    [InlineData("b", "R", 0.5, "P(aQ(c))R(db)e")]
    [InlineData("Q", "e", 0.9, "P(a)R(d)eQ(bc)")]
    [InlineData("P", "c", 0.5, "P(aQ(bc))R(d)e")]
    [InlineData("P", "Q", 0.5, "P(aQ(bc))R(d)e")]
    public void An_item_goes_before_after_or_into_another_and_stays_selected(string item, string over, double share, string expected)
    {
        _tree.SortableTree();
        Carry(On(item), On(over, share));
        Assert.Equal((expected, item), (Joined(_roots), (_tree.SelectedItem as Branch)?.Name));
        Assert.Equal(expected.Replace("(db)", "", StringComparison.Ordinal).Replace("(d)", "", StringComparison.Ordinal), Shown(_tree));
    }

    [AvaloniaTheory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void The_indicator_marks_the_row_of_a_closed_branch_which_then_opens(FlowDirection flow)
    {
        (Window.FlowDirection, _tree.Margin) = (flow, new Thickness(30));
        Settle();
        Touch.GetGestures(_tree).Add(new Sortable { IsTree = true });
        var mouse = Hand.Down(On("a")).MoveTo(On("R"), Ms(60));
        var indicator = Window.FindDescendantOfType<DropIndicator>()!;
        Near(On("R"), At(indicator), within: 1);
        Assert.Equal((true, false), (indicator.Classes.Contains(":into"), Row("R").IsExpanded));
        Wait(800);
        mouse.MoveTo(On("d", 0.2), Ms(60));
        indicator = Assert.Single(Window.GetVisualDescendants().OfType<DropIndicator>());
        Assert.Equal((false, 2), (indicator.Classes.Contains(":into"), indicator.Bounds.Height));
        mouse.Up();
        Assert.Equal(("P(Q(bc))R(ad)e", null), (Shown(_tree), indicator.Parent));
    }

    [AvaloniaFact]
    public void A_selection_over_several_levels_moves_together()
    {
        (_tree.SelectionMode, _tree.SortableTree().DragsSelection) = (SelectionMode.Multiple, true);
        _tree.SelectedItems.Add(Row("c").DataContext);
        _tree.SelectedItems.Add(Row("a").DataContext);
        Carry(On("c"), On("e", 0.9));
        Assert.Equal(("P(Q(b))R(d)eac", 2), (Joined(_roots), _tree.SelectedItems.Count));
    }

    [AvaloniaFact]
    public void The_keyboard_moves_an_item_out_of_its_branch_and_keeps_the_focus()
    {
        _tree.SortableTree();
        Row("c").Focus();
        Press(PhysicalKey.Space, PhysicalKey.ArrowDown, PhysicalKey.Space);
        Assert.Equal(("P(aQ(b)c)Re", true), (Shown(_tree), Row("c").IsFocused));
    }

    [AvaloniaFact]
    public void With_a_zone_for_each_level_a_child_moves_no_parent_and_no_branch_goes_into_itself()
    {
        _tree.Sortable();
        Carry(On("a"), On("e", 0.9));
        Row("Q").Sortable();
        Row("P").Sortable();
        Carry(On("P"), On("P") + (0, 10));
        Carry(On("Q"), On("b"));
        Assert.Equal("P(aQ(bc))R(d)e", Joined(_roots));
        Carry(On("b"), On("c"));
        Assert.Equal("P(aQ(cb))R(d)e", Joined(_roots));
    }

    private static string Shown(ItemsControl list) => string.Concat(list.GetRealizedContainers().Cast<TreeViewItem>()
        .Select(row => ((Branch)row.DataContext!).Name + (row.IsExpanded ? $"({Shown(row)})" : null)));

    private TreeViewItem Row(string name) =>
        _tree.GetVisualDescendants().OfType<TreeViewItem>().Single(row => ((Branch)row.DataContext!).Name == name);

    private Vec2 On(string name, double share = 0.5) => At(Row(name), (200, 32 * share));

    private void Open(string name)
    {
        Row(name).IsExpanded = true;
        Settle();
    }

    private sealed class Branch(string name, IList<Branch>? children = null)
    {
        public string Name => name;

        public IList<Branch>? Children => children;

        public override string ToString() => children is null ? name : $"{name}({Joined(children)})";
    }
}
