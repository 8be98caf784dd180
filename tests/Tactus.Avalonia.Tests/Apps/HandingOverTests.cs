using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

/// <summary>Photos, draggables and the toolkit's own scrolling, sharing one stroke.</summary>
public class HandingOverTests : AppDesk
{
    private readonly Border _photo = Tile();
    private readonly Panel _frame;

    public HandingOverTests() => _frame = new Panel { Background = Brushes.Black, ClipToBounds = true, Children = { _photo } };

    [AvaloniaTheory]
    [InlineData(double.NaN)]
    [InlineData(200)]
    public void A_fitted_photo_leaves_drags_and_the_wheel_to_the_page_and_still_pinches(double height)
    {
        _photo.Height = height;
        var (zoom, page) = (Zoom(), Page());
        Drag(Finger, (300, 300), (300, 200));
        Near(page.Offset.Y, 100, "page offset");
        Mouse.Scroll((300, 100), (0, -50));
        Rest();
        Near(page.Offset.Y, 150, "page offset");
        Want(zoom.View.Value, ViewTransform.Identity);
        Finger.Pinch((300, 100), 2);
        Rest();
        Near(zoom.View.Value.Scale, 2, "scale", 0.01);
    }

    [AvaloniaFact]
    public void A_wheel_pans_a_zoomed_photo_to_its_edge_and_then_scrolls_the_page()
    {
        var (zoom, page) = (Zoom(), Page());
        zoom.WheelZooms = false;
        zoom.MoveTo(new((0, -330), 2, 0), animate: false);
        Mouse.Scroll((300, 100), (0, -50));
        Mouse.Scroll((300, 100), (0, -50));
        Rest();
        Near((zoom.View.Value.Offset.Y, page.Offset.Y), (-400, 30), "offsets");
    }

    [AvaloniaFact]
    public void A_fitted_photo_lets_a_carousel_swipe()
    {
        Zoom();
        var carousel = Show(new Carousel { IsSwipeEnabled = true, Items = { _frame, Tile() } });
        var finger = Finger.Down((500, 300)).MoveTo((100, 300), Ms(400));
        Assert.True(carousel.IsSwiping);
        finger.Up();
    }

    [AvaloniaFact]
    public void A_drag_past_a_photos_edge_goes_on_in_a_draggable_strip()
    {
        var zoom = Zoom();
        (_frame.Width, _frame.Height) = (600, 600);
        var strip = new StackPanel { Orientation = Orientation.Horizontal, Children = { _frame, Tile(600, 600) } };
        var pager = strip.Draggable(Show(Board(strip)), inertia: true, Axis.X, snap: Snap.ToSquareGrid(600));
        pager.HandsOver = true;
        zoom.MoveTo(new((-550, 0), 2, 0), animate: false);
        var finger = Finger.Down((550, 300)).MoveTo((100, 300), Ms(200));
        Near(pager.Offset.Value, (-400, 0), "pager offset");
        Press(PhysicalKey.Escape);
        finger.Up();
        Rest();
        Near((pager.Offset.Value.X, zoom.View.Value.Offset.X), (0, -550), "offsets after Escape");
    }

    [AvaloniaFact]
    public void A_bounded_photo_resists_past_its_edge()
    {
        var zoom = Zoom();
        Show(_frame);
        zoom.MoveTo(new((0, 0), 2, 0), animate: false);
        Finger.Down((50, 300)).MoveTo((550, 300), Ms(200));
        Assert.InRange(Shown(_photo).X, 100, 275);
    }

    [AvaloniaTheory]
    [InlineData("viewer")]
    [InlineData("list")]
    [InlineData("table")]
    [InlineData("grid")]
    public void What_scrolls_takes_a_drag_to_its_top_hands_it_to_the_sheet_and_takes_it_back(string kind)
    {
        var (content, offset) = Scrolling(kind);
        var face = Tile(600, 600, content);
        Show(Board(face));
        var sheet = face.Draggable(inertia: true, axis: Axis.Y, snap: Snap.ToPoints((0, 0), (0, 300)));
        sheet.HandsOver = true;
        Drag(Finger, (300, 400), (300, 320));
        Near((offset(), sheet.Offset.Value.Y), (80, 0), "offsets");
        var finger = Finger.Down((300, 100)).MoveTo((300, 400), Ms(300));
        Near((offset(), sheet.Offset.Value.Y), (0, 220), "offsets");
        finger.MoveTo((300, 60), Ms(300));
        Near((offset(), sheet.Offset.Value.Y), (120, 0), "offsets");
        Assert.True(content is not SelectingItemsControl { SelectedIndex: >= 0 });
    }

    [AvaloniaFact]
    public void A_list_in_a_chain_glides_as_avalonias_does_and_a_press_stops_it_without_selecting()
    {
        var list = Rows(Enumerable.Range(0, 5000).ToList());
        Show(new PullToRefresh { Child = list });
        Part<ScrollViewer>(list).IsScrollInertiaEnabled = true;
        Finger.Fling((300, 500), (300, 300), speed: 2000);
        Rest(10_000);
        Near(list.Scroll!.Offset.Y, 200 + (2000 / -Math.Log(0.15)), "offset", 15);
        Finger.Fling((300, 500), (300, 300), speed: 2000);
        Rest(200);
        var caught = list.Scroll.Offset.Y;
        Tap(Finger, (300, 300));
        Want((list.Scroll.Offset.Y, list.SelectedIndex), (caught, -1));
        Tap(Finger, (300, 300));
        Above(list.SelectedIndex, 0, "selection");
    }

    [AvaloniaFact]
    public void A_passive_pan_follows_a_finger_that_scrolls_and_buttons_still_click()
    {
        var (button, clicks, followed) = (new Button { Height = 3000, Width = 500 }, 0, Vec2.Zero);
        button.Click += (_, _) => clicks++;
        var viewer = new ScrollViewer { Content = button };
        var follower = new PassivePanGesture();
        Touch.GetGestures(Show(Tile(child: viewer))).Add(follower);
        follower.Recognizer.Ended.Subscribe(e => followed = e.Translation);
        Drag(Finger, (300, 500), (300, 200));
        Near((followed.Y, viewer.Offset.Y), (-300, 300), "translation and offset");
        Tap(Finger, (300, 300));
        Want(clicks, 1, "clicks");
    }

    [AvaloniaFact]
    public void A_slider_and_a_sideways_strip_in_a_chained_list_keep_their_drags()
    {
        var slider = new Slider { Maximum = 100 };
        var strip = new ScrollViewer { HorizontalScrollBarVisibility = ScrollBarVisibility.Auto, Content = Tile(3000, 200) };
        strip.VerticalScrollBarVisibility = ScrollBarVisibility.Disabled;
        var viewer = new ScrollViewer { Content = new StackPanel { Children = { slider, strip, Tile(height: 2000) } } };
        Show(new PullToRefresh { Child = viewer });
        Drag(Finger, At(Part<Thumb>(slider)), At(slider) + (0, 30));
        Above(slider.Value, 40, "slider");
        Drag(Finger, At(strip), At(strip) + (-200, 8));
        Above(strip.Offset.X, 150, "strip offset");
        Want(viewer.Offset.Y, 0, "list offset");
        Drag(Finger, At(strip), At(strip) + (8, -100));
        Near(viewer.Offset.Y, 100, "list offset");
    }

    [AvaloniaFact]
    public void The_inspector_says_why_a_drag_was_handed_on()
    {
        var (zoom, _) = (Zoom(), Page());
        zoom.MoveTo(new((0, -350), 2, 0), animate: false);
        Touch.SetShowInspector(Window, true);
        Finger.Down((300, 300)).MoveTo((300, 100), Ms(200));
        Rest(100);
        Assert.Contains(
            Window.GetVisualDescendants().OfType<TextBlock>(),
            line => line.Text?.EndsWith("panZoom can go no further up", StringComparison.Ordinal) == true);
    }

    private static (Control, Func<double>) Scrolling(string kind)
    {
        var (viewer, list) = (new ScrollViewer { Content = Tile(height: 3000) }, Rows(Enumerable.Range(0, 5000).ToList()));
        var table = new DataGrid
        {
            ItemsSource = Enumerable.Range(0, 500).Select(row => Tuple.Create(row)).ToList(),
            AutoGenerateColumns = true
        };
        var grid = new VirtualGrid { Source = GridSource.From((row, _) => row, 500, 2), HandsOver = true };
        return kind switch
        {
            "viewer" => (viewer, () => viewer.Offset.Y),
            "list" => (list, () => list.Scroll!.Offset.Y),
            "table" => (table, () => Scroller.Of(table)!.Offset.Y),
            _ => (grid, () => grid.Interaction.Offset.Value.Y),
        };
    }

    private PanZoomInteraction Zoom()
    {
        var zoom = new PanZoom { Viewport = _frame, MinScale = 1, Rotates = false, IsBounded = true, HandsOver = true };
        Touch.GetGestures(_photo).Add(zoom);
        return zoom.Interaction!;
    }

    private ScrollViewer Page()
    {
        _frame.Height = 400;
        return Show(new ScrollViewer { Content = new StackPanel { Children = { _frame, Tile(height: 2000) } } });
    }
}
