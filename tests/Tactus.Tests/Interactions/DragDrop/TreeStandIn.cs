using System.Collections;
using System.Collections.ObjectModel;

namespace Tactus.Tests;

/// <summary>An item of a tree. One with no list of children is a leaf.</summary>
internal sealed class Node(string name, IList<Node>? children = null)
{
    public string Name => name;

    public IList<Node>? Children => children;

    public bool IsOpen { get; set; } = true;

    public bool IsSelected { get; set; }

    public int Rows => 1 + (IsOpen ? Children?.Sum(child => child.Rows) ?? 0 : 0);

    public static Node Folder(string name, params Node[] children) => new(name, new ObservableCollection<Node>(children));

    public override string ToString() => Children is null ? name : $"{name}({string.Concat(Children)})";
}

/// <summary>One level of a tree whose rows are 20 px high, and indented by 20 px for each level.</summary>
internal sealed class TreeStandIn(GestureElement element, IList<Node> nodes, TreeStandIn? above = null, Node? owner = null) : IListView
{
    private readonly Dictionary<Node, TreeStandIn> _branches = [];

    public IList Items => (IList)nodes;

    public Axis Axis => Axis.Y;

    public ListArrangement Shown { get; private set; }

    public IEnumerable<TreeStandIn> Levels => _branches.Values.SelectMany(branch => branch.Levels).Prepend(this);

    public IEnumerable<int> Selected => Enumerable.Range(0, nodes.Count).Where(index => nodes[index].IsSelected);

    public IEnumerable<(int Index, Box Bounds)> Slots =>
        nodes.Select((node, index) => (index, new Box(0, TopOf(node), element.Size.X, 20 * node.Rows)));

    private int Depth => above is null ? 0 : above.Depth + 1;

    public static DragDropInteraction Zone(GestureElement element, TreeStandIn tree, DragScope scope)
    {
        var zone = DragDropInteraction.ForList(element, tree);
        (zone.Scope, zone.ChildrenOf, zone.Describe) = (scope, item => (IList?)((Node)item!).Children, item => ((Node)item!).Name);
        return zone;
    }

    public int? IndexAt(Vec2 point) => Slots.Where(slot => (slot.Bounds with { Height = 20 }).Contains(element.FromRoot(point)))
        .Select(int? (slot) => slot.Index).LastOrDefault();

    public Box? RowOf(int index) => new Box(20 * Depth, TopOf(nodes[index]), element.Size.X - (20 * Depth), 20);

    public IListView? BranchAt(int index) => nodes[index] is { IsOpen: true, Children: { } children } node
        ? _branches.GetValueOrDefault(node) ?? (_branches[node] = new TreeStandIn(element, children, this, node))
        : null;

    public void Open(int index) => nodes[index].IsOpen = true;

    public void Show(ListArrangement arrangement) => Shown = arrangement;

    public void Reveal(int index, bool focus)
    {
    }

    public override string ToString() => string.Concat(nodes);

    private int TopOf(Node node) =>
        (above is null ? 0 : above.TopOf(owner!) + 20) + (20 * nodes.TakeWhile(other => other != node).Sum(other => other.Rows));
}
