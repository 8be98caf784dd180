using Gallery.Pages;

namespace Tactus.Avalonia.Tests;

/// <summary>The gallery's node editor, used as a person would.</summary>
public class NodesPageTests : AppDesk
{
    private readonly NodesPage _page = new();
    private readonly Graph _graph;
    private readonly ListBox _list;

    public NodesPageTests()
    {
        Resize(900, 700);
        _graph = (Graph)Show(_page).DataContext!;
        _list = Part<ListBox>(_page);
    }

    [AvaloniaTheory]
    [InlineData(PointerKind.Mouse, 1, FlowDirection.LeftToRight)]
    [InlineData(PointerKind.Touch, 2, FlowDirection.LeftToRight)]
    [InlineData(PointerKind.Mouse, 2, FlowDirection.RightToLeft)]
    public void What_a_marquee_selects_moves_together_and_is_undone_in_one_step(PointerKind kind, int scale, FlowDirection flow)
    {
        Window.SetRenderScaling(scale);
        Window.FlowDirection = flow;
        Settle();
        var (hand, before) = (kind == PointerKind.Mouse ? Mouse : Finger, Positions());
        var pointer = hand.Down(At(Node(26), (-30, -6)));
        Rest(600);
        pointer.MoveTo(At(Node(27)), Ms(60)).Up();
        Rest(1000);
        Assert.Equal([_graph.Nodes[26], _graph.Nodes[27]], _graph.Selection.OrderBy(node => node.Title));

        Drag(hand, At(Node(27)), At(Node(27)) + (flow == FlowDirection.LeftToRight ? 33 : -33, 15));
        Assert.Equal([(26, (40, 20)), (27, (40, 20))], MovesSince(before));
        Assert.Equal(2, _graph.Selection.Count);

        Tap(hand, At(Part<Button>(_page, "Undo")));
        Assert.Empty(MovesSince(before));
        Near(Node(26).BoundsIn(_list).TopLeft, before[26], "corner");
        Assert.False(_graph.HasHistory.Value);

        Tap(hand, At(Node(27)));
        Assert.Equal([_graph.Nodes[27]], _graph.Selection);
    }

    [AvaloniaFact]
    public void The_middle_button_a_finger_the_wheel_and_a_pinch_move_the_view_which_the_model_has()
    {
        var start = _graph.View.Value.Offset;
        Mouse.Button = PointerButton.Middle;
        Drag(Mouse, At(Node(27)), At(Node(27)) - (40, 0));
        Drag(Finger, At(Node(27), (-40, 0)), At(Node(27), (-40, 0)) - (0, 50));
        Near(_graph.View.Value.Offset, start - (40, 50), "offset");
        Mouse.Scroll(At(Node(27)), (0, 200));
        Rest();
        Near(Part<Slider>(_page).Value, 1.6, "slider", 0.001);
        var (one, other) = (Finger.Down(At(Node(27), (-40, -20))), Finger.Down(At(Node(27), (-40, 60))));
        Finger.MoveTogether(Ms(100), (one, one.Position + (0, 32)), (other, other.Position - (0, 32)));
        Near(_graph.View.Value.Scale, 0.8, "scale", 0.001);
        Assert.False(_graph.HasHistory.Value);
    }

    [AvaloniaFact]
    public void Fit_shows_every_node_also_after_a_resize()
    {
        Tap(Mouse, At(Part<Button>(_page, "Fit")));
        Rest();
        Resize(700, 500);
        var frame = Shown(Part<Canvas>(_page, "Frame"));
        Assert.All(_list.GetRealizedContainers(), node => Assert.True(frame.Contains(Shown(node))));
        Near(Shown(_list).Width, frame.Width, "width");
    }

    [AvaloniaFact]
    public void A_node_at_the_edge_pans_the_view_and_escape_puts_it_back()
    {
        var before = Positions();
        var mouse = Mouse.Down(At(Node(27))).MoveTo((890, 400), Ms(100));
        Rest(500);
        Below(_graph.View.Value.Offset.X, -200, "offset");
        Near(At(Node(27)), mouse.Position, "centre");
        Press(PhysicalKey.Escape);
        mouse.Up();
        Rest();
        Assert.Empty(MovesSince(before));
    }

    [AvaloniaFact]
    public void The_keyboard_reaches_selects_moves_and_undoes()
    {
        var before = Positions();
        Node(23).Focus();
        Press(PhysicalKey.Tab, PhysicalKey.Space, PhysicalKey.ArrowRight, PhysicalKey.ArrowRight);
        Rest();
        Assert.Equal([(24, (40, 0))], MovesSince(before));
        Assert.Equal([_graph.Nodes[24]], _graph.Selection);
        Assert.True(Shown(Part<Canvas>(_page, "Frame")).Inflate(1).Contains(Shown(Node(24))));
        Window.KeyPressQwerty(PhysicalKey.Z, RawInputModifiers.Control);
        Window.KeyPressQwerty(PhysicalKey.Equal, RawInputModifiers.Control);
        Rest();
        Assert.Empty(MovesSince(before));
        Near(_graph.View.Value.Scale, 1, "scale", 0.001);
    }

    private Control Node(int index) => _list.ContainerFromIndex(index)!;

    private List<Vec2> Positions() => [.. _graph.Nodes.Select(node => node.Position.Value)];

    private List<(int, Vec2)> MovesSince(List<Vec2> before) =>
        [.. Positions().Select((now, index) => (index, now - before[index])).Where(move => move.Item2 != Vec2.Zero)];
}
