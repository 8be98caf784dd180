using Tactus.Traces;

namespace Tactus.Tests;

/// <summary>A draggable whose surroundings change, and whose state is the app's.</summary>
public class DraggableLiveTests : Stage, IScroller
{
    private readonly List<Vec2> _settled = [];
    private readonly DraggableInteraction _drag;
    private Box _home = new(100, 100, 100, 100);
    private Box _bounds = Box.Unbounded;
    private Vec2 _scrolled;

    public DraggableLiveTests()
    {
        _drag = Card(() => _home);
        _drag.Bounds = () => _bounds;
        _drag.Settled.Subscribe(_settled.Add);
    }

    public Box Viewport => Root.Bounds;

    private Vec2 Offset => _drag.Offset.Value;

    public bool ScrollBy(Vec2 distance) => _scrolled != (_scrolled = new Box(0, 0, 500, 500).Clamp(_scrolled + distance));

    [Fact]
    public void Moving_it_to_where_it_rests_emits_nothing_so_Settled_may_move_it()
    {
        _drag.Settled.Subscribe(_ => _drag.MoveTo(Vec2.Zero, animate: false));
        Hand.Drag((150, 150), (250, 150));
        _drag.MoveTo(Vec2.Zero);
        Assert.Equal([(100, 0), (0, 0)], _settled);
    }

    [Fact]
    public void An_offset_that_comes_back_from_a_binding_stops_neither_the_drag_nor_the_throw()
    {
        _drag.Inertia = new Decay();
        _drag.Offset.Subscribe(offset => _drag.MoveTo(offset, animate: false));
        Hand.Fling((150, 150), (250, 150), speed: 1000);
        Wait(6000);
        Assert.Equal(599.5, Assert.Single(_settled).X, precision: 1);
    }

    [Fact]
    public void An_offset_that_the_bounds_refuse_is_kept_for_when_they_allow_it()
    {
        _bounds = new Box(0, 0, 300, 300);
        _drag.MoveTo((400, 0), animate: false);
        Assert.Equal(new Vec2(100, 0), Offset);
        _bounds = Root.Bounds;
        _drag.Refresh();
        Assert.Equal(new Vec2(400, 0), Offset);
    }

    [Fact]
    public void A_position_holds_when_the_app_lays_it_out_there()
    {
        _drag.PlaceAt((300, 300), animate: false);
        _drag.Position.Subscribe(position =>
        {
            _home = new Box(position.X, position.Y, 100, 100);
            _drag.Refresh();
        });
        Hand.Drag((350, 350), (450, 380));
        _drag.Refresh();
        Assert.Equal(((400, 330), Vec2.Zero), (_drag.Position.Value, Offset));
    }

    [Fact]
    public void A_scroll_between_the_press_and_the_drag_leaves_the_pressed_point_under_the_finger()
    {
        var finger = Hand.Down((150, 150));
        _scrolled = (0, 200);
        finger.MoveTo((200, 150));
        Near((50, 200), Offset);
    }

    [Theory]
    [InlineData(90)]
    [InlineData(-90)]
    [InlineData(60)]
    [InlineData(180)]
    public void Its_axis_is_that_of_its_space_also_in_a_trace(double degrees)
    {
        (_drag.Axis, _drag.FromRoot) = (Axis.X, point => point.Turn(-degrees));
        var trace = new MemoryStream();
        using (new TraceRecorder(Engine, trace))
        {
            Hand.Drag((150, 150), new Vec2(0, 100).Turn(degrees) + (150, 150));
            Assert.Equal(Vec2.Zero, Offset);
            Hand.Drag((150, 150), new Vec2(100, 0).Turn(degrees) + (150, 150));
        }

        Near((100, 0), Offset);
        Assert.Equal(Outcomes(Events), Outcomes(Replay(trace.ToArray())));
    }

    [Fact]
    public void Mouse_buttons_are_chosen_apart_from_fingers_also_in_a_trace()
    {
        _drag.MouseButtons = PointerButtons.Middle;
        var trace = new MemoryStream();
        using (new TraceRecorder(Engine, trace))
        {
            Hand.Drag((150, 150), (150, 170));
            Hand.Kind = PointerKind.Mouse;
            Hand.Drag((150, 150), (400, 400));
            Hand.Button = PointerButton.Middle;
            Hand.Drag((150, 150), (180, 150));
        }

        Near((30, 20), Offset);
        Assert.Equal(Outcomes(Events), Outcomes(Replay(trace.ToArray())));
    }

    [Fact]
    public void At_an_edge_it_scrolls_only_along_its_axis_and_stays_under_the_finger()
    {
        (_drag.ScrollsAtEdges, _drag.Scrollers, _drag.Axis) = (true, () => [this], Axis.Y);
        Hand.Down((150, 150)).MoveTo((150, 200)).MoveTo((995, 995));
        Wait(3000);
        Near((0, 500), _scrolled);
        Near((0, 1345), Offset);
        Assert.True(Hand.Clock.IsQuiet);
    }

    [Fact]
    public void A_selection_keeps_its_shape_at_any_members_bounds_and_all_rest_before_any_settles()
    {
        var other = Companion();
        other.Bounds = () => new Box(0, 0, 600, 1000);
        var seen = new List<Vec2>();
        other.Settled.Subscribe(_ => seen.Add(Offset));
        Hand.Drag((150, 150), (900, 250));
        Near((100, 100), other.Offset.Value);
        Assert.Equal([(100, 100)], seen);
        Assert.Equal([(100, 100)], _settled);
    }

    [Fact]
    public void A_selection_follows_keys_and_returns_on_a_cancel()
    {
        var other = Companion();
        _drag.PressKey(InteractionKey.Down);
        _drag.PressKey(InteractionKey.Down);
        Wait(2000);
        Hand.Down((150, 150)).MoveTo((400, 400)).Cancel();
        Near((250, 270), other.Offset.Value);
        Wait(2000);
        Near((0, 20), other.Offset.Value);
    }

    [Fact]
    public void A_member_that_is_caught_in_flight_takes_the_lead()
    {
        var other = Companion();
        (_drag.Inertia, other.MovesSelection, other.Selection) = (new Decay(), true, () => [_drag]);
        Hand.Fling((150, 150), (150, 250), speed: 1000);
        Wait(100);
        Hand.Drag(other.Element.Bounds.Center + (0, 20), other.Element.Bounds.Center + (200, 20));
        Wait(5000);
        Near(other.Offset.Value, Offset);
        Assert.Equal(200, Offset.X, precision: 6);
    }

    [Fact]
    public void Reset_in_mid_drag_goes_home_and_settles_nothing()
    {
        var finger = Hand.Down((150, 150)).MoveTo((400, 400));
        _drag.Reset();
        finger.MoveTo((500, 500)).Up();
        Wait(2000);
        Assert.Equal(Vec2.Zero, Offset);
        Assert.Empty(_settled);
    }

    private static IEnumerable<(GestureState, double, double)> Outcomes(IEnumerable<GestureEvent> events) => events
        .Where(e => e.Recognizer is PanRecognizer)
        .Select(e => (e.State, Math.Round(e.Translation.X, 2), Math.Round(e.Translation.Y, 2)));

    private static List<GestureEvent> Replay(byte[] trace)
    {
        var events = new List<GestureEvent>();
        var reader = new TraceReader(new MemoryStream(trace), "drag.jsonl");
        var player = new TracePlayer(reader.Scene);
        player.Engine.Events.Subscribe(events.Add);
        player.PlayToEnd(reader.ReadSamples());
        return events;
    }

    private DraggableInteraction Companion()
    {
        var other = Card(() => new Box(400, 100, 100, 100));
        (_drag.MovesSelection, _drag.Selection) = (true, () => [_drag, other]);
        return other;
    }

    private DraggableInteraction Card(Func<Box> home)
    {
        var element = Root.AddChild(new SceneElement(home()));
        var drag = new DraggableInteraction(element, Hand.Clock) { Home = home, FromRoot = point => point + _scrolled };
        drag.Position.Where(_ => drag.Axis is null).Subscribe(at => element.SetBounds(new Box(at.X, at.Y, 100, 100).Move(-_scrolled)));
        return drag;
    }
}
