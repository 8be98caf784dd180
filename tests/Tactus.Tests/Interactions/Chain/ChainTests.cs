namespace Tactus.Tests;

public class ChainTests : Nest
{
    [Fact]
    public void A_mover_that_cannot_go_that_way_leaves_the_drag_to_the_next_and_says_so()
    {
        var (pager, photo) = (Pager(), Photo());
        Drag((500, 300), (100, 300));
        Assert.Equal(1, pager.Page.Value);
        Assert.Equal(ViewTransform.Identity, photo.View.Value);
        Assert.EndsWith("what it moves can go no further left", FailureOf(photo.Transform).ToString());
    }

    [Fact]
    public void What_a_photo_cannot_use_turns_the_page_and_comes_back_from_the_page_first()
    {
        var (pager, photo) = (Pager(), Photo(2, x: -550));
        using var monitor = new GestureMonitor(Engine);
        var finger = Press((550, 300)).MoveTo((200, 300), Ms(200));
        Assert.Equal((-600, 0.5), (photo.View.Value.Offset.X, Math.Round(pager.Position.Value, 6)));
        finger.MoveTo((520, 300), Ms(200));
        Near((-580, 0), photo.View.Value.Offset);
        Assert.Equal(0, pager.Position.Value, 6);
        Assert.Equal([HandOverReason.AtLimit, HandOverReason.Innermost], monitor.HandOvers.Select(each => each.Reason));
        Assert.Matches(@"panZoom handed over to pager at [\d.]+ ms: panZoom can go no further left", monitor.ToString());
    }

    [Fact]
    public void A_half_open_sheet_opens_before_its_list_scrolls_and_closes_after_it()
    {
        var (sheet, list) = (Sheet(), List(scrolled: 100));
        var finger = Press((300, 550)).MoveTo((300, 150), Ms(200));
        Near((600, 200), (sheet.Extent.Value, list.Offset.Y));
        finger.MoveTo((300, 160), Ms(50));
        Near((600, 190), (sheet.Extent.Value, list.Offset.Y));
        finger.MoveTo((300, 400), Ms(200));
        Near((550, 0), (sheet.Extent.Value, list.Offset.Y));
    }

    [Fact]
    public void Only_the_end_of_the_chain_stretches()
    {
        var (pager, photo) = (Pager(), Photo(2, x: -50));
        var finger = Press((100, 300)).MoveTo((400, 300), Ms(200));
        Assert.Equal(0, photo.View.Value.Offset.X, 6);
        Assert.InRange(pager.Slots[0].Bounds.X, 50, 200);
        finger.Up();
        Wait(3000);
        Assert.Equal(0, pager.Slots[0].Bounds.X);
    }

    [Fact]
    public void A_photo_that_nothing_takes_over_from_resists_and_springs_back()
    {
        var photo = Photo(2);
        var finger = Press((50, 300)).MoveTo((550, 300), Ms(200));
        Assert.InRange(photo.View.Value.Offset.X, 100, 275);
        finger.Up();
        Wait(3000);
        Assert.Equal(Vec2.Zero, photo.View.Value.Offset);
    }

    [Fact]
    public void The_wobble_of_a_scroll_turns_no_page()
    {
        var (pager, list) = (Pager(), List());
        var page = List(name: "inner", end: 50);
        Inner().PassivePan();
        Press((300, 500)).MoveTo((300, 400), Ms(100)).MoveTo((100, 300), Ms(100));
        Near((50, 150), (page.Offset.Y, list.Offset.Y));
        Assert.Equal(0, pager.Position.Value);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(40)]
    public void A_throw_that_reaches_a_limit_hands_on_what_is_left_at_any_frame_rate(int frameMs)
    {
        Clock.FrameInterval = Ms(frameMs);
        var (page, photo) = (List(end: 5000), Photo(2, y: -300));
        Fling((300, 500), (0, -200));
        var thrown = new Decay().Reach(-Events[^1].Velocity.Y);
        Wait(10_000);
        Assert.Equal(-600, photo.View.Value.Offset.Y, 6);
        Assert.Equal(thrown - 100, page.Offset.Y, 3);
        Assert.Equal(HandOverReason.Thrown, Assert.Single(HandOvers).Reason);
        Assert.True(Clock.IsQuiet);
    }

    [Fact]
    public void A_flung_photo_does_not_turn_the_page()
    {
        var (pager, photo) = (Pager(), Photo(2, x: -300));
        Fling((500, 300), (-200, 0));
        Wait(5000);
        Assert.Equal((0, -600), (pager.Position.Value, photo.View.Value.Offset.X));
    }

    [Fact]
    public void A_second_finger_sends_the_page_to_rest_and_pinches()
    {
        var (pager, photo) = (Pager(), Photo(2, x: -550));
        var first = Press((400, 300)).MoveTo((250, 300), Ms(200));
        var second = Press((350, 300));
        Hand.MoveTogether(Ms(200), (first, (200, 300)), (second, (400, 300)));
        Wait(2000);
        Assert.Equal((0, false), (pager.Position.Value, pager.IsDragging.Value));
        Assert.Equal(4, photo.View.Value.Scale, 2);
    }

    [Fact]
    public void A_mover_whose_handler_throws_stops_no_other()
    {
        var (sheet, pager, photo) = (Sheet("100%"), Pager(), Photo(2, x: -550, y: -20));
        var finger = Press((400, 300)).MoveTo((250, 400), Ms(200));
        photo.IsDragging.Where(isDragging => !isDragging).Subscribe(_ => throw new InvalidOperationException("handler"));
        Assert.Throws<InvalidOperationException>(finger.Up);
        Wait(5000);
        Assert.False(sheet.IsDragging.Value || pager.IsDragging.Value || photo.IsDragging.Value);
        Assert.Equal((0, 0), (pager.Position.Value % 1, sheet.Extent.Value % 600));
    }

    [Fact]
    public void A_mover_that_leaves_the_tree_comes_to_rest_and_the_stroke_goes_on()
    {
        var (pager, photo) = (Pager(), Photo(2, x: -600));
        var finger = Press((300, 300)).MoveTo((250, 300), Ms(100)).MoveTo((400, 300), Ms(100));
        Assert.True(photo.IsDragging.Value);
        ((SceneElement)pager.Element).RemoveChild((SceneElement)photo.Element);
        finger.MoveTo((100, 300), Ms(100));
        Wait(3000);
        Assert.Equal((false, -600), (photo.IsDragging.Value, photo.View.Value.Offset.X));
        Assert.Equal(0.5, pager.Position.Value, 6);
    }

    [Fact]
    public void A_move_along_a_chain_allocates_nothing()
    {
        var (engine, clock) = (new GestureEngine(Root), new Testing.ManualClock());
        var (sheet, pager, list, photo) = (Sheet(), Pager(), List(scrolled: 20), Photo(1.1));
        list.Mover.Engage(photo.Element);
        engine.Send(new(clock.Now, PointerPhase.Down, 1, (300, 300)));
        Wave(0);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Wave(200);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(sheet.IsDragging.Value && pager.IsDragging.Value && list.Mover.IsHeld);

        void Wave(int start)
        {
            for (var i = start + 1; i <= start + 200; i++)
            {
                engine.Send(new(Ms(i * 8), PointerPhase.Move, 1, (300 - (250 * Math.Sin(i / 10.0)), 300 - (500 * Math.Sin(i / 12.0)))));
            }
        }
    }

    [Fact]
    public void A_mover_of_the_apps_own_goes_first_and_is_given_a_throw()
    {
        using var header = new Header(Inner()) { GoesFirst = Directions.Up };
        var list = List();
        Drag((300, 500), (300, 300));
        Near((-80, 120), (header.Position.Y, list.Offset.Y));
        Fling((300, 300), (0, 60));
        Wait(5000);
        Assert.Equal(0, list.Offset.Y);
        Assert.InRange(header.Thrown.Y, 1000, 2000);
    }

    [Fact]
    public void A_passive_pan_follows_a_finger_that_scrolls()
    {
        var follower = Inner().PassivePan();
        var list = List();
        Drag((300, 500), (300, 300));
        Near((0, 200), list.Offset);
        Near((0, -200), Events.Last(e => e.Recognizer == follower).Translation);
    }

    [Fact]
    public void A_scroll_view_stays_the_toolkits_where_nothing_shares_its_axis()
    {
        var list = List();
        Assert.False(list.Mover.Engage(Pager().Element));
        Assert.True(list.Mover.Engage(Photo().Element));
    }

    private sealed class Header(GestureElement element) : Mover(element, Axis.Y)
    {
        private Vec2 _position;

        public Vec2 Thrown { get; private set; }

        public override Vec2 Position => _position;

        public override Box Limits => new(0, -80, 0, 80);

        public override bool TakesThrows => true;

        protected override void MoveTo(Vec2 position) => _position = position;

        protected override void OnRelease(MoverRelease release) => Thrown = release.Velocity;
    }
}
