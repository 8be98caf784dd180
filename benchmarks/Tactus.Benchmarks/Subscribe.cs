using R3;
using Tactus.Signals;

namespace Tactus.Benchmarks;

/// <summary>One more subscriber comes and goes, beside 10,000 that stay.</summary>
[MemoryDiagnoser]
public class Subscribe
{
    private static readonly Action<int> Handler = static _ => { };

    private readonly Relay<int> _relay = new();
    private readonly Subject<int> _r3 = new();

    [GlobalSetup]
    public void SetUp()
    {
        for (var i = 0; i < 10_000; i++)
        {
            _relay.Subscribe(Handler);
            _r3.Subscribe(Handler);
        }
    }

    [Benchmark]
    public void Ours() => _relay.Subscribe(Handler).Dispose();

    [Benchmark(Baseline = true)]
    public void R3() => _r3.Subscribe(Handler).Dispose();
}
