namespace Tactus.Tests.Engine;

public class CostTests
{
    [Fact]
    public void A_whole_two_finger_gesture_allocates_nothing_once_warm()
    {
        var scene = Tactus.Traces.Scene.CreateDefault();
        var engine = scene.CreateEngine();
        var changes = 0;
        foreach (var recognizer in scene.Recognizers.Values.OfType<ContinuousRecognizer>())
        {
            recognizer.Changed.Subscribe(_ => changes++);
        }

        // Pooled attempts change roles from one gesture to the next, and each grows its lists once.
        for (var i = 0; i < 20; i++)
        {
            Gesture(engine);
        }

        changes = 0;
        var before = GC.GetAllocatedBytesForCurrentThread();
        Gesture(engine);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(changes, 2500, 3001);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_move_of_a_draggable_or_a_pinch_of_a_pan_zoom_allocates_nothing(int fingers)
    {
        var (engine, clock) = (new GestureEngine(new SceneElement(new Box(0, 0, 500, 500))), new Tactus.Testing.ManualClock());
        using Interaction moved = fingers == 1
            ? new DraggableInteraction(engine.Root, clock) { Bounds = () => new(0, 0, 900, 900), RubberBand = new() }
            : new PanZoomInteraction(engine.Root, clock) { Content = () => new(0, 0, 500, 500) };
        var before = 0L;
        for (var i = 0; i < 200; i++)
        {
            before = i == 100 ? GC.GetAllocatedBytesForCurrentThread() : before;
            for (var id = 1; id <= fingers; id++)
            {
                var phase = i == 0 ? PointerPhase.Down : PointerPhase.Move;
                engine.Send(new PointerSample(Stage.Ms(i * 8), phase, id, (id * (50 + (3 * i)), 9)));
            }
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Contains(engine.Root.Recognizers, each => each is { Status: RecognizerStatus.Active, IsPassive: false });
    }

    [Fact]
    public void Plain_rivals_need_no_links_to_each_other()
    {
        var engine = new GestureEngine(new SceneElement(Box.Unbounded));
        var pans = Enumerable.Range(0, 50).Select(_ => engine.Root.Pan()).ToList();
        engine.Send(new PointerSample(default, PointerPhase.Down, 1, (0, 0)));
        Assert.All(engine.Attempts.ToArray(), attempt => Assert.Equal(0, attempt.Links.Length));

        engine.Send(new PointerSample(default, PointerPhase.Move, 1, (50, 0)));
        engine.Advance(default);

        Assert.Equal([pans[0]], pans.Where(pan => pan.Status == RecognizerStatus.Active));
    }

    [Fact]
    public void A_relation_that_is_declared_under_a_finger_binds_whoever_joins_later()
    {
        var engine = new GestureEngine(new SceneElement(Box.Unbounded));
        var first = engine.Root.Pan();
        engine.Send(new PointerSample(default, PointerPhase.Down, 1, (0, 0)));
        var second = engine.Root.Pan();
        first.SimultaneousWith(second);

        engine.Send(new PointerSample(default, PointerPhase.Down, 2, (0, 0)));
        engine.Send(new PointerSample(default, PointerPhase.Move, 2, (50, 0)));
        engine.Advance(default);

        Assert.Equal((RecognizerStatus.Active, RecognizerStatus.Active), (first.Status, second.Status));
    }

    [Fact]
    public void Elements_that_are_not_under_a_finger_are_never_looked_at()
    {
        var root = new Watched(null);
        var (target, bystander) = (new Watched(root), new Watched(root));
        root.Listed.AddRange([target, bystander]);
        var pan = target.Add(new PanRecognizer());
        bystander.Add(new PanRecognizer { ShouldReceive = _ => throw new InvalidOperationException() });
        var engine = new GestureEngine(root);

        engine.Send(new PointerSample(default, PointerPhase.Down, 1, (0, 0)), target);
        engine.Send(new PointerSample(default, PointerPhase.Move, 1, (50, 0)));
        engine.Advance(default);

        Assert.Equal((RecognizerStatus.Active, 0), (pan.Status, bystander.Looks));
    }

    [Fact]
    public void Among_many_elements_that_move_and_nest_the_hit_is_that_of_testing_each()
    {
        var random = new Random(2);
        List<SceneElement> all = [new(default)];
        for (var i = 0; i < 600; i++)
        {
            all.Add(all[i < 300 ? 0 : random.Next(3)].AddChild(new SceneElement(Somewhere())));
        }

        for (var i = 0; i < 2000; i++)
        {
            if (i % 50 == 0)
            {
                all[random.Next(1, 600)].SetBounds(Somewhere());
                all[random.Next(3)].AddChild(all[random.Next(3, 600)]);
            }

            Vec2 point = (random.Next(-50, 1000), random.Next(-50, 1000));
            Assert.Same(all[0].Subtree().LastOrDefault(element => element.Bounds.Contains(point)), all[0].HitTest(point));
        }

        Box Somewhere() => new(random.Next(-50, 950), random.Next(-50, 950), random.Next(random.Next(99) == 0 ? 900 : 40), random.Next(40));
    }

    private static void Gesture(GestureEngine engine)
    {
        var start = engine.Now + TimeSpan.FromSeconds(1);
        for (var i = 0; i <= 1000; i++)
        {
            var phase = i == 0 ? PointerPhase.Down : i == 1000 ? PointerPhase.Up : PointerPhase.Move;
            engine.Send(new PointerSample(start + Stage.Ms(i * 8), phase, 1, (i, 0)));
            engine.Send(new PointerSample(start + Stage.Ms(i * 8), phase, 2, (100 + (2 * i), i)));
        }
    }

    private sealed class Watched(GestureElement? parent) : GestureElement
    {
        public int Looks { get; private set; }

        public List<GestureElement> Listed { get; } = [];

        public override GestureElement? Parent => Look(parent);

        public override Box Bounds => Look(Box.Unbounded);

        public override IReadOnlyList<GestureElement> Children => Look(Listed);

        private T Look<T>(T value)
        {
            Looks++;
            return value;
        }
    }
}
