using System.Text.Json.Nodes;
using Tactus.Testing;

namespace Tactus.Blazor.Tests.Vectors;

/// <summary>The core's own interactions for a vector, played up to the point at which the browser would be sent a plan.</summary>
internal sealed class VectorScene
{
    private static readonly Box Room = new(0, 0, 400, 300);
    private static readonly Box Card = new(0, 0, 100, 60);
    private static readonly TimeSpan Leg = TimeSpan.FromMilliseconds(200);

    private readonly List<(Mover Mover, Func<double[]> Pose)> _things = [];
    private readonly Hand _hand;
    private readonly (Finger Finger, Vec2 To)[] _rest = [];
    private SceneElement _innermost = new(Room);

    public VectorScene(StrokeVector stroke)
        : this()
    {
        Array.ForEach(stroke.Things, Add);
        _things.Select(thing => thing.Mover).OfType<ScrollMover>().ToList().ForEach(list => list.Engage(_innermost));
        var fingers = stroke.Fingers.Select(path => (Finger: _hand.Down(PointOf(path[0])), Path: path)).ToList();
        _hand.MoveTogether(Leg, [.. fingers.Select(each => (each.Finger, PointOf(each.Path[1])))]);
        _rest = [.. fingers.Select(each => (each.Finger, PointOf(each.Path[2])))];
    }

    public VectorScene(FlightVector flight)
        : this()
    {
        AddCard(new(ThingKind.Card)).Inertia = new Decay();
        var to = Card.Center + (200, 0);
        if (flight.Speed is { } speed)
        {
            _hand.Fling(Card.Center, to, speed);
        }
        else
        {
            var finger = _hand.Down(Card.Center).MoveTo(to, Leg);
            _hand.Clock.Advance(Leg);
            finger.Cancel();
        }
    }

    private VectorScene()
    {
        _hand = new Hand(new GestureEngine(_innermost));

        // The core then has a frame at each vector's time, whereas the script has to interpolate.
        _hand.Clock.FrameInterval = TimeSpan.FromMilliseconds(5);
    }

    /// <summary>Where the core has each thing now.</summary>
    public double[][] Poses => [.. _things.Select(thing => thing.Pose())];

    /// <summary>Where the fingers go on to.</summary>
    public double[][] Ends => [.. _rest.Select(each => NumbersOf(each.To))];

    /// <summary>The flight of the first thing.</summary>
    public Film Film => Film.Of(Plans.FlightOf(_things[0].Mover), NumbersOf)!;

    /// <summary>The plan of the stroke as the script is sent it. Each figure's key is the index of its thing.</summary>
    public JsonObject WritePlan()
    {
        var page = GestureHost.For(new Circuit.Script()).Root;
        var figures = _things.Select((thing, index) => new Figure(page, string.Empty, thing.Pose) { Key = index, Subject = thing.Mover });
        var plan = Assert.Single(_things.Select(thing => Plans.StrokeOf(thing.Mover)).OfType<FollowPlan>());
        return PlanJson.Write(plan, subject => figures.SingleOrDefault(figure => figure.Subject == subject), _ => 0);
    }

    public void FinishStroke() => _hand.MoveTogether(Leg, _rest);

    public void Wait(double milliseconds) => _hand.Clock.Advance(TimeSpan.FromMilliseconds(milliseconds));

    private static Vec2 PointOf(double[] numbers) => (numbers[0], numbers[1]);

    private static double[] NumbersOf(Vec2 point) => [point.X, point.Y];

    private SceneElement Nest(Box bounds) => _innermost = _innermost.AddChild(new SceneElement(bounds));

    private void Add(Thing thing)
    {
        switch (thing.Kind)
        {
            case ThingKind.Card:
                AddCard(thing);
                break;
            case ThingKind.View:
                AddView(thing);
                break;
            case ThingKind.Pager:
                AddMover(new PagerInteraction(Nest(Room), _hand.Clock) { Count = 2 }.Mover);
                break;
            case ThingKind.Sheet:
                var sheet = new SheetInteraction(Nest(Room), Nest(Room), _hand.Clock) { Detents = Detent.ParseList("100, 250") };
                sheet.Open(animate: false);
                AddMover(sheet.Mover);
                break;
            default:
                var scrolled = Vec2.Zero;
                AddMover(new ScrollMover(Nest(Room), _hand.Clock, () => scrolled, () => (0, 1000), to => scrolled = to));
                break;
        }
    }

    private void AddMover(Mover mover) => _things.Add((mover, () => NumbersOf(mover.Position)));

    private DraggableInteraction AddCard(Thing thing)
    {
        var card = new DraggableInteraction(Nest(Card), _hand.Clock)
        {
            FromRoot = (thing.Space ?? ViewTransform.Identity).ToContent,
            Home = () => Card,
            Bounds = () => thing.IsBounded ? Room : Box.Unbounded,
            Axis = thing.Axis,
            RubberBand = thing.Stretches ? new() : null,
        };
        _things.Add((card.Mover, () => NumbersOf(card.Offset.Value)));
        return card;
    }

    private void AddView(Thing thing)
    {
        var zoom = new PanZoomInteraction(Nest(Room), _hand.Clock)
        {
            FromRoot = point => thing.IsMirrored ? point with { X = Room.Width - point.X } : point,
            Viewport = () => Room,
            Content = thing.IsBounded ? () => Room : null,
            MinScale = thing.MinScale,
            MaxScale = thing.MaxScale,
            Rotates = thing.Rotates,
            TurnsAtOnce = true,
            KeepsCenter = thing.KeepsCenter,
            HandsOver = thing.HandsOver,
        };
        zoom.ScaleTo(thing.Scale, animate: false);
        _things.Add((zoom.Mover, () => zoom.View.Value is var view ? [.. NumbersOf(view.Offset), view.Scale, view.Degrees] : []));
    }
}
