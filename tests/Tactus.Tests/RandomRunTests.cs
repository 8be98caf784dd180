using Tactus.Traces;

namespace Tactus.Tests;

/// <summary>Random trees, relations and faulty input, from fixed seeds.</summary>
public class RandomRunTests
{
    private const int Runs = 1500;

    [Fact]
    public void Whatever_handlers_do_every_began_has_one_ending_and_the_engine_comes_to_rest() => ForEachSeed(run =>
    {
        var active = new HashSet<Recognizer>();
        var faults = new List<string>();
        run.Engine.Events.Subscribe(e =>
        {
            var inOrder = e.State switch
            {
                GestureState.Began => active.Add(e.Recognizer),
                GestureState.Changed => active.Contains(e.Recognizer),
                GestureState.Recognized => true,
                _ => active.Remove(e.Recognizer),
            };
            if (!inOrder || !double.IsFinite(e.Position.Length + e.Velocity.Length + e.Scale + e.ScaleStep + e.Degrees))
            {
                faults.Add(e.ToString());
            }
        });
        run.AddMeddling();

        run.Play();

        Assert.Empty(faults);
        Assert.Empty(active);
        Assert.True(run.Engine.IsIdle);
    });

    [Fact]
    public void A_recorded_run_replays_as_the_same_events_and_failures() => ForEachSeed(run =>
    {
        var file = new MemoryStream();
        var live = Log(run.Engine);
        using (new TraceRecorder(run.Engine, file))
        {
            run.Play();
        }

        var trace = new TraceReader(new MemoryStream(file.ToArray()), "run");
        var player = new TracePlayer(trace.Scene);
        var replayed = Log(player.Engine);
        player.PlayToEnd(trace.ReadSamples());

        Assert.Equal(live, replayed);
    });

    private static List<object> Log(GestureEngine engine)
    {
        var log = new List<object>();
        engine.Events.Subscribe(e => log.Add((e.Recognizer.Name, e with { Recognizer = null! })));
        engine.Failures.Subscribe(failure => log.Add(failure.ToString()));
        return log;
    }

    private static void ForEachSeed(Action<RandomRun> check) =>
        Assert.All(Enumerable.Range(0, Runs), seed => check(new RandomRun(new Random(seed))));
}
