using Tactus.Traces;

namespace Tactus.Tests.Traces;

public class ChainRecordingTests : Nest
{
    [Fact]
    public void A_replay_repeats_the_hand_overs_of_a_drag()
    {
        Sheet(at: 1);
        List(scrolled: 50);
        var (_, handOvers) = Replay(() => Drag((300, 100), (300, 300)));
        Assert.NotEmpty(HandOvers);
        Assert.Equal(HandOvers.Select(handOver => handOver.ToString()), handOvers);
    }

    [Fact]
    public void A_replay_gives_a_drag_to_whoever_had_it_as_the_other_could_go_no_further()
    {
        Inner().Pan(name: "outer");
        Photo();
        var (failures, _) = Replay(() => Drag((300, 300), (100, 300)));
        Assert.Contains(failures, failure => failure.EndsWith("what it moves can go no further left", StringComparison.Ordinal));
        Assert.DoesNotContain(failures, failure => failure.StartsWith("outer", StringComparison.Ordinal));
    }

    private (List<string> Failures, List<string> HandOvers) Replay(Action touch)
    {
        using var stream = new MemoryStream();
        using (new TraceRecorder(Engine, stream))
        {
            touch();
        }

        stream.Position = 0;
        var trace = new TraceReader(stream, "chain.jsonl");
        var (player, failures, handOvers) = (new TracePlayer(trace.Scene), new List<string>(), new List<string>());
        player.Engine.Failures.Subscribe(failure => failures.Add(failure.ToString()));
        player.Engine.HandOvers.Subscribe(handOver => handOvers.Add(handOver.ToString()));
        player.PlayToEnd(trace.ReadSamples());
        return (failures, handOvers);
    }
}
