using Avalonia.Layout;

namespace Tactus.Avalonia.Tests;

/// <summary>Interactions within each other, and in surroundings that change under them.</summary>
public class SurroundingsTests : AppDesk
{
    private readonly Border _card = Placed(Tile(60, 60), 100, 100);

    [AvaloniaFact]
    public void Whatever_changes_in_mid_drag_the_card_stays_under_the_pointer_and_then_rests_within_its_board()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var (random, card, turn) = (new Random(seed), Placed(Tile(60, 60), 400, 100), new RotateTransform());
            var board = Board(card);
            (board.Width, board.Height, board.RenderTransform) = (900, 900, turn);
            var page = Show(new ScrollViewer { Content = board });
            (Window.FlowDirection, var drag) = (FlowDirection.LeftToRight, card.Draggable(inertia: true));
            Resize(600, 600);
            var mouse = Mouse.Down(At(card, (10, 20))).MoveTo((300, 300), Ms(20));
            Action[] changes =
            [
                () => mouse.MoveTo((random.Next(600), random.Next(600)), Ms(20)),
                () => page.Offset = new(0, random.Next(300)),
                () => turn.Angle = random.Next(360),
                () => board.RenderTransform = new TransformGroup { Children = { turn, new ScaleTransform(0.5 + random.NextDouble(), 1) } },
                () => Resize(random.Next(300, 800), random.Next(300, 800)),
                () => Placed(card, random.Next(500), random.Next(500)),
                () => Window.FlowDirection = (FlowDirection)random.Next(2),
                () => Window.SetRenderScaling(random.Next(1, 3)),
            ];
            for (var step = 0; step < 16; step++)
            {
                var change = random.Next(changes.Length);
                changes[change]();
                Settle();
                Near(At(card, (10, 20)), mouse.Position, $"Seed {seed}, change {change}: the grip", within: 0.5);
            }

            mouse.Up();
            drag.Bounds = () => board.OwnBox();
            board.Height = random.Next(100, 900);
            Rest(6000);
            Assert.True(board.OwnBox().ToRect().Inflate(0.01).Contains(card.BoundsIn(board).ToRect()), $"Seed {seed}");
        }
    }

    [AvaloniaFact]
    public void A_card_on_a_zoomed_canvas_stays_within_a_control_beside_the_canvas_also_as_it_zooms()
    {
        var (canvas, fence) = (Board(_card), Placed(new Border { Width = 400, Height = 400 }, 100, 100));
        var zoom = canvas.PanZoom(Show(Board(canvas, fence)));
        _card.Draggable(fence);
        zoom.MoveTo(new((-50, -50), 2, 0), animate: false);
        Settle();
        Drag(Mouse, At(_card), (590, 590));
        Near(Shown(_card).BottomRight.ToVec2(), (500, 500), "far corner");
        zoom.MoveTo(new((0, 0), 3, 0), animate: false);
        Settle();
        Near(Shown(_card).BottomRight.ToVec2(), (500, 500), "far corner");
    }

    [AvaloniaFact]
    public void A_card_in_a_flyout_is_dragged_within_its_bounds()
    {
        var board = Board(_card);
        (board.Width, board.Height) = (300, 300);
        _card.Draggable(board);
        new Flyout { Content = board }.ShowAt(Show(Tile(100, 100)));
        var popup = TopLevel.GetTopLevel(board)!;
        GestureHost.For(popup).Clock = Clock;
        Rest();
        var from = Shown(_card).Center.ToVec2();
        Drag(new Hand(new HeadlessInput(popup).Send, Clock), from, from + (500, 50));
        Near(_card.BoundsIn(board).TopLeft, (240, 150), "corner");
    }

    [AvaloniaFact]
    public void A_photo_zooms_within_a_card_that_is_dragged_by_its_handle_on_a_zoomed_canvas()
    {
        var (photo, handle) = (Tile(), Tile(height: 20));
        var frame = Tile(child: photo);
        DockPanel.SetDock(handle, Dock.Top);
        (_card.Width, _card.Height, _card.Child) = (150, 150, new DockPanel { Children = { handle, frame } });
        var canvas = Board(_card);
        var (outer, inner) = (canvas.PanZoom(Show(Tile(child: canvas))), photo.PanZoom(frame, isBounded: true));
        _card.Draggable(handle: handle);
        outer.MoveTo(new((0, 0), 2, 0), animate: false);
        Settle();
        Drag(Mouse, At(handle), At(handle) - (100, 100));
        var held = photo.FromRoot((200, 250));
        Mouse.Scroll((200, 250), (0, 200));
        Rest();
        Assert.Equal((2, 2), (outer.View.Value.Scale, Math.Round(inner.View.Value.Scale, 6)));
        Near(At(photo, held), (200, 250), "held point");
    }

    [AvaloniaFact]
    public void A_pan_zoom_adds_to_the_apps_transform_and_gives_it_back()
    {
        var (photo, turn) = (Tile(400, 200), new RotateTransform(90));
        photo.RenderTransform = turn;
        var zoom = photo.PanZoom(Show(Tile(child: photo)));
        Finger.Pinch(At(photo, (100, 50)), 2);
        Rest();
        Near(At(photo, (100, 50)), (350, 200), "held point");
        zoom.Fit(animate: false);
        Near(Shown(photo).BottomRight.ToVec2(), (450, 600), "far corner");
        zoom.Dispose();
        Assert.Equal((turn, RelativePoint.Center), (photo.RenderTransform, photo.RenderTransformOrigin));
    }

    [AvaloniaFact]
    public void A_button_with_its_themes_transition_is_dragged_without_lag()
    {
        var button = Placed(new Button { Width = 100, Height = 100 }, 100, 100);
        Show(Board(button));
        button.Draggable();
        var mouse = Mouse.Down((150, 150)).MoveTo((300, 300), Ms(50));
        Near(At(button), (300, 300), "centre");
        mouse.Up();
        Rest();
        Near(At(button), (300, 300), "centre");
    }

    [AvaloniaFact]
    public void A_marquee_follows_items_that_move_and_a_canvas_that_zooms_under_it()
    {
        var other = Placed(Tile(20, 20), 500, 500);
        var canvas = Board(_card, other);
        var (zoom, drag) = (canvas.PanZoom(Show(Tile(child: canvas))), other.Draggable());
        canvas.Marquee();
        Mouse.Down((50, 50)).MoveTo((300, 300), Ms(50));
        Placed(_card, 400, 400);
        drag.MoveTo((-300, -300), animate: false);
        Settle();
        Assert.Equal((false, true), (Touch.GetIsSelected(_card), Touch.GetIsSelected(other)));
        zoom.MoveTo(new((0, 0), 0.5, 0), animate: false);
        Settle();
        Assert.True(Touch.GetIsSelected(_card));
        Near(Shown(Part<MarqueeBox>(Window)).BottomRight.ToVec2(), (300, 300), "box corner");
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_marquee_covers_the_rows_that_the_wheel_skips_on_its_way_up(bool hasBegun)
    {
        var list = Show(Rows(Enumerable.Range(0, 500).ToList()));
        list.Marquee();
        list.Scroll!.Offset = new(0, 10_000);
        Settle();
        var mouse = Mouse.Down((100, 325)).MoveTo(hasBegun ? (300, 125) : (100, 325), Ms(100));
        Mouse.Scroll(mouse.Position, (0, 5000));
        Rest(500);
        mouse.MoveTo((300, 125), Ms(100)).Up();
        Assert.Equal(Enumerable.Range(102, 105), list.Selection.SelectedIndexes);
    }

    [AvaloniaTheory]
    [InlineData(600, -100, 0, "slid")]
    [InlineData(600, 0, -100, "selected")]
    [InlineData(0, 0, -100, "scrolled")]
    public void A_finger_on_a_sliding_row_slides_it_or_after_a_pause_selects_or_else_scrolls(int pause, int x, int y, string outcome)
    {
        var list = Rows(Enumerable.Range(0, 100).ToList(), () =>
        {
            var row = Tile();
            row.Draggable(axis: Axis.X).Settled.Subscribe(_ => Log("slid"));
            return row;
        });
        Show(list).Marquee().Completed.Subscribe(_ => Log("selected"));
        var finger = Finger.Down((300, 325));
        Rest(pause);
        finger.MoveTo(finger.Position + (x, y), Ms(200)).Up();
        Rest();
        if (list.Scroll!.Offset.Y > 0)
        {
            Log("scrolled");
        }

        ExpectOnly(outcome);
    }

    [AvaloniaFact]
    public void A_data_grids_recycled_row_is_not_slid_open()
    {
        var (grid, rows) = (new DataGrid { ItemsSource = Enumerable.Range(0, 200).Select(i => new Version(i, 0)) }, new HashSet<Control>());
        grid.AutoGenerateColumns = true;
        grid.LoadingRow += (_, e) => _ = rows.Add(e.Row) ? e.Row.Draggable(axis: Axis.X) : null;
        Show(grid);
        Drag(Finger, (300, 80), (200, 80));
        Assert.Single(rows, row => row.RenderTransform is not null);
        Mouse.Scroll((300, 300), (0, -2000));
        Rest();
        Assert.All(rows, row => Assert.Null(row.RenderTransform));
    }

    [AvaloniaFact]
    public void A_slide_to_action_on_a_card_and_a_marquee_on_another_keep_their_drags_on_a_zoomed_canvas()
    {
        var (slide, shape) = (new SlideToAction(), Placed(Tile(10, 10), 50, 20));
        var shapes = Board(shape);
        var canvas = Board(Tile(250, 60, slide), Placed(Tile(250, 100, shapes), 0, 100));
        var cards = canvas.Children.Select(card => card.Draggable()).ToList();
        shapes.Marquee();
        canvas.PanZoom(Show(Tile(child: canvas))).MoveTo(new((0, 0), 2, 0), animate: false);
        Settle();
        Drag(Finger, At(Part<Control>(slide, "PART_Handle")), (490, 60));
        Drag(Finger, (20, 220), (200, 300));
        Assert.Equal((true, true), (slide.Interaction.IsCompleted.Value, Touch.GetIsSelected(shape)));
        Assert.All(cards, card => Assert.Equal(Vec2.Zero, card.Offset.Value));
    }

    [AvaloniaFact]
    public void A_slide_to_action_that_is_resized_keeps_its_handle_under_the_finger()
    {
        var slide = Show(new SlideToAction { VerticalAlignment = VerticalAlignment.Top });
        var handle = Part<Control>(slide, "PART_Handle");
        var finger = Finger.Down(At(handle)).MoveTo((300, 28), Ms(50));
        Resize(400, 600);
        Near(At(handle), finger.Position, "handle");
    }
}
