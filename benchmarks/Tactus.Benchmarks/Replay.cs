using Tactus.Traces;

namespace Tactus.Benchmarks;

/// <summary>
/// A trace of a million samples, in two-finger gestures, from its bytes through the default scene. Times are for one sample.
/// </summary>
[MemoryDiagnoser]
public class Replay
{
    private const int Samples = 1_000_000;
    private const int FramesPerGesture = 250;

    private byte[] _trace = [];

    [GlobalSetup]
    public void SetUp()
    {
        using var file = new MemoryStream();
        using (var writer = new TraceWriter(file))
        {
            for (var frame = 0; frame < Samples / 2; frame++)
            {
                var (step, time) = (frame % FramesPerGesture, TwoFingers.FrameTime * frame);
                var phase = step == 0 ? PointerPhase.Down : step < FramesPerGesture - 1 ? PointerPhase.Move : PointerPhase.Up;
                writer.Write(new TraceSample(new PointerSample(time, phase, 1, TwoFingers.Path[step].One)));
                writer.Write(new TraceSample(new PointerSample(time, phase, 2, TwoFingers.Path[step].Other)));
            }
        }

        _trace = file.ToArray();
    }

    [Benchmark(OperationsPerInvoke = Samples)]
    public int ReadAndPlay()
    {
        var reader = new TraceReader(new MemoryStream(_trace), "trace");
        var (player, events) = (new TracePlayer(reader.Scene), 0);
        player.Engine.Events.Subscribe(_ => events++);
        player.PlayToEnd(reader.ReadSamples());
        return events;
    }
}
