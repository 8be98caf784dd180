namespace Tactus.Tests;

/// <summary>With nothing around to hand over to, <c>HandsOver</c> changes no option of a draggable or a pan-zoom.</summary>
public class LoneMoverTests
{
    private static readonly Dictionary<string, Action<Table, DraggableInteraction>> DragOptions = new()
    {
        ["none"] = (_, _) => { },
        ["Bounds"] = (table, drag) => drag.Bounds = () => table.Bounds,
        ["Bounds with no room across"] = (_, drag) => (drag.Bounds, drag.RubberBand) = (() => new(0, 100, 600, 100), new()),
        ["RubberBand"] = (table, drag) => (drag.Bounds, drag.RubberBand) = (() => table.Bounds, new()),
        ["Inertia"] = (table, drag) => (drag.Bounds, drag.Inertia, drag.RubberBand) = (() => table.Bounds, new(), new()),
        ["Axis"] = (_, drag) => (drag.Axis, drag.Inertia) = (Axis.X, new()),
        ["Snap"] = (_, drag) => (drag.Snap, drag.Inertia) = (Snap.ToSquareGrid(70), new()),
        ["Snap on a rail"] = (table, drag) => (drag.Axis, drag.Snap, drag.Bounds, drag.RubberBand) =
            (Axis.X, Snap.ToPoints((100, 100), (200, 100)), () => table.Bounds, new()),
        ["ScrollsAtEdges"] = (table, drag) => (drag.ScrollsAtEdges, drag.Scrollers) = (true, () => [table]),
        ["MovesSelection"] = (table, drag) => (drag.MovesSelection, drag.Selection) = (true, () => [table.Companion]),
        ["PlaceAt"] = (_, drag) => drag.PlaceAt((110, 120), animate: false),
    };

    // Content and CentersContent are left out: they give a pan-zoom edges, and to stop at those is what handing over means.
    private static readonly Dictionary<string, Action<PanZoomInteraction>> ZoomOptions = new()
    {
        ["none"] = _ => { },
        ["scale limits"] = zoom => (zoom.MinScale, zoom.MaxScale) = (1, 1.5),
        ["no RubberBand"] = zoom => (zoom.MaxScale, zoom.RubberBand) = (1.5, null),
        ["no Inertia"] = zoom => zoom.Inertia = null,
        ["ZoomInertia and TurnInertia"] = zoom => (zoom.ZoomInertia, zoom.TurnInertia) = (new(), new()),
        ["no Rotates"] = zoom => zoom.Rotates = false,
        ["TurnsAtOnce"] = zoom => (zoom.TurnsAtOnce, zoom.SnapsToRightAngles) = (true, true),
        ["KeepsCenter"] = zoom => zoom.KeepsCenter = true,
        ["no WheelZooms"] = zoom => zoom.WheelZooms = false,
    };

    public static TheoryData<string> DragOptionNames => [.. DragOptions.Keys];

    public static TheoryData<string> ZoomOptionNames => [.. ZoomOptions.Keys];

    [Theory]
    [MemberData(nameof(DragOptionNames))]
    public void A_draggable_moves_and_plans_alike_whether_or_not_it_hands_over(string option) =>
        AssertAlike(handsOver => new Table().Drag(handsOver, DragOptions[option]));

    [Theory]
    [MemberData(nameof(ZoomOptionNames))]
    public void A_pan_zoom_moves_alike_whether_or_not_it_hands_over(string option) =>
        AssertAlike(handsOver => new Table().Zoom(handsOver, ZoomOptions[option]));

    private static void AssertAlike(Func<bool, List<Vec2>> play)
    {
        var (keeping, handing) = (play(false), play(true));
        Assert.True(keeping.Distinct().Count() > 10);
        Assert.Equal(keeping, handing, (one, other) => (one - other).Length < 1e-3);
    }

    /// <summary>A table that scrolls, on which the same strokes are played each time.</summary>
    private sealed class Table : Stage, IScroller
    {
        private readonly List<Vec2> _seen = [];
        private Vec2 _scrolled;

        public Table() => Companion = new DraggableInteraction(Child(800, 800, 50), Hand.Clock) { Bounds = () => Root.Bounds };

        public Box Bounds { get; } = new(0, 0, 400, 400);

        public Box Viewport => Root.Bounds;

        public DraggableInteraction Companion { get; }

        public bool ScrollBy(Vec2 distance) => _scrolled != (_scrolled = new Box(0, 0, 500, 500).Clamp(_scrolled + distance));

        public List<Vec2> Drag(bool handsOver, Action<Table, DraggableInteraction> setUp)
        {
            var card = Child(100, 100, 100);
            var drag = new DraggableInteraction(card, Hand.Clock) { HandsOver = handsOver, FromRoot = point => point + _scrolled };
            setUp(this, drag);
            drag.Position.Subscribe(at =>
            {
                card.SetBounds(new Box(at.X, at.Y, 100, 100).Move(-_scrolled));
                _seen.AddRange(at, Companion.Offset.Value, _scrolled);
            });

            // Past the bounds and to the edge, a rest there, a scroll under the finger, and back with a throw.
            var finger = Hand.Down((150, 150)).MoveTo((300, 170), Ms(100)).MoveTo((990, 600), Ms(200));
            Wait(300);
            NotePlan(drag.Mover);
            _scrolled += (0, 30);
            drag.Refresh();
            finger.MoveTo((200, 200), Ms(300)).Up();
            Wait(5000);
            card.SetBounds(new Box(100, 100, 100, 100));
            Hand.Down((150, 150)).MoveTo((400, 200), Ms(100)).Cancel();
            Wait(5000);
            return _seen;
        }

        public List<Vec2> Zoom(bool handsOver, Action<PanZoomInteraction> setUp)
        {
            var zoom = new PanZoomInteraction(Child(size: 600), Hand.Clock) { HandsOver = handsOver, FromRoot = at => at + _scrolled };
            setUp(zoom);
            zoom.View.Subscribe(view => _seen.AddRange(view.Offset, (view.Scale, view.Degrees)));

            // A drag with a scroll under the finger, a pinch with a turn, a throw by the finger that is left, and the wheel.
            var finger = Hand.Down((200, 200)).MoveTo((250, 230), Ms(100));
            _scrolled += (0, 30);
            zoom.Refresh();
            Hand.Down((350, 230)).MoveTo((400, 400), Ms(200)).Up();
            finger.MoveTo((100, 300), Ms(100)).Up();
            Wait(5000);
            Engine.Send(new PointerSample(Engine.Now, PointerPhase.Scroll, 9, (300, 300)) { Scroll = (0, -50) });
            Wait(5000);
            return _seen;
        }

        private void NotePlan(Mover mover)
        {
            var (follower, range) = Assert.Single(Plans.StrokeOf(mover)!.Legs);
            _seen.AddRange(follower.Pulled, follower.Limits.Clamp(follower.Pulled));
            _seen.Add((follower.Subjects.Count, follower.Stretch?.Reach.X ?? 0));
            _seen.AddRange(range.Clamp((-1e4, -1e4)), range.Clamp((1e4, 1e4)));
        }
    }
}
