using Tactus.Traces;

namespace Tactus.Testing.Tests;

public class HandTests
{
    private readonly GestureEngine _engine = Scene.CreateDefault().CreateEngine();
    private readonly List<GestureEvent> _finished = [];
    private readonly Hand _hand;

    public HandTests()
    {
        _hand = new Hand(_engine);
        _engine.Events.Where(e => e.State is GestureState.Recognized or GestureState.Ended).Subscribe(_finished.Add);
    }

    [Theory]
    [InlineData(1, 1, "tap")]
    [InlineData(2, 1, "doubleTap")]
    [InlineData(1, 2, "twoFingerTap")]
    public void Taps_are_recognized_where_they_were_aimed(int taps, int fingers, string name)
    {
        _hand.Tap((100, 200), taps, fingers);

        Assert.Equal(new Vec2(100, 200), Only(name).Position);
    }

    [Fact]
    public void A_hold_lasts_as_long_as_asked()
    {
        _hand.Hold((1, 1), TimeSpan.FromMilliseconds(700));

        Assert.Equal(TimeSpan.FromMilliseconds(700), Only("longPress").Time);
    }

    [Fact]
    public void A_drag_arrives_exactly_and_at_rest()
    {
        _hand.Drag((0, 0), (30, 30));

        Assert.Equal((new Vec2(30, 30), Vec2.Zero), (Only("pan").Position, Only("pan").Velocity));
    }

    [Fact]
    public void A_fling_has_its_speed()
    {
        _hand.Fling((0, 0), (300, 400), speed: 1500);

        Assert.Equal(1500, Only("pan").Velocity.Length, 0);
    }

    [Fact]
    public void A_pinch_has_its_scale()
    {
        _hand.Pinch((300, 300), 2.5);

        Assert.Equal(2.5, Only("pinch").Scale, 6);
    }

    [Fact]
    public void A_rotation_has_its_angle_however_quick()
    {
        _hand.Rotate((300, 300), -400, duration: TimeSpan.FromMilliseconds(10));

        Assert.Equal(-400, Only("rotate").Degrees, 6);
    }

    [Fact]
    public void Any_host_can_take_the_samples_and_a_mouse_keeps_its_id()
    {
        var samples = new List<PointerSample>();
        var mouse = new Hand(samples.Add, new ManualClock()) { Kind = PointerKind.Mouse, Button = PointerButton.Middle };

        mouse.Hover((1, 1));
        var finger = mouse.Down((1, 1));
        mouse.Modifiers = ModifierKeys.Shift;
        finger.MoveTo((9, 9)).Cancel();

        Assert.Equal([PointerPhase.Hover, PointerPhase.Down, PointerPhase.Move, PointerPhase.Cancel], samples.Select(s => s.Phase));
        Assert.All(samples, s => Assert.Equal((finger.Id, PointerKind.Mouse, PointerButton.Middle), (s.Id, s.Kind, s.Button)));
        Assert.Equal(ModifierKeys.Shift, samples[^1].Modifiers);
    }

    [Fact]
    public void Hands_on_one_clock_never_share_an_id() =>
        Assert.NotEqual(_hand.Down((1, 1)).Id, new Hand(_engine, _hand.Clock).Down((1, 1)).Id);

    [Fact]
    public void What_no_hand_can_do_is_refused()
    {
        var finger = _hand.Down((1, 1));
        finger.Up();
        _hand.Kind = PointerKind.Mouse;

        Assert.Throws<InvalidOperationException>(finger.Up);
        Assert.Throws<InvalidOperationException>(() => _hand.Pinch((1, 1), 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => _hand.Clock.Advance(TimeSpan.FromTicks(-1)));
    }

    private GestureEvent Only(string name)
    {
        _hand.Clock.Advance(TimeSpan.FromSeconds(1));
        return Assert.Single(_finished, e => e.Recognizer.Name == name);
    }
}
