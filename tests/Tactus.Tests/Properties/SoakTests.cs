using Tactus.Testing;
using Tactus.Traces;

namespace Tactus.Tests;

/// <summary>It runs alone, since it weighs the whole heap. It takes ten samples for each of <c>TACTUS_RUNS</c>.</summary>
[Collection(nameof(SoakTests))]
[CollectionDefinition(nameof(SoakTests), DisableParallelization = true)]
public class SoakTests
{
    [Fact]
    public void Memory_stays_flat_while_elements_come_and_go_and_all_is_recorded()
    {
        var wanted = int.TryParse(Environment.GetEnvironmentVariable("TACTUS_RUNS"), out var runs) ? 10L * runs : 200_000;
        var (root, random, samples) = (new SceneElement(new Box(0, 0, 1000, 1000)), new Random(1), 0L);
        var engine = new GestureEngine(root);
        var hand = new Hand(Count, new ManualClock(engine));
        var scroll = root.Pan();
        using var monitor = new GestureMonitor(engine);
        using var recorder = new TraceRecorder(engine, Stream.Null);

        var weights = Enumerable.Range(1, 10).Select(tenth =>
        {
            while (samples < wanted * tenth / 10)
            {
                LiveAndDie();
            }

            return GC.GetTotalMemory(forceFullCollection: true);
        }).ToList();

        TestContext.Current.TestOutputHelper!.WriteLine($"{samples} samples; bytes after each tenth: {string.Join(' ', weights)}");

        // The recorder's weak table swells and shrinks with the time between collections. A leak raises the low points too.
        Assert.InRange(weights[^4..].Min() - weights[1], long.MinValue, 200_000);
        Assert.True(engine.IsIdle);

        void Count(PointerSample sample)
        {
            samples++;
            engine.Send(sample);
        }

        void LiveAndDie()
        {
            var card = root.AddChild(new SceneElement(new Box(0, 0, 500, 500)));
            var drag = new DraggableInteraction(card, hand.Clock) { Inertia = new Decay() };
            card.Tap().WaitsFor(card.Tap(taps: 2));
            scroll.SimultaneousWith(card.Pinch().SimultaneousWith(drag.Pan));
            var (one, other) = (hand.Down((100, 100)), hand.Down((200, 100)));
            hand.MoveTogether(Stage.Ms(random.Next(80)), (one, (random.Next(500), 90)), (other, (400, random.Next(500))));
            Action[] endings = [one.Up, other.Cancel, () => root.RemoveChild(card)];
            random.Shuffle(endings);
            Array.ForEach(endings, ending => ending());
            hand.Clock.Advance(Stage.Ms(random.Next(400)));
        }
    }
}
