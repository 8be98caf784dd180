using Avalonia.Controls.Templates;
using Avalonia.Styling;

namespace Tactus.Avalonia.Tests;

/// <summary>A node editor, and other things that are dragged about.</summary>
public class NodeEditorTests : AppDesk
{
    private readonly Border _node = Placed(Tile(60, 60), 100, 100);

    [AvaloniaFact]
    public void Node_follows_pointer_on_zoomed_canvas()
    {
        var (_, zoom) = Editor();
        _node.Draggable();
        Drag(Mouse, At(_node), (400, 300));
        Near(At(_node), (400, 300), "centre");
        Want(zoom.View.Value.Offset, new Vec2(-50, -50), "canvas offset");
    }

    [AvaloniaFact]
    public void Wheel_zoom_in_mid_drag_keeps_node_under_pointer()
    {
        var (_, zoom) = Editor();
        _node.Draggable();
        var mouse = Mouse.Down(At(_node)).MoveTo((300, 300), Ms(100));
        Mouse.Scroll((300, 300), (0, -100));
        mouse.MoveTo((350, 300), Ms(50));
        Near(At(_node), (350, 300), "centre");
        Below(zoom.View.Value.Scale, 2, "scale");
    }

    [AvaloniaFact]
    public void Scroll_in_mid_drag_keeps_node_under_pointer()
    {
        var board = Board(_node);
        board.Height = 3000;
        var page = Show(new ScrollViewer { Content = board });
        _node.Draggable();
        var mouse = Mouse.Down(At(_node)).MoveTo((300, 300), Ms(100));
        Mouse.Scroll((300, 300), (0, -200));
        Rest(500);
        Near(page.Offset.Y, 200, "(rig) page offset");
        Near(At(_node), (300, 300), "centre");
    }

    [AvaloniaFact]
    public void Node_at_edge_scrolls_page()
    {
        var board = Board(_node);
        board.Height = 3000;
        var page = Show(new ScrollViewer { Content = board });
        _node.Draggable().ScrollsAtEdges = true;
        Mouse.Down(At(_node)).MoveTo((300, 595), Ms(100));
        Rest(1000);
        Above(page.Offset.Y, 0, "page offset");
    }

    [AvaloniaFact]
    public void Settled_offset_can_be_moved_into_layout()
    {
        Show(Board(_node));
        var (drag, calls) = (_node.Draggable(), 0);

        // The count only keeps the case from running for ever.
        drag.Settled.Where(_ => ++calls < 1000).Subscribe(offset =>
        {
            Placed(_node, Canvas.GetLeft(_node) + offset.X, Canvas.GetTop(_node) + offset.Y);
            drag.MoveTo(Vec2.Zero, animate: false);
        });
        Drag(Mouse, (130, 130), (330, 230));
        Near(At(_node), (330, 230), "centre");
        Below(calls, 3, "calls of Settled");
    }

    [AvaloniaFact]
    public void Middle_button_pans_and_left_draws_marquee()
    {
        var (canvas, zoom) = Editor();
        zoom.Transform.Buttons = PointerButtons.Middle;
        _node.Draggable();
        canvas.Marquee();
        var mouse = Mouse.Down((100, 100)).MoveTo((200, 220), Ms(100));
        Settle();
        var box = Shown(Part<MarqueeBox>(Window));
        Near(box.TopLeft.ToVec2(), (100, 100), "box corner", 2);
        Near(box.BottomRight.ToVec2(), (200, 220), "box far corner", 2);
        mouse.Up();
        Want(Touch.GetIsSelected(_node), true, "selected");
        Mouse.Button = PointerButton.Middle;
        Drag(Mouse, At(_node), At(_node) + (40, 30));
        Near(zoom.View.Value.Offset, (-10, -20), "canvas offset");
    }

    [AvaloniaFact]
    public void Middle_button_pan_still_lets_fingers_pinch()
    {
        var (_, zoom) = Editor();
        zoom.MouseButtons = PointerButtons.Middle;
        Finger.Pinch((400, 400), 2);
        Rest();
        Near(zoom.View.Value.Scale, 4, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Middle_button_pan_still_lets_wheel_zoom()
    {
        var (_, zoom) = Editor();
        zoom.Transform.Buttons = PointerButtons.Middle;
        Mouse.Scroll((400, 400), (0, 200));
        Rest();
        Near(zoom.View.Value.Scale, 4, "scale", 0.01);
    }

    [AvaloniaFact]
    public void List_marquee_finds_dragged_item_where_it_shows()
    {
        var list = Show(new ListBox
        {
            ItemsSource = Letters("A"),
            ItemsPanel = new FuncTemplate<Panel?>(() => new Canvas()),
            ItemTemplate = new FuncDataTemplate<string>((_, _) => Tile(60, 60)),
        });
        var node = list.ContainerFromIndex(0)!;
        node.Draggable();
        list.Marquee();
        Drag(Mouse, At(node), (400, 400));
        list.UnselectAll();
        Near(At(node), (400, 400), "(rig) centre");
        Drag(Mouse, (300, 300), (500, 500));
        var here = list.SelectedItems!.Count;
        Drag(Mouse, (200, 200), (5, 5));
        Want($"{here} where it shows and {list.SelectedItems.Count} where it was", "1 where it shows and 0 where it was");
    }

    [AvaloniaFact]
    public void Selected_nodes_move_together()
    {
        var other = Placed(Tile(60, 60), 200, 100);
        Show(Board(_node, other)).Marquee();
        _node.Draggable().MovesSelection = true;
        other.Draggable();
        Drag(Mouse, (50, 50), (300, 200));
        Drag(Mouse, (130, 130), (130, 330));
        Near(At(other), (230, 330), "other centre");
    }

    [AvaloniaFact]
    public void Finger_that_pauses_on_node_still_drags_it()
    {
        Show(Board(_node)).Marquee();
        _node.Draggable();
        var finger = Finger.Down((130, 130));
        Rest(600);
        finger.MoveTo((330, 330), Ms(100));
        Near(At(_node), (330, 330), "centre");
    }

    [AvaloniaFact]
    public void Fit_to_view_by_hand()
    {
        var (_, zoom) = Editor();
        zoom.MoveTo(new ViewTransform(default, 600 / 120.0, 0).Pin(_node.Bounds.Center.ToVec2(), (300, 300)));
        Rest();
        Near(At(_node), (300, 300), "centre");
        Near(Shown(_node).Width, 300, "width");
    }

    [AvaloniaFact]
    public void Grabbed_style_ends_with_the_drag()
    {
        Window.Styles.Add(new Style(s => s.OfType<Border>().Class(":grabbed"))
        {
            Setters = { new Setter(Visual.RenderTransformProperty, new ScaleTransform(1.5, 1.5)) },
        });
        Show(Board(_node));
        _node.Draggable();
        Drag(Mouse, (130, 130), (330, 330));
        Near(Shown(_node).Width, 60, "width at rest");
    }

    [AvaloniaFact]
    public void Own_rotation_still_works_after_drag()
    {
        var turn = new RotateTransform();
        (_node.Width, _node.RenderTransform) = (200, turn);
        Show(Board(_node));
        _node.Draggable();
        Drag(Mouse, At(_node), (300, 300));
        turn.Angle = 90;
        Near(Shown(_node).Height, 200, "height after a quarter turn");
    }

    [AvaloniaFact]
    public void Card_in_viewbox_follows_finger()
    {
        var board = Board(_node);
        (board.Width, board.Height) = (200, 200);
        Show(new Viewbox { Child = board });
        _node.Draggable(board);
        Drag(Finger, At(_node), (200, 150));
        Near(At(_node), (200, 150), "centre");
    }

    [AvaloniaFact]
    public void Card_in_right_to_left_window_follows_finger()
    {
        Window.FlowDirection = FlowDirection.RightToLeft;
        _node.Draggable(Show(Board(_node)));
        Drag(Finger, At(_node), (200, 300));
        Near(At(_node), (200, 300), "centre");
    }

    [AvaloniaFact]
    public void Marquee_in_right_to_left_window_is_under_pointer()
    {
        Window.FlowDirection = FlowDirection.RightToLeft;
        Show(Board(_node)).Marquee();
        Mouse.Down((350, 50)).MoveTo((480, 200), Ms(100));
        Settle();
        Near(Shown(Part<MarqueeBox>(Window)).TopLeft.ToVec2(), (350, 50), "box corner");
        Want(Touch.GetIsSelected(_node), true, "selected");
    }

    [AvaloniaFact]
    public void Pen_inks_while_palm_moves_nothing_by_hook()
    {
        var (canvas, zoom) = Editor();
        var (ink, inked) = (canvas.Gestures().Pan(), Vec2.Zero);
        (ink.Kinds, zoom.Transform.Kinds) = (PointerKinds.Pen, PointerKinds.Touch);
        ink.TakesOverFrom(zoom.Transform).Ended.Subscribe(e => inked = e.Translation);
        zoom.Transform.ShouldBegin = _ => ink.Status == RecognizerStatus.Idle;
        var palm = Finger.Down((500, 500)).MoveTo((470, 500), Ms(50));
        var pen = Pen.Down((350, 350)).MoveTo((400, 350), Ms(100));
        palm.MoveTo((400, 500), Ms(50)).Up();
        pen.Up();
        Rest();
        Near(inked, (50, 0), "stroke");
        Near(zoom.View.Value.Offset, (-50, -50), "canvas offset");
    }

    [AvaloniaFact]
    public void Middle_button_pan_lets_fingers_pinch_by_hook()
    {
        var (_, zoom) = Editor();
        zoom.Transform.Buttons = PointerButtons.Primary | PointerButtons.Middle;
        zoom.Transform.ShouldReceive =
            press => press is not { Kind: PointerKind.Mouse, Phase: PointerPhase.Down, Button: PointerButton.Primary };
        Drag(Mouse, (400, 400), (500, 500));
        Near(zoom.View.Value.Offset, (-50, -50), "canvas offset");
        Finger.Pinch((400, 400), 2);
        Rest();
        Near(zoom.View.Value.Scale, 4, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Two_fingers_drag_two_nodes()
    {
        var other = Placed(Tile(60, 60), 200, 200);
        Editor().Canvas.Children.Add(other);
        _node.Draggable();
        other.Draggable();
        Settle();
        var first = Finger.Down(At(_node)).MoveTo((150, 150), Ms(100));
        var second = Finger.Down(At(other));
        Finger.MoveTogether(Ms(200), (first, (100, 100)), (second, (500, 500)));
        Near(At(_node), (100, 100), "first centre");
        Near(At(other), (500, 500), "second centre");
    }

    [AvaloniaFact]
    public void Template_node_snaps_to_the_canvas()
    {
        var node = Tile(60, 60);
        var list = Show(new ItemsControl
        {
            ItemsSource = Letters("A"),
            ItemsPanel = new FuncTemplate<Panel?>(() => new Canvas()),
            ItemTemplate = new FuncDataTemplate<string>((_, _) => node),
        });
        Touch.GetGestures(node).Add(new Draggable { SnapPeriod = 50, Space = list });
        Placed(list.ContainerFromIndex(0)!, 20, 20);
        Settle();
        Drag(Mouse, At(node), (235, 235));
        Near(Shown(node).TopLeft.ToVec2(), (200, 200), "corner");
    }

    [AvaloniaFact]
    public void Marquee_covers_rows_that_the_wheel_skips()
    {
        var list = Show(Rows(Enumerable.Range(0, 500).ToList()));
        list.Marquee();
        var mouse = Mouse.Down((100, 125)).MoveTo((300, 325), Ms(100));
        Mouse.Scroll((300, 325), (0, -750));
        Rest(500);
        mouse.Up();
        Near(list.Scroll!.Offset.Y, 750, "(rig) offset");
        Want(list.SelectedItems!.Count, 20, "selected rows");
    }

    [AvaloniaTheory]
    [InlineData(-90, 0, -380)]
    [InlineData(90, 0, 380)]
    [InlineData(180, -380, 0)]
    [InlineData(60, 190, 329)]
    public void A_turned_slide_to_action_completes(double degrees, double x, double y)
    {
        var (slide, done) = (new SlideToAction { Width = 400, Height = 60 }, 0);
        slide.Completed += (_, _) => done++;
        Show(new LayoutTransformControl { LayoutTransform = new RotateTransform(degrees), Child = slide });
        var handle = At(Part<Control>(slide, "PART_Handle"));
        Drag(Finger, handle, handle + (x, y));
        Want(done, 1, "completions");
    }

    private (Canvas Canvas, PanZoomInteraction Zoom) Editor()
    {
        var canvas = Board(_node);
        var frame = Show(new Panel { Background = Brushes.Black, ClipToBounds = true, Children = { canvas } });
        var zoom = canvas.PanZoom(frame, rotates: false);
        zoom.MoveTo(new((-50, -50), 2, 0), animate: false);
        Settle();
        return (canvas, zoom);
    }
}
