namespace Tactus.MonoGame.Tests;

public class ElementTests
{
    private readonly GameElement _root = new(new Rectangle(0, 0, 800, 600));
    private readonly GameElement _world = new();
    private readonly GameElement _crate = new(new Rectangle(100, 100, 50, 50));
    private readonly Hand _hand;

    public ElementTests()
    {
        _root.AddChild(_world).AddChild(_crate);
        _hand = new Hand(new GestureEngine(_root));
    }

    [Fact]
    public void A_hit_goes_through_a_turned_camera_and_a_hit_test_of_the_games_own()
    {
        _world.Camera = Matrix.CreateRotationZ(MathF.PI / 2) * Matrix.CreateScale(2) * Matrix.CreateTranslation(700, 0, 0);
        _crate.Covers = point => point.X < 125;
        Assert.Equal(new Rectangle(400, 200, 100, 100), _crate.Bounds.ToRectangle());
        Assert.Same(_crate, _root.HitTest((450, 220)));
        Assert.Same(_world, _root.HitTest((450, 280)));
        Near((110, 125), _world.ToWorld((450, 220)).ToVec2());
        Near((450, 220), _crate.ToRoot(_crate.FromRoot((450, 220))));
    }

    [Fact]
    public void A_camera_shows_nothing_outside_its_element()
    {
        _world.Area = new Box(0, 0, 120, 600);
        Assert.Same(_crate, _root.HitTest((140, 140)));
        _world.Camera = Matrix.Identity;
        Assert.Same(_root, _root.HitTest((140, 140)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Hiding_or_removing_an_element_cancels_its_drag(bool hides)
    {
        var drag = _crate.Draggable(_hand.Clock);
        _hand.Down((120, 120)).MoveTo((300, 120));
        Assert.True(drag.IsDragging.Value);
        _ = hides ? _world.IsVisible = false : _root.RemoveChild(_world);
        Rest();
        Assert.Equal((false, new Vec2(100, 100)), (drag.IsDragging.Value, _crate.Area.TopLeft));
    }

    [Fact]
    public void A_thing_stays_under_the_finger_at_any_zoom_and_as_the_camera_moves()
    {
        _world.Camera = Matrix.CreateScale(2);
        _crate.Draggable(_hand.Clock);
        _hand.Down((220, 220)).MoveTo((420, 220));
        Near((200, 100), _crate.Area.TopLeft);
        _world.Camera *= Matrix.CreateTranslation(-100, 0, 0);
        Rest();
        Near((250, 100), _crate.Area.TopLeft);
    }

    [Theory]
    [InlineData(true, false, 2000)]
    [InlineData(false, false, 800)]
    [InlineData(true, true, 800)]
    public void A_thing_held_at_an_edge_pans_a_live_camera_if_it_is_asked_to(bool isAsked, bool isDisposed, float right)
    {
        var zoom = _world.PanZoom(_hand.Clock, new Box(0, 0, 2000, 600));
        _world.AddChild(new GameElement()).AddChild(_crate).Draggable(_hand.Clock).ScrollsAtEdges = isAsked;
        if (isDisposed)
        {
            zoom.Dispose();
        }

        _hand.Down((120, 120)).MoveTo((795, 120));
        Rest();
        Near((right, 0), _world.ToWorld((800, 0)).ToVec2());
        Near((right - 25, 100), _crate.Area.TopLeft);
    }

    [Fact]
    public void The_game_can_put_a_thing_elsewhere_in_mid_throw_but_not_out_of_bounds()
    {
        _crate.Draggable(_hand.Clock, new Box(0, 0, 800, 600), inertia: true);
        _hand.Fling((120, 120), (300, 120));
        _crate.Area = new Box(10, 900, 60, 60);
        Assert.Equal(new Box(10, 540, 60, 60), _crate.Area);
        Rest();
        Assert.Equal(new Box(10, 540, 60, 60), _crate.Area);
    }

    [Fact]
    public void A_thing_that_grows_at_its_bounds_is_moved_inside_them()
    {
        _crate.Draggable(_hand.Clock, new Box(0, 0, 160, 600));
        _crate.Area = _crate.Area with { Width = 100 };
        Rest();
        Assert.Equal(new Box(60, 100, 100, 50), _crate.Area);
    }

    [Fact]
    public void A_pinch_keeps_the_world_under_the_fingers_in_a_viewport_off_the_corner()
    {
        _world.Area = new Box(200, 100, 400, 400);
        _world.PanZoom(_hand.Clock);
        var before = _world.ToWorld((450, 300));
        _hand.Pinch((450, 300), scale: 2);
        Near((250, 200), before.ToVec2());
        Near(before.ToVec2(), _world.ToWorld((450, 300)).ToVec2());
        Assert.Equal(2, _world.Camera.M11, precision: 3);
    }

    [Fact]
    public void A_camera_keeps_to_its_world_as_the_window_grows()
    {
        var zoom = _world.PanZoom(_hand.Clock, new Box(0, 0, 2000, 600));
        zoom.MoveTo(new((-1200, 0), 1, 0), animate: false);
        _root.Area = new Box(0, 0, 1000, 600);
        Rest();
        Assert.Equal(new Vector2(2000, 0), _world.ToWorld((1000, 0)));
    }

    [Fact]
    public void What_cannot_be_is_refused_by_name()
    {
        Assert.Contains("scale by zero", Assert.Throws<ArgumentException>(() => _world.Camera = Matrix.CreateScale(0)).Message);
        Assert.Contains("Area must be", Assert.Throws<ArgumentOutOfRangeException>(() => _crate.Area = new(0, double.NaN, 1, 1)).Message);
        Assert.Contains("inside itself", Assert.Throws<ArgumentException>(() => _crate.AddChild(_root)).Message);
    }

    private static void Near(Vec2 expected, Vec2 actual) => Assert.True((expected - actual).Length < 0.01, $"{actual} is not {expected}");

    private void Rest() => _hand.Clock.Advance(TimeSpan.FromSeconds(5));
}
