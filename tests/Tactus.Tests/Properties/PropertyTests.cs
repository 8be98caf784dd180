using Tactus.Testing;
using Tactus.Traces;

namespace Tactus.Tests;

/// <summary>What holds for any scene, input and handlers. <c>TACTUS_RUNS</c> sets how many scripts each property is given.</summary>
public class PropertyTests
{
    [Fact]
    public void The_rules_hold_whatever_handlers_do_and_the_engine_then_recognizes_a_fresh_tap() => Script.ForAll(script =>
    {
        var run = new Performance(script, isPassive: false);
        var (active, probe) = (new HashSet<Recognizer>(), run.Engine.Root.Tap(name: "probe"));
        run.Engine.Events.Subscribe(e => ExpectInOrder(e, active));
        run.Engine.Events.Subscribe(_ => run.Meddle());
        run.Engine.Failures.Subscribe(_ => run.Meddle());
        run.Recognizers.ForEach(recognizer => recognizer.ShouldBegin = _ => ExpectNobodyToWaitFor(run, recognizer) && run.Meddle());

        run.Play(afterEachStep: () => ExpectNoActiveRivals(run));

        Assert.Empty(active);
        Assert.True(run.Engine is { IsIdle: true, NextDeadline: null });
        run.Recognizers.ForEach(recognizer => recognizer.IsEnabled = false);
        using var log = new GestureLog(run.Engine);
        new Hand(run.Engine).Tap((105, 105));
        log.AssertFired(probe);
    });

    [Fact]
    public void A_recorded_run_replays_as_the_same_events_and_failures() => Script.ForAll(script =>
    {
        var (run, file) = (new Performance(script, isPassive: true), new MemoryStream());
        var live = Log(run.Engine);
        using (new TraceRecorder(run.Engine, file))
        {
            run.Play(afterEachStep: () => { });
        }

        var trace = new TraceReader(new MemoryStream(file.ToArray()), "run");
        var player = new TracePlayer(trace.Scene);
        var replayed = Log(player.Engine);
        player.PlayToEnd(trace.ReadSamples());
        Assert.Equal(live, replayed);
    });

    private static void ExpectInOrder(GestureEvent e, HashSet<Recognizer> active)
    {
        Assert.True(e.State switch
        {
            GestureState.Began => active.Add(e.Recognizer),
            GestureState.Changed => active.Contains(e.Recognizer),
            GestureState.Recognized => true,
            _ => active.Remove(e.Recognizer),
        });
        var vectors = e.Position + e.StartPosition + e.Focus + e.Translation + e.TranslationStep + e.Velocity;
        Assert.True(double.IsFinite(vectors.Length + e.Scale + e.ScaleStep + e.Degrees + e.DegreesStep));
    }

    private static void ExpectNoActiveRivals(Performance run)
    {
        // Controls have relations of their own, by their nature.
        var active =
            run.Recognizers.FindAll(each => each is { IsPassive: false, IsNative: false, OpenAttempt.Status: RecognizerStatus.Active });
        foreach (var (one, other) in active.SelectMany((first, i) => active.Skip(i + 1).Select(second => (first, second))))
        {
            var areFriends = run.Relations.Any(tie => tie.Relation is Relation.SimultaneousWith or Relation.After
                && ((tie.One, tie.Other) == (one, other) || (tie.One, tie.Other) == (other, one)));
            Assert.True(areFriends || !one.Pointers.All.ToArray().Any(other.Pointers.Contains), $"{one} and {other} are both active.");
        }
    }

    // An attempt that has finished does not wait for one that was opened after it.
    private static bool ExpectNobodyToWaitFor(Performance run, Recognizer winner)
    {
        var (claim, attempts) = (winner.Attempts[0], run.Engine.Attempts.ToArray());
        Assert.DoesNotContain(claim.IsOpen ? attempts : attempts.TakeWhile(attempt => attempt != claim), other =>
            other is { IsUndecided: true, Recognizer.IsPassive: false } && !winner.IsPassive
            && run.Relations.Contains((winner, Relation.WaitsFor, other.Recognizer, false)));
        return true;
    }

    private static List<object> Log(GestureEngine engine)
    {
        var log = new List<object>();
        engine.Events.Subscribe(e => log.Add((e.Recognizer.Name, $"{e.Cancellation} {e.Shape?.Name} {e.Shape?.Score}",
            e with { Recognizer = null!, Cancellation = null, Shape = null })));
        engine.Failures.Subscribe(failure => log.Add(failure.ToString()));
        return log;
    }
}
