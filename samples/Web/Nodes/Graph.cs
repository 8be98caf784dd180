using Tactus;

namespace Web.Nodes;

/// <summary>One box of the editor.</summary>
public sealed class Node(int number, Vec2 position)
{
    private static readonly string[] Kinds = ["Input", "Blur", "Blend", "Mask", "Output"];

    /// <summary>What it does.</summary>
    public string Kind => Kinds[number % Kinds.Length];

    /// <summary>What it is called.</summary>
    public string Title => $"{Kind} {number + 1}";

    /// <summary>Its top left corner on the sheet.</summary>
    public Vec2 Position { get; set; } = position;
}

/// <summary>The editor's view model, which knows nothing of gestures.</summary>
public sealed class Graph
{
    private const int Columns = 25;

    private readonly Stack<Vec2[]> _history = new();
    private Vec2[] _committed;

    /// <summary>Lays some nodes out in rows.</summary>
    public Graph(int count)
    {
        Nodes = [.. Enumerable.Range(0, count).Select(at => new Node(at, (400 + (at % Columns * 160), 400 + (at / Columns * 100))))];
        _committed = Positions;
    }

    /// <summary>The nodes.</summary>
    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>Those that move together.</summary>
    public IReadOnlySet<Node> Selected { get; set; } = new HashSet<Node>();

    /// <summary>The part of the sheet that shows.</summary>
    public ViewTransform View { get; set; } = new((-360, -360), 1, 0);

    /// <summary>Whether there is a move to take back.</summary>
    public bool CanUndo => _history.Count > 0;

    private Vec2[] Positions => [.. Nodes.Select(node => node.Position)];

    /// <summary>Makes one step of all that has moved since the last.</summary>
    public void Commit()
    {
        if (!Nodes.Select(node => node.Position).SequenceEqual(_committed))
        {
            _history.Push(_committed);
            _committed = Positions;
        }
    }

    /// <summary>Takes the last step back.</summary>
    public void Undo()
    {
        _committed = _history.Pop();
        foreach (var (node, position) in Nodes.Zip(_committed))
        {
            node.Position = position;
        }
    }
}
