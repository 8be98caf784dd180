namespace Tactus.Tests;

/// <summary>What is held stays under the finger when the ground shifts, in a chain of several movers too.</summary>
public class GraspTests : Nest, IScroller
{
    private Vec2 _scrolled;

    public Box Viewport => new(0, 0, 600, 600);

    public bool ScrollBy(Vec2 distance) => _scrolled != (_scrolled = new Box(0, 0, 0, 500).Clamp(_scrolled + distance));

    [Fact]
    public void A_draggable_that_hands_over_scrolls_at_the_edges_and_stays_under_the_finger()
    {
        Pager();
        var card = Card();
        Press((100, 100)).MoveTo((100, 595), Ms(100));
        Wait(3000);
        Near((0, 500), _scrolled);
        Near((0, 995), card.Offset.Value);
    }

    [Fact]
    public void So_does_one_that_is_handed_the_drag()
    {
        var card = Card();
        List(scrolled: 50);
        Press((100, 100)).MoveTo((100, 595), Ms(100));
        Wait(3000);
        Near((0, 500), _scrolled);
        Near((0, 945), card.Offset.Value);
    }

    [Fact]
    public void A_zoomed_photo_in_a_pager_stays_under_the_finger_as_the_page_moves()
    {
        Pager();
        var photo = Photo(scale: 2, x: -300, y: -300);
        photo.FromRoot = point => point + _scrolled;
        Press((300, 300)).MoveTo((350, 300));
        _scrolled = (0, 40);
        photo.Refresh();
        Near((-250, -260), photo.View.Value.Offset);
    }

    [Fact]
    public void A_refresh_in_the_middle_of_a_hand_over_loses_no_pixel()
    {
        var pager = Pager();
        var card = Card();
        card.Bounds = () => new(-50, 0, 650, 600);
        pager.Moved.Subscribe(_ => card.Refresh());
        Press((300, 300)).MoveTo((270, 300)).MoveTo((100, 300));
        Near((-50, 0), card.Offset.Value);
        Near((-150, 0), pager.Mover.Position);
    }

    [Fact]
    public void A_refresh_as_it_is_caught_past_its_bounds_is_no_jump()
    {
        var card = Card();
        (card.Bounds, card.RubberBand) = (() => Viewport, new RubberBand());
        Hand.Drag((100, 100), (400, 100));
        Wait(50);
        var seen = card.Offset.Value;
        card.IsDragging.Where(isDragging => isDragging).Subscribe(_ => card.Refresh());
        Press((300, 300));
        Assert.True(seen.X > 10 && card.IsDragging.Value);
        Near(seen, card.Offset.Value);
    }

    [Fact]
    public void A_command_in_mid_drag_settles_once_and_only_where_it_leads()
    {
        var (card, settled) = (Card(), new List<Vec2>());
        card.Settled.Subscribe(settled.Add);
        Press((100, 100)).MoveTo((200, 200)).MoveTo((100, 100));
        card.MoveTo((50, 0));
        Wait(3000);
        Assert.Equal([(50, 0)], settled);
    }

    private DraggableInteraction Card() =>
        new(Inner(), Clock) { HandsOver = true, ScrollsAtEdges = true, Scrollers = () => [this], FromRoot = point => point + _scrolled };
}
