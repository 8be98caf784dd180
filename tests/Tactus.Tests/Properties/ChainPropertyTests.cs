using Tactus.Testing;

namespace Tactus.Tests;

/// <summary>Random chains of every kind of mover, under strokes that turn back and forth.</summary>
public class ChainPropertyTests
{
    private const int Seeds = 400;

    [Fact]
    public void Every_pixel_is_spent_exactly_once() => ForEachSeed(seed =>
    {
        var rig = new Rig(seed, hasSink: true);
        var before = rig.OnScreen();
        var moved = rig.Stroke(samplesPerLeg: 7);
        var spent = rig.OnScreen().Zip(before, (now, then) => now - then).Aggregate((sum, each) => sum + each);
        Assert.True((spent - moved).Length < 1e-4, $"seed {seed}: {spent} was spent of {moved} by {rig}");
    });

    [Fact]
    public void The_result_is_the_same_at_any_sample_rate() => ForEachSeed(seed =>
    {
        var (coarse, fine) = (new Rig(seed, hasSink: false), new Rig(seed, hasSink: false));
        coarse.Stroke(samplesPerLeg: 1);
        fine.Stroke(samplesPerLeg: 23);
        Assert.All(coarse.OnScreen().Zip(fine.OnScreen()), pair =>
            Assert.True((pair.First - pair.Second).Length < 1e-4, $"seed {seed}: {pair}"));
    });

    [Fact]
    public void Every_mover_comes_to_rest_however_the_stroke_ends() => ForEachSeed(seed =>
    {
        var rig = new Rig(seed, hasSink: false);
        rig.Stroke(samplesPerLeg: 5);
        rig.Interrupt();
        Assert.True(rig.Clock.IsQuiet && rig.Engine.IsIdle, $"seed {seed} goes on");
        Assert.All(rig.Movers, mover => Assert.True(
            !mover.IsHeld && mover.Limits.DistanceTo(mover.Position) < 1e-4, $"seed {seed}: {mover} is at {mover.Position}"));
        Assert.All(rig.RestChecks, check => Assert.True(check(), $"seed {seed}: a mover is between its resting places"));
    });

    private static void ForEachSeed(Action<int> check) => Enumerable.Range(0, Seeds).ToList().ForEach(check);

    private sealed class Rig
    {
        private readonly Random _random;
        private readonly List<Interaction> _interactions = [];
        private readonly List<SceneElement> _elements = [new(new Box(0, 0, 600, 600))];
        private readonly Vec2 _way;
        private Vec2 _at = (300, 300);

        public Rig(int seed, bool hasSink)
        {
            (_random, Engine) = (new(seed), new(_elements[0]));
            (Clock, _way) = (new(Engine), _random.Next(2) == 0 ? (1, 0) : (0, 1));
            if (hasSink)
            {
                // With room to spare at the end of the chain, nothing stretches.
                Movers.Add(new DraggableInteraction(Inner(), Clock) { HandsOver = true }.Mover);
            }

            for (var i = _random.Next(1, 6); i > 0; i--)
            {
                AddMover(Inner());
            }

            Movers.OfType<ScrollMover>().ToList().ForEach(scroller => scroller.Engage(_elements[^1]));
        }

        public GestureEngine Engine { get; }

        public ManualClock Clock { get; }

        public List<Mover> Movers { get; } = [];

        public List<Func<bool>> RestChecks { get; } = [];

        public Vec2[] OnScreen() => [.. Movers.Select(mover => mover.Space.StepBack(mover.Position))];

        public override string ToString() => string.Join(", ", Movers.Select(mover => $"{mover} at {mover.Position} in {mover.Limits}"));

        public Vec2 Stroke(int samplesPerLeg)
        {
            Send(PointerPhase.Down, 1, _at);
            for (var leg = _random.Next(1, 6); leg > 0; leg--)
            {
                var step = _way * (_random.Next(30, 700) * ((2 * _random.Next(2)) - 1) / (double)samplesPerLeg);
                for (var i = 0; i < samplesPerLeg; i++)
                {
                    Send(PointerPhase.Move, 1, _at += step);
                }
            }

            return _at - (300, 300);
        }

        public void Interrupt()
        {
            var victim = _interactions.ElementAtOrDefault(_random.Next(_interactions.Count));
            var element = _random.Next(1, _elements.Count);
            Action[] interruptions =
            [
                () => { },
                () => Send(PointerPhase.Cancel, 1, _at),
                Engine.CancelPointers,
                () => Send(PointerPhase.Down, 2, (200, 200)),
                () => victim?.Cancel(),
                () => victim?.Dispose(),
                () => victim?.IsEnabled = false,
                () => _elements[element - 1].RemoveChild(_elements[element]),
            ];
            interruptions[_random.Next(interruptions.Length)]();
            Send(PointerPhase.Move, 1, _at += _way * 30);
            Send(PointerPhase.Move, 2, (150, 170));
            Send(PointerPhase.Up, 1, _at);
            Send(PointerPhase.Up, 2, (150, 170));
            Clock.Advance(TimeSpan.FromSeconds(30));
        }

        private void Send(PointerPhase phase, long id, Vec2 at)
        {
            Clock.Advance(Stage.Ms(8));
            Engine.Send(new(Clock.Now, phase, id, at));
            Engine.Advance(Clock.Now);
        }

        private SceneElement Inner()
        {
            _elements.Add(_elements[^1].AddChild(new SceneElement(new Box(0, 0, 600, 600))));
            return _elements[^1];
        }

        private void AddMover(SceneElement element)
        {
            var (axis, room) = (_random.Next(4) > 0 == (_way.X > 0) ? Axis.X : Axis.Y, _random.Next(0, 400));
            var along = axis == Axis.X ? new Vec2(room, 0) : new Vec2(0, room);
            var zoom = new[] { 1, 1, 0.5, -1 }[_random.Next(4)];
            Vec2 FromRoot(Vec2 point) => (point.X * zoom, point.Y * Math.Abs(zoom));
            switch (_random.Next(7))
            {
                case 0:
                    Movers.Add(new ScrollStandIn(element, Clock, along, along * _random.NextDouble()).Mover);
                    break;
                case 1:
                    var drag = new DraggableInteraction(element, Clock)
                    {
                        HandsOver = true,
                        FromRoot = FromRoot,
                        Bounds = () => Box.Spanning(-along, (600, 600)),
                        Inertia = new(),
                        RubberBand = _random.Next(2) == 0 ? new() : null,
                    };
                    Add(drag, drag.Mover, () => !drag.IsDragging.Value);
                    break;
                case 2:
                    var photo = new PanZoomInteraction(element, Clock)
                    {
                        HandsOver = true,
                        FromRoot = FromRoot,
                        Content = () => element.Bounds,
                    };
                    photo.MoveTo(new(-along / 2, 1 + (room / 600.0), 0), animate: false);
                    Add(photo, photo.Mover, () => !photo.IsDragging.Value);
                    break;
                case 3:
                    var pager = new PagerInteraction(element, Clock) { Axis = axis, Count = 1 + (room % 4), FromRoot = FromRoot };
                    pager.GoTo(_random.Next(pager.Count), animate: false);
                    Add(pager, pager.Mover, () => pager.Position.Value == pager.Page.Value);
                    break;
                case 4:
                    var sheet = new SheetInteraction(element, element, Clock)
                    {
                        Edge = (Edge)_random.Next(4),
                        Detents = Detent.ParseList("200, 500"),
                        IsModal = false,
                        CanDismiss = room % 2 == 0,
                        FromRoot = FromRoot,
                    };
                    sheet.Open(animate: false);
                    Add(sheet, sheet.Mover, () => sheet.Extent.Value is 0 or 200 or 500);
                    break;
                case 5:
                    var row = new SwipeRowInteraction(element, Clock) { ActionsWidth = side => side == SwipeSide.End ? 90 : 0 };
                    Add(row, row.Mover, () => row.Offset.Value is 0 or -90);
                    break;
                default:
                    var pull = new PullToRefreshInteraction(element, Clock) { Handler = () => Task.CompletedTask };
                    Add(pull, pull.Mover, () => pull.Distance.Value == 0);
                    break;
            }
        }

        private void Add(Interaction interaction, Mover mover, Func<bool> isAtRest)
        {
            _interactions.Add(interaction);
            Movers.Add(mover);
            RestChecks.Add(isAtRest);
        }
    }
}
