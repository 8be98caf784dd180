namespace Tactus.Tests;

/// <summary>The views that an app asks a pan-zoom for, and how they fare when the layout changes.</summary>
public class PanZoomViewTests : Stage
{
    private readonly PanZoomInteraction _zoom;
    private Box _viewport = new(0, 0, 1000, 1000);
    private Box _content = new(0, 0, 2000, 1000);

    public PanZoomViewTests() => _zoom = new PanZoomInteraction(Root, Hand.Clock) { Viewport = () => _viewport, Extent = () => _content };

    private ViewTransform View => _zoom.View.Value;

    [Fact]
    public void Fit_fill_and_a_box_are_centred_and_reset_undoes_them()
    {
        _zoom.Fit(animate: false);
        Assert.Equal(new((0, 250), 0.5, 0), View);
        _zoom.Fill(animate: false);
        Assert.Equal(new((-500, 0), 1, 0), View);
        _zoom.FitPadding = 100;
        _zoom.ZoomTo(new Box(100, 100, 200, 100), animate: false);
        Assert.Equal(new((-300, -100), 4, 0), View);
        _zoom.ZoomTo(new Box(0, 0, 0, 0), animate: false);
        Assert.Equal(new((500, 500), 4, 0), View);
        _zoom.Reset();
        Wait(2000);
        Assert.Equal(ViewTransform.Identity, View);
    }

    [Fact]
    public void A_fit_waits_for_the_first_layout_and_follows_resizes_until_the_user_moves_it()
    {
        (_viewport, _content) = (default, default);
        _zoom.Fit();
        _content = new Box(0, 0, 2000, 1000);
        Resize(1000);
        Assert.Equal(0.5, View.Scale);
        Resize(800);
        Assert.Equal(0.4, View.Scale);
        Hand.Drag((100, 100), (200, 200));
        Resize(1000);
        Assert.Equal(0.4, View.Scale, precision: 9);
    }

    [Fact]
    public void A_view_that_the_limits_refuse_is_kept_for_when_they_allow_it()
    {
        _zoom.MoveTo(new((-10, -20), 12, 0), animate: false);
        Assert.Equal(8, View.Scale);
        _zoom.MaxScale = 16;
        Assert.Equal(new((-10, -20), 12, 0), View);
    }

    [Fact]
    public void A_view_that_comes_back_is_no_command()
    {
        var settles = 0;
        _zoom.View.Subscribe(view => _zoom.MoveTo(view, animate: false));
        _zoom.View.Subscribe(view => _zoom.ScaleTo(view.Scale, animate: false));
        _zoom.Settled.Where(_ => ++settles < 10).Subscribe(view => _zoom.MoveTo(view));
        Hand.Pinch((300, 300), scale: 3);
        Wait(2000);
        Assert.Equal((3, 1), (Math.Round(View.Scale, 6), settles));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Content_is_centred_on_the_axis_where_it_is_the_smaller(bool isBounded)
    {
        _content = new Box(0, 0, 2000, 400);
        (_zoom.Content, _zoom.CentersContent) = (isBounded ? () => _content : null, true);
        Hand.Drag((500, 500), (300, 700));
        Wait(2000);
        Near((-200, 300), View.Offset);
    }

    [Fact]
    public void A_double_tap_returns_to_the_fit_as_the_window_is_now()
    {
        _zoom.Fit(animate: false);
        Hand.Tap((300, 400), taps: 2);
        Wait(2000);
        Resize(800);
        Hand.Tap((300, 400), taps: 2);
        Wait(2000);
        Assert.Equal(new((0, 200), 0.4, 0), View);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Zoom_and_turn_glide_on_only_if_asked(bool glides)
    {
        _zoom.ZoomInertia = _zoom.TurnInertia = glides ? new Decay { Rate = 0.99 } : null;
        var (one, other) = (Hand.Down((400, 500)), Hand.Down((600, 500)));
        Hand.MoveTogether(Ms(100), (one, (350, 450)), (other, (650, 550)));
        var seen = View;
        one.Up();
        other.Up();
        Wait(3000);
        Assert.Equal((glides, glides), (View.Scale > seen.Scale * 1.2, View.Degrees > seen.Degrees + 5));
        Near((500, 500), View.ToView((500, 500)));
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(60, 90)]
    [InlineData(-150, -180)]
    public void A_turn_can_snap_to_a_right_angle(double turned, double rest)
    {
        _zoom.SnapsToRightAngles = true;
        Hand.Rotate((500, 500), turned);
        Wait(3000);
        Assert.Equal(rest, View.Degrees);
    }

    [Fact]
    public void A_kept_centre_stays_in_the_middle_through_a_resize()
    {
        _zoom.KeepsCenter = true;
        Hand.Pinch((100, 100), scale: 3);
        Resize(600);
        Near((300, 300), View.ToView((300, 300)));
    }

    [Fact]
    public void A_box_is_brought_into_view_by_the_shortest_pan()
    {
        _zoom.BringIntoView(new Box(1400, 100, 100, 100), animate: false);
        _zoom.BringIntoView(new Box(600, 100, 100, 100), animate: false);
        Assert.Equal(new((-500, 0), 1, 0), View);
    }

    [Fact]
    public void Bad_requests_name_their_cause()
    {
        Assert.Equal("scale", Assert.Throws<ArgumentOutOfRangeException>(() => _zoom.ScaleTo(0)).ParamName);
        Assert.Equal("box", Assert.Throws<ArgumentOutOfRangeException>(() => _zoom.ZoomTo(new Box(0, 0, double.NaN, 1))).ParamName);
    }

    private void Resize(double size)
    {
        _viewport = new Box(0, 0, size, size);
        _zoom.Refresh();
    }
}
