using Tactus.Traces;

namespace Tactus.Tests;

public class RecentTraceTests : Stage
{
    [Fact]
    public void It_keeps_the_last_presses_and_cuts_no_gesture_in_two()
    {
        Root.Tap(taps: 2, name: "double");
        using var recent = new RecentTrace(Engine, presses: 5);
        for (var x = 1; x <= 50; x++)
        {
            Hand.Tap((x, 100), taps: 2);
            Wait(400);
        }

        var file = new MemoryStream();
        recent.SaveTo(file);
        var trace = new TraceReader(new MemoryStream(file.ToArray()), "recent");
        var (player, places) = (new TracePlayer(trace.Scene), new List<double>());
        player.Engine.Events.Subscribe(e => places.Add(e.Position.X));
        player.Engine.Failures.Subscribe(failure => Assert.Fail(failure.ToString()));
        player.PlayToEnd(trace.ReadSamples());
        Assert.Equal([46, 47, 48, 49, 50], places);
    }
}
