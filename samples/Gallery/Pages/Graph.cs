using System.Collections.ObjectModel;
using Avalonia;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;
using Tactus.Signals;

namespace Gallery.Pages;

public sealed class Node(string title, IBrush colour, Vec2 position)
{
    public static Size Size { get; } = new(120, 44);

    public string Title => title;

    public IBrush Colour => colour;

    public Variable<Vec2> Position { get; } = new(position);

    public override string ToString() => title;
}

public sealed class Wire(Node from, Node to)
{
    public ReadOnlyVariable<Point> Start { get; } = from.Position.Derive(at => (at + (Node.Size.Width, Node.Size.Height / 2)).ToPoint());

    public ReadOnlyVariable<Point> End { get; } = to.Position.Derive(at => (at + (0, Node.Size.Height / 2)).ToPoint());
}

/// <summary>The node editor's view model. It knows of positions and a selection, and nothing of pointers.</summary>
public sealed class Graph
{
    private const int Columns = 20;
    private const int Rows = 25;

    private static readonly (string Name, uint Colour)[] Kinds =
        [("Source", 0xFF0E9463), ("Filter", 0xFF2470D8), ("Blend", 0xFF7C6CFF), ("Curve", 0xFFC25A17), ("Output", 0xFFE85D9E)];

    private readonly Stack<Vec2[]> _history = new();
    private Vec2[] _committed;

    public Graph()
    {
        var random = new Random(15);
        for (var i = 0; i < Columns * Rows; i++)
        {
            var (column, row, kind) = (i / Rows, i % Rows, Kinds[i / Rows % Kinds.Length]);
            var position = new Vec2(160 + (column * 200), 120 + (row * 100) + (random.Next(3) * 20));
            Nodes.Add(new Node($"{kind.Name} {i + 1}", new SolidColorBrush(kind.Colour), position));
            if (column % Kinds.Length > 0)
            {
                Wires.Add(new Wire(Nodes[i - row - Rows + Math.Clamp(row + random.Next(-1, 2), 0, Rows - 1)], Nodes[i]));
            }
        }

        _committed = Positions();
        Selection.CollectionChanged += (_, _) => SelectedCount.Value = Selection.Count;
    }

    public List<Node> Nodes { get; } = [];

    public List<Wire> Wires { get; } = [];

    public ObservableCollection<Node> Selection { get; } = [];

    public Variable<int> SelectedCount { get; } = new(0);

    public Variable<ViewTransform> View { get; } = new(new ViewTransform((-80, -60), 0.8, 0));

    public Variable<bool> HasHistory { get; } = new(false);

    /// <summary>Makes whatever has moved since the last time one step to undo.</summary>
    public void Commit()
    {
        if (Positions() is var now && !now.SequenceEqual(_committed))
        {
            _history.Push(_committed);
            (_committed, HasHistory.Value) = (now, true);
        }
    }

    public void Undo()
    {
        if (_history.TryPop(out var earlier))
        {
            (_committed, HasHistory.Value) = (earlier, _history.Count > 0);
            foreach (var (node, position) in Nodes.Zip(earlier))
            {
                node.Position.Value = position;
            }
        }
    }

    private Vec2[] Positions() => [.. Nodes.Select(node => node.Position.Value)];
}
