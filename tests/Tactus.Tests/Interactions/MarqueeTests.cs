namespace Tactus.Tests;

public class MarqueeTests : Stage, IMarqueeItems<int>, IScroller
{
    // Ten by thirty tiles of 50 px, 100 px apart: item 12 is at (200, 100).
    private readonly List<Box> _boxes = [.. Enumerable.Range(0, 300).Select(i => new Box(i % 10 * 100, i / 10 * 100, 50, 50))];
    private readonly SortedSet<int> _selected = [];
    private readonly MarqueeInteraction<int> _marquee;
    private double _scrolled;

    public MarqueeTests() =>
        _marquee = new(Root, Hand.Clock, this) { FromRoot = point => point + (0, _scrolled), Scrollers = () => [this] };

    public IEnumerable<(int Item, Box Bounds)> Placed => _boxes.Index();

    public IEnumerable<int> Selected => _selected;

    public Box Viewport => Root.Bounds;

    void IMarqueeItems<int>.SetSelected(int item, bool isSelected) =>
        Assert.True(isSelected ? _selected.Add(item) : _selected.Remove(item));

    public bool ScrollBy(Vec2 distance) => _scrolled != (_scrolled = Math.Clamp(_scrolled + distance.Y, 0, 2000));

    [Fact]
    public void It_runs_from_the_true_touch_down_point_in_any_direction_and_selects_live()
    {
        var finger = Hand.Down((275, 175)).MoveTo((270, 170)).MoveTo((140, 140));
        Assert.Equal(new Box(140, 140, 135, 35), _marquee.Area.Value);
        Assert.Equal([11, 12], _selected);
        finger.MoveTo((310, 210)).Up();
        Assert.Equal([23], _selected);
        Assert.Null(_marquee.Area.Value);
    }

    [Theory]
    [InlineData(ModifierKeys.None, new[] { 11, 12 })]
    [InlineData(ModifierKeys.Shift, new[] { 0, 11, 12 })]
    [InlineData(ModifierKeys.Control, new[] { 0, 12 })]
    public void Shift_adds_and_control_toggles(ModifierKeys keys, int[] expected)
    {
        _selected.UnionWith([0, 11]);
        Hand.Modifiers = keys;
        Hand.Drag((75, 75), (275, 175));
        Assert.Equal(expected, _selected);
    }

    [Fact]
    public void A_cancel_restores_the_selection_from_before_the_press()
    {
        _selected.Add(5);
        var finger = Hand.Down((75, 75));
        _selected.Clear();
        _selected.Add(7);
        finger.MoveTo((275, 175));
        Assert.Equal([11, 12], _selected);
        finger.Cancel();
        Assert.Equal([5], _selected);
        Assert.Null(_marquee.Area.Value);
    }

    [Fact]
    public void A_second_finger_locks_the_shape_that_it_has_and_a_key_from_the_start_makes_a_square()
    {
        var finger = Hand.Down((100, 100)).MoveTo((300, 200));
        var second = Hand.Down((800, 800));
        finger.MoveTo((300, 300));
        Assert.Equal(new Box(100, 100, 400, 200), _marquee.Area.Value);
        second.Up();
        Assert.Equal(new Box(100, 100, 200, 200), _marquee.Area.Value);
        finger.Up();

        Hand.Modifiers = ModifierKeys.Alt;
        Hand.Down((500, 500)).MoveTo((400, 530));
        Assert.Equal(new Box(400, 500, 100, 100), _marquee.Area.Value);
    }

    [Fact]
    public void At_an_edge_it_scrolls_with_its_origin_fixed_in_the_content_and_stops_asking_for_frames_at_the_end()
    {
        Hand.Down((75, 75)).MoveTo((125, 999));
        Wait(5000);
        Assert.Equal(new Box(75, 75, 50, 2924), _marquee.Area.Value);
        Assert.Equal(29, _selected.Count);
        Assert.True(Hand.Clock.IsQuiet);
    }

    [Fact]
    public void Starting_near_an_edge_does_not_scroll()
    {
        Hand.Down((75, 990)).MoveTo((300, 991));
        Wait(500);
        Assert.Equal(0, _scrolled);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_agrees_with_testing_every_item(bool mustEnclose)
    {
        var random = new Random(3);
        (_marquee.MustEnclose, _marquee.Scrollers) = (mustEnclose, () => []);
        _boxes.AddRange(Enumerable.Range(0, 900)
            .Select(i => new Box(random.Next(999), random.Next(999), random.Next(i < 9 ? 2000 : 40), random.Next(40))));
        var finger = Hand.Down((500, 500)).MoveTo((520, 500));
        for (var move = 0; move < 500; move++)
        {
            finger.MoveTo(move % 7 == 0
                ? (random.Next(-2000, 3000), random.Next(999)) : finger.Position + (random.Next(-30, 30), random.Next(-30, 30)));
            var area = _marquee.Area.Value!.Value;
            Assert.Equal(Placed.Where(p => mustEnclose ? area.Encloses(p.Bounds) : area.Touches(p.Bounds)).Select(p => p.Item), _selected);
        }
    }
}
