namespace Tactus.Tests;

public class DraggableTests : Stage
{
    private readonly SceneElement _card;
    private readonly DraggableInteraction _drag;

    public DraggableTests()
    {
        _card = Child(100, 100, size: 100);
        _drag = new DraggableInteraction(_card, Hand.Clock);
        _drag.Offset.Subscribe(offset => _card.SetBounds(new Box(100, 100, 100, 100).Move(offset)));
    }

    private Vec2 Offset => _drag.Offset.Value;

    [Fact]
    public void The_grabbed_point_stays_under_the_finger_and_comes_back_to_it_after_a_bound()
    {
        _drag.Bounds = () => Root.Bounds;
        var finger = Hand.Down((110, 120));
        Assert.Equal((true, false), (_drag.IsGrabbed.Value, _drag.IsDragging.Value));
        finger.MoveTo((125, 120));
        Near((15, 0), Offset);
        finger.MoveTo((-300, 120));
        Near((-100, 0), Offset);
        finger.MoveTo((60, 220)).Up();
        Near((-50, 100), Offset);
        Assert.Equal((false, false), (_drag.IsGrabbed.Value, _drag.IsDragging.Value));
        Assert.True(Hand.Clock.IsQuiet);
    }

    [Fact]
    public void An_axis_holds_through_the_throw()
    {
        (_drag.Axis, _drag.Inertia) = (Axis.X, new Decay());
        Hand.Fling((150, 150), (250, 190));
        Wait(6000);
        Assert.True(Offset.X > 500);
        Assert.Equal(0, Offset.Y);
    }

    [Fact]
    public void A_throw_settles_once_where_it_was_known_to()
    {
        var settled = new List<Vec2>();
        _drag.Settled.Subscribe(settled.Add);
        _drag.Inertia = new Decay();
        Hand.Fling((150, 150), (250, 150), speed: 1000);
        var known = _drag.RestingOffset;
        Wait(6000);
        Assert.Equal(599.5, known.X, precision: 1);
        Assert.Equal([known], settled);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Only_a_rubber_band_lets_it_past_its_bounds_and_either_way_it_rests_on_them(bool hasBand)
    {
        (_drag.Bounds, _drag.Inertia, _drag.RubberBand) = (() => Root.Bounds, new Decay(), hasBand ? new RubberBand() : null);
        var farthest = 0.0;
        _drag.Offset.Subscribe(offset => farthest = Math.Max(farthest, offset.X));
        Hand.Fling((150, 150), (450, 150), speed: 4000);
        Wait(3000);
        Assert.Equal((hasBand, 800), (farthest > 800, Offset.X));
    }

    [Fact]
    public void A_snap_is_chosen_from_where_the_throw_would_land()
    {
        (_drag.Inertia, _drag.Snap) = (new Decay(), Snap.ToPoints((100, 100), (700, 100)));
        Hand.Drag((150, 150), (250, 150));
        Wait(2000);
        Near((0, 0), Offset);
        Hand.Fling((150, 150), (250, 150), speed: 1000);
        Wait(2000);
        Near((600, 0), Offset);
    }

    [Fact]
    public void A_touch_catches_it_where_it_is_and_is_no_tap_until_it_has_visibly_stopped()
    {
        _drag.Inertia = new Decay();
        var taps = 0;
        _card.Tap().Recognized.Subscribe(_ => taps++);
        Hand.Fling((150, 150), (250, 150), speed: 1000);
        Wait(300);
        var seen = Offset;
        Hand.Tap(_card.Bounds.Center);
        Wait(1000);
        Assert.Equal((seen, 0), (Offset, taps));

        // After two seconds it creeps at 18 px a second.
        Hand.Fling(_card.Bounds.Center, _card.Bounds.Center + (0, 100), speed: 1000);
        Wait(2000);
        Assert.False(Hand.Clock.IsQuiet);
        Hand.Tap(_card.Bounds.Center);
        Assert.Equal(1, taps);
    }

    [Fact]
    public void Caught_past_its_bounds_it_does_not_jump()
    {
        (_drag.Bounds, _drag.RubberBand) = (() => new Box(0, 0, 300, 300), new RubberBand());
        Hand.Drag((150, 150), (600, 150));
        Wait(50);
        var seen = Offset;
        Hand.Down(_card.Bounds.Center);
        Assert.True(seen.X > 110 && _drag.IsDragging.Value);
        Near(seen, Offset);
    }

    [Fact]
    public void An_arrow_key_moves_it_a_step_or_to_the_next_snap()
    {
        _drag.PressKey(InteractionKey.Down);
        _drag.PressKey(InteractionKey.Down);
        Assert.Equal(new Vec2(0, 20), _drag.RestingOffset);
        _drag.Snap = Snap.ToPoints((100, 120), (700, 100));
        _drag.PressKey(InteractionKey.Right);
        Assert.Equal(new Vec2(600, 0), _drag.RestingOffset);
    }

    [Fact]
    public void A_cancelled_drag_springs_back()
    {
        Hand.Down((150, 150)).MoveTo((400, 400)).Cancel();
        Near((250, 250), Offset);
        Wait(2000);
        Assert.Equal((Vec2.Zero, false, false), (Offset, _drag.IsGrabbed.Value, _drag.IsDragging.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Disposed_in_mid_drag_it_goes_back_and_leaves_nothing(bool fromHandler)
    {
        _drag.Pan.Changed.Where(_ => fromHandler).Subscribe(_ => _drag.Dispose());
        var finger = Hand.Down((150, 150)).MoveTo((300, 300)).MoveTo((400, 400));
        _drag.Dispose();
        finger.MoveTo((500, 500)).Up();
        Assert.Equal((Vec2.Zero, false, false), (Offset, _drag.IsGrabbed.Value, _drag.IsDragging.Value));
        Assert.Empty(_card.Recognizers);
        Assert.True(Hand.Clock.IsQuiet);
    }
}
