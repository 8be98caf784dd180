using Tactus.Testing;

namespace Tactus.Tests;

/// <summary>Sizes, scrolling, transforms and options change at random, in mid-gesture, in mid-flight and at rest.</summary>
public class LiveGeometryTests
{
    private const double GripPx = 0.5;

    private static readonly int Runs = int.TryParse(Environment.GetEnvironmentVariable("TACTUS_RUNS"), out var runs) ? runs / 10 : 300;

    [Fact]
    public void A_card_keeps_the_grabbed_point_under_the_finger_and_rests_within_its_bounds() => ForEachSeed(world =>
    {
        var drag = new DraggableInteraction(world.Root, world.Hand.Clock) { FromRoot = world.FromRoot, Home = () => world.Thing };
        if (world.Toss())
        {
            drag.PlaceAt((50, 50), animate: false);
        }

        drag.Bounds = () => world.Room;
        drag.Refresh();
        for (var stroke = 0; stroke < 3; stroke++)
        {
            var finger = world.Hand.Down(world.AnyPoint());
            var grip = world.FromRoot(finger.Position) - Shown().TopLeft;
            var isHeldInside = IsInside(Shown(), world.Room);
            finger.MoveTo(finger.Position + (30, 0));
            world.Stir(finger, Change, () =>
            {
                var wanted = Shown().Move(world.FromRoot(finger.Position) - grip - Shown().TopLeft);
                var miss = (world.ToRoot(Shown().TopLeft + grip) - finger.Position).Length;
                Assert.True(miss < GripPx || !isHeldInside || !IsInside(wanted, world.Room), $"The grip is {miss} px off.");
            });
            world.LetGo([finger], Change);
            Assert.True(IsInside(Shown(), world.Room), $"{Shown()} rests outside {world.Room}.");
            Assert.True(drag.Position.Value.IsAt(Shown().TopLeft));
        }

        Box Shown() => world.Thing.Move(drag.Offset.Value);

        void Change()
        {
            (drag.Inertia, drag.RubberBand) = (world.Toss() ? new() : null, world.Toss() ? new() : null);
            drag.Snap = world.Toss() ? Snap.ToSquareGrid(world.Between(10, 200)) : null;
            drag.Refresh();
        }
    });

    [Fact]
    public void A_photo_keeps_the_held_point_under_the_fingers_and_rests_within_its_limits() => ForEachSeed(world =>
    {
        var zoom = new PanZoomInteraction(world.Root, world.Hand.Clock)
        {
            FromRoot = world.FromRoot,
            Viewport = () => world.Room,
            Content = () => world.Thing,
            DoubleTapScale = null,
        };
        zoom.Fit(animate: false);
        for (var stroke = 0; stroke < 3; stroke++)
        {
            List<Finger> fingers = [.. Enumerable.Range(0, world.Toss() ? 1 : 2).Select(_ => world.Hand.Down(world.AnyPoint()))];
            var held = zoom.View.Value.ToContent(world.FromRoot(Focus()));
            fingers[0].MoveTo(fingers[0].Position + (60, 0));
            world.Stir(fingers[^1], Change, () =>
                Assert.InRange((world.ToRoot(zoom.View.Value.ToView(held)) - Focus()).Length, 0, GripPx));
            world.LetGo(fingers, Change);
            Assert.InRange(zoom.View.Value.Scale, zoom.MinScale, zoom.MaxScale);
            Assert.True(IsInside(world.Thing.Map(zoom.View.Value.ToView), world.Room), $"{zoom.View.Value} rests outside {world.Room}.");

            Vec2 Focus() => (fingers[0].Position + fingers[^1].Position) / 2;
        }

        void Change()
        {
            zoom.Refresh();
            (zoom.MinScale, zoom.MaxScale) = (world.Between(0.1, 1), world.Between(1, 8));
            (zoom.Rotates, zoom.CentersContent, zoom.SnapsToRightAngles) = (world.Toss(), world.Toss(), world.Toss());
            (zoom.ZoomInertia, zoom.TurnInertia) = (world.Toss() ? new() : null, world.Toss() ? new() : null);
            zoom.RubberBand = world.Toss() ? new() : null;
        }
    });

    // On each axis it lies within the room, or covers it.
    private static bool IsInside(Box thing, Box room) =>
        Fits(thing.X - room.X, room.BottomRight.X - thing.BottomRight.X)
        && Fits(thing.Y - room.Y, room.BottomRight.Y - thing.BottomRight.Y);

    private static bool Fits(double gap, double otherGap) => Math.Min(gap, otherGap) > -0.001 || Math.Max(gap, otherGap) < 0.001;

    private static void ForEachSeed(Action<World> run)
    {
        for (var seed = 0; seed < Runs; seed++)
        {
            if (Record.Exception(() => run(new World(seed))) is { } failure)
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }
        }
    }

    private sealed class World
    {
        private readonly Random _random;
        private ViewTransform _ancestors = ViewTransform.Identity;
        private double _mirror = 1;

        public World(int seed) => (_random, Hand) = (new Random(seed), new Hand(new GestureEngine(Root)));

        public SceneElement Root { get; } = new(new Box(0, 0, 1000, 1000));

        public Hand Hand { get; }

        public Box Room { get; private set; } = new(0, 0, 1000, 1000);

        public Box Thing { get; private set; } = new(100, 100, 100, 100);

        public Vec2 FromRoot(Vec2 point) => _ancestors.ToContent((point.X * _mirror, point.Y));

        public Vec2 ToRoot(Vec2 point) => (_ancestors.ToView(point).X * _mirror, _ancestors.ToView(point).Y);

        public bool Toss() => _random.Next(2) == 0;

        public double Between(double least, double most) => least + (_random.NextDouble() * (most - least));

        public Vec2 AnyPoint() => (Between(0, 999), Between(0, 999));

        public void Stir(Finger finger, Action changed, Action check)
        {
            for (var step = 0; step < 12; step++)
            {
                if (Toss())
                {
                    finger.MoveTo(finger.Position + (Between(-80, 80), Between(-80, 80)), Stage.Ms(20));
                }
                else
                {
                    Shake();
                    changed();
                }

                check();
            }
        }

        public void LetGo(List<Finger> fingers, Action changed)
        {
            if (_random.Next(5) == 0)
            {
                fingers.ForEach(finger => finger.Cancel());
            }
            else
            {
                fingers.ForEach(finger => finger.Up());
            }

            foreach (var milliseconds in new[] { Between(0, 300), 20_000, 20_000 })
            {
                if (Toss())
                {
                    Shake();
                    changed();
                }

                Hand.Clock.Advance(Stage.Ms(milliseconds));
            }

            Assert.True(Hand.Clock.IsQuiet);
        }

        private void Shake()
        {
            switch (_random.Next(5))
            {
                case 0: Room = new Box(Between(-200, 200), Between(-200, 200), Between(50, 2000), Between(50, 2000)); break;
                case 1: Thing = new Box(Between(0, 300), Between(0, 300), Between(20, 600), Between(20, 600)); break;
                case 2: _ancestors = _ancestors with { Offset = (Between(-300, 300), Between(-300, 300)) }; break;
                case 3: _ancestors = _ancestors with { Scale = Between(0.3, 3), Degrees = Between(-180, 180) }; break;
                default: _mirror = -_mirror; break;
            }
        }
    }
}
