using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Styling;

namespace Tactus.Avalonia.Tests;

/// <summary>Interactions whose state is a view model's, and which come from styles.</summary>
public class BindingTests : AppDesk
{
    private readonly Border _card = Tile(100, 100);

    [AvaloniaFact]
    public void An_offset_binds_both_ways_from_before_the_first_layout_and_through_a_new_handle()
    {
        var (offset, board) = (new Variable<Vec2>((200, 100)), Board(_card));
        var drag = On(_card, new Draggable { Bounds = board, [!Draggable.OffsetProperty] = To(offset) });
        Show(board);
        Near(At(_card), (250, 150), "centre");
        Drag(Finger, (250, 150), (300, 300));
        Near(offset.Value, (250, 250), "offset");
        drag.Handle = _card.Child = Tile();
        Settle();
        Drag(Finger, (300, 300), (400, 300));
        Near(offset.Value, (350, 250), "offset");
        Resize(300, 600);
        Near(offset.Value, (200, 250), "offset");
    }

    [AvaloniaFact]
    public void A_position_that_also_lays_the_container_out_moves_the_card_once()
    {
        var position = new Variable<Vec2>((40, 40));
        var list = Show(new ItemsControl
        {
            ItemsSource = Letters("A"),
            ItemsPanel = new FuncTemplate<Panel?>(() => new Canvas()),
            ItemTemplate = new FuncDataTemplate<string>((_, _) => _card),
        });
        position.Subscribe(at => Placed(list.ContainerFromIndex(0)!, at.X, at.Y));
        On(_card, new Draggable { Space = list, Inertia = true, Bounds = list, [!Draggable.PositionProperty] = To(position) });
        Settle();
        var mouse = Mouse.Down((90, 90)).MoveTo((300, 200), Ms(100));
        Settle();
        Near(At(_card), (300, 200), "centre");
        mouse.MoveTo((400, 200), Ms(40)).Up();
        Rest();
        Near(position.Value, (500, 150), "position");
        Near(At(_card), (550, 200), "centre");
        Assert.Null(_card.RenderTransform);
    }

    [AvaloniaFact]
    public void A_recycled_row_shows_its_own_items_offset_and_changes_no_other()
    {
        List<Variable<Vec2>> offsets = [.. Enumerable.Range(0, 200).Select(_ => new Variable<Vec2>(default))];
        Styled<ListBoxItem>(() => new Draggable { Axis = Axis.X, [!Draggable.OffsetProperty] = new Binding("Value") });
        var list = Show(Rows(offsets));
        Drag(Finger, (400, 75), (300, 75));
        foreach (var scrolled in new[] { 2000, 0 })
        {
            list.Scroll!.Offset = new(0, scrolled);
            Rest();
            Assert.All(list.GetRealizedContainers(), row => Assert.Equal(row.DataContext == offsets[1] ? -100 : 0, Shown(row).X));
            Assert.Equal([offsets[1]], offsets.Where(offset => offset.Value != Vec2.Zero));
        }
    }

    [AvaloniaFact]
    public void A_view_and_a_scale_bind_both_ways_and_an_unset_view_fits()
    {
        var (view, scale, photo) = (new Variable<ViewTransform>(default), new Variable<double>(1), Tile(1200, 600));
        On(photo, new PanZoom { [!PanZoom.ScaleProperty] = To(scale), [!PanZoom.ViewProperty] = To(view) });
        Show(Board(photo));
        Assert.Equal((new((0, 150), 0.5, 0), 0.5), (view.Value, scale.Value));
        Finger.Pinch((300, 300), 3);
        Rest();
        Near(scale.Value, 1.5, "scale", 0.001);
        scale.Value = 1;
        Near(view.Value.Offset, (-300, 0), "offset");
        view.Value = new((10, 20), 2, 0);
        Near(At(photo, (0, 0)), (10, 20), "corner");
    }

    [AvaloniaFact]
    public void Commands_fit_a_canvas_to_its_children_and_zoom_to_one()
    {
        var canvas = Board(Placed(_card, -500, 0), Placed(Tile(100, 100), 600, 200));
        var zoom = On(canvas, new PanZoom { Viewport = Show(Tile(child: canvas)) });
        zoom.FitCommand.Execute(null);
        Rest();
        Near(Shown(_card).TopLeft.ToVec2(), (0, 225), "corner");
        zoom.ZoomToCommand.Execute(_card);
        Rest();
        Near(Shown(_card).BottomRight.ToVec2(), (600, 600), "far corner");
        Assert.Contains("this is a String", Assert.Throws<ArgumentException>(() => zoom.ZoomToCommand.Execute("all")).Message);
    }

    [AvaloniaFact]
    public void A_style_gives_and_takes_gestures_which_keep_their_state_out_of_the_window()
    {
        Styled<Border>(() => new GestureGroup { Children = { new Draggable(), new TapGesture { Name = "tap" } } }, "loose");
        _card.Classes.Add("loose");
        var board = Show(Board(_card));
        Drag(Finger, (50, 50), (250, 50));
        Show(Tile());
        Show(board);
        Near(At(_card), (250, 50), "centre");
        Tap(Finger, (250, 50));
        Assert.Single(Events, e => e.Recognizer.Name == "tap");
        _card.Classes.Remove("loose");
        Assert.Empty(_card.Gestures().Recognizers);
        Assert.Null(_card.RenderTransform);
    }

    [AvaloniaFact]
    public void A_space_that_is_no_ancestor_says_so()
    {
        var other = Tile();
        Show(Board(_card, other));
        var error = Assert.Throws<InvalidOperationException>(() => On(_card, new Draggable { Space = other }));
        Assert.Contains("must be an ancestor", error.Message);
    }

    private static Binding To<T>(Variable<T> variable) => new("Value") { Source = variable };

    private static T On<T>(Control control, T behavior)
        where T : TouchBehavior
    {
        Touch.GetGestures(control).Add(behavior);
        return behavior;
    }

    private void Styled<T>(Func<TouchBehavior> build, string? name = null)
        where T : Control => Window.Styles.Add(new Style(s => name is null ? s.OfType<T>() : s.OfType<T>().Class(name))
        {
            Setters = { new Setter(Touch.GestureTemplateProperty, new GestureTemplate(build)) },
        });
}
