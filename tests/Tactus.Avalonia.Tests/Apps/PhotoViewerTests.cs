using Avalonia.Controls.Primitives;
using Avalonia.Layout;

namespace Tactus.Avalonia.Tests;

/// <summary>A photo viewer: pan and zoom in pages, pagers and tabs.</summary>
public class PhotoViewerTests : AppDesk
{
    private readonly Border _photo = Tile();
    private readonly Panel _frame;

    public PhotoViewerTests() => _frame = new Panel { Background = Brushes.Black, ClipToBounds = true, Children = { _photo } };

    [AvaloniaFact]
    public void Fitted_photo_lets_page_scroll_by_hook()
    {
        var zoom = Zoom();
        zoom.Transform.ShouldBegin = e => e.PointerCount > 1 || e.IsWheel || zoom.View.Value.Scale > 1.01;
        var page = Page();
        Drag(Finger, (300, 300), (300, 200));
        Above(page.Offset.Y, 80, "page offset");
        Finger.Pinch((300, 150), 2);
        Rest();
        Near(zoom.View.Value.Scale, 2, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Pinch_in_page_zooms_and_does_not_scroll()
    {
        var zoom = Zoom();
        var page = Page();
        var (upper, lower) = (Finger.Down((300, 150)), Finger.Down((300, 250)));
        Finger.MoveTogether(Ms(200), (upper, (300, 100)), (lower, (300, 300)));
        Rest(100);
        upper.Up();
        lower.Up();
        Rest();
        Near(zoom.View.Value.Scale, 2, "scale", 0.01);
        Near(page.Offset.Y, 0, "page offset");
    }

    [AvaloniaFact]
    public void Zoomed_photo_pans_and_carousel_stays()
    {
        var zoom = Zoom();
        var carousel = Show(new Carousel { IsSwipeEnabled = true, Items = { _frame, Tile() } });
        zoom.MoveTo(new((0, 0), 2, 0), animate: false);
        var finger = Finger.Down((500, 300)).MoveTo((100, 300), Ms(400));
        Want(carousel.IsSwiping, false, "IsSwiping");
        Near(zoom.View.Value.Offset, (-400, 0), "offset");
        finger.Up();
    }

    [AvaloniaFact]
    public void New_drag_at_photo_edge_turns_pager_by_hook()
    {
        var zoom = Zoom();
        zoom.Transform.ShouldBegin = e => e.PointerCount > 1 || e.Translation.X > 0 || Shown(_photo).Right > 601;
        var pager = Pager();
        zoom.MoveTo(new((-600, 0), 2, 0), animate: false);
        Drag(Finger, (550, 300), (150, 300));
        Near(pager.Offset.Value, (-600, 0), "pager offset");
    }

    [AvaloniaFact]
    public void Letterboxed_photo_comes_back_to_centre()
    {
        _photo.Height = 300;
        Zoom().CentersContent = true;
        Show(_frame);
        Drag(Finger, (300, 300), (300, 420));
        Near(At(_photo), (300, 300), "centre");
    }

    [AvaloniaFact]
    public void Wheel_at_greatest_zoom_does_not_drift()
    {
        var zoom = _photo.PanZoom(_frame, maxScale: 2);
        Show(_frame);
        Mouse.Scroll((100, 100), (0, 500));
        Rest();
        var atLimit = zoom.View.Value;
        Mouse.Scroll((400, 400), (0, 200));
        Rest();
        Near(atLimit.Scale, 2, "scale", 0.001);
        Near(zoom.View.Value.Offset, atLimit.Offset, "offset");
    }

    [AvaloniaFact]
    public void Sideways_trackpad_scroll_pans()
    {
        var zoom = _photo.PanZoom(_frame);
        zoom.WheelZooms = false;
        Show(_frame);
        Mouse.Scroll((300, 300), (-50, -20));
        Rest();
        Near(zoom.View.Value.Offset, (-50, -20), "offset");
    }

    [AvaloniaFact]
    public void Zoom_survives_tab_switch()
    {
        var zoom = new PanZoom { Viewport = _frame, IsBounded = true };
        Touch.GetGestures(_photo).Add(zoom);
        var tabs = Show(new TabControl { Items = { new TabItem { Header = "One", Content = _frame }, new TabItem { Header = "Two" } } });
        Finger.Pinch((300, 300), 2);
        Rest();
        var before = Shown(_photo);
        Tap(Finger, AtItem(tabs, 1));
        Want(tabs.SelectedIndex, 1, "tab");
        Tap(Finger, AtItem(tabs, 0));
        Want(Shown(_photo), before);
        Near(zoom.Interaction!.View.Value.Scale, 2, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Bounded_photo_stays_in_view_when_window_shrinks()
    {
        var zoom = Zoom();
        Show(_frame);
        zoom.MoveTo(new((-1800, -1800), 4, 0), animate: false);
        Resize(400, 400);
        Rest();
        Near(Shown(_photo).BottomRight.ToVec2(), (400, 400), "far corner");
    }

    [AvaloniaFact]
    public void Saved_view_is_restored_before_first_layout()
    {
        var zoom = Zoom();
        zoom.MoveTo(new((-300, -200), 2, 0), animate: false);
        Show(_frame);
        Near(zoom.View.Value.Offset, (-300, -200), "offset");
    }

    [AvaloniaFact]
    public void Lowered_max_scale_takes_effect()
    {
        var zoom = Zoom();
        Show(_frame);
        zoom.MoveTo(new((0, 0), 4, 0), animate: false);
        zoom.MaxScale = 2;
        Rest();
        Near(zoom.View.Value.Scale, 2, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Zoom_follows_slider_and_back_with_guard()
    {
        var zoom = Zoom();
        var slider = new Slider { Minimum = 1, Maximum = 8, Value = 1 };
        var isEcho = false;
        zoom.View.Subscribe(view =>
        {
            isEcho = true;
            slider.Value = view.Scale;
            isEcho = false;
        });
        slider.Changes(RangeBase.ValueProperty).Where(_ => !isEcho)
            .Subscribe(scale => zoom.MoveTo(zoom.View.Value with { Scale = scale }, animate: false));
        Show(_frame);
        Finger.Pinch((300, 300), 3);
        Rest();
        Near(slider.Value, 3, "slider", 0.01);
        slider.Value = 2;
        Near(zoom.View.Value.Scale, 2, "scale", 0.01);
    }

    [AvaloniaFact]
    public void Image_in_right_to_left_window_stays_under_fingers()
    {
        Window.FlowDirection = FlowDirection.RightToLeft;
        var square = new GeometryDrawing { Brush = Brushes.Red, Geometry = new RectangleGeometry(new(0, 0, 9, 9)) };
        var image = new Image { Source = new DrawingImage(square) };
        var frame = new Panel { Background = Brushes.Black, Children = { image } };
        image.PanZoom(frame);
        Show(frame);
        var held = Window.TranslatePoint(new(150, 200), image)!.Value.ToVec2();
        Finger.Pinch((150, 200), 2);
        Rest();
        Near(At(image, held), (150, 200), "held point after a pinch");
        Drag(Finger, (150, 200), (250, 260));
        Near(At(image, held), (250, 260), "held point after a drag");
    }

    [AvaloniaTheory]
    [InlineData(8)]
    [InlineData(1)]
    [InlineData(0.5)]
    public void A_second_double_tap_returns_to_the_fit(double maxScale)
    {
        var large = Tile(2400, 2400);
        var zoom = large.PanZoom(Show(Board(large)), minScale: 0.25, maxScale, isBounded: true);
        zoom.MoveTo(new((0, 0), 0.25, 0), animate: false);
        Finger.Tap((300, 300), taps: 2);
        Rest();
        Near(zoom.View.Value.Scale, Math.Min(2, maxScale), "scale after one", 0.01);
        Finger.Tap((300, 300), taps: 2);
        Rest();
        Near(zoom.View.Value.Scale, 0.25, "scale after two", 0.01);
    }

    private PanZoomInteraction Zoom() => _photo.PanZoom(_frame, minScale: 1, rotates: false, isBounded: true);

    private ScrollViewer Page()
    {
        _frame.Height = 400;
        return Show(new ScrollViewer { Content = new StackPanel { Children = { _frame, Tile(height: 2000) } } });
    }

    private DraggableInteraction Pager()
    {
        (_frame.Width, _frame.Height) = (600, 600);
        var strip = new StackPanel { Orientation = Orientation.Horizontal, Children = { _frame, Tile(600, 600) } };
        return strip.Draggable(Show(Board(strip)), inertia: true, Axis.X, snap: Snap.ToSquareGrid(600));
    }
}
