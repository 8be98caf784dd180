using System.Reactive.Linq;
using R3;
using Tactus.Signals;

namespace Tactus.Benchmarks;

/// <summary>A value through a relay or subject, Where and Select to a subscriber. Every value passes the filter.</summary>
[MemoryDiagnoser]
public class Chain
{
    private const int Values = 1000;

    private readonly Relay<int> _relay = new();
    private readonly System.Reactive.Subjects.Subject<int> _rx = new();
    private readonly Subject<int> _r3 = new();
    private long _sum;

    [GlobalSetup]
    public void SetUp()
    {
        _relay.Where(static value => value >= 0).Select(static value => value * 2).Subscribe(value => _sum += value);
        _rx.Where(static value => value >= 0).Select(static value => value * 2).Subscribe(value => _sum += value);
        _r3.Where(static value => value >= 0).Select(static value => value * 2).Subscribe(value => _sum += value);
    }

    [Benchmark(OperationsPerInvoke = Values)]
    public long Ours()
    {
        for (var value = 0; value < Values; value++)
        {
            _relay.Emit(value);
        }

        return _sum;
    }

    [Benchmark(OperationsPerInvoke = Values, Baseline = true)]
    public long RxNet()
    {
        for (var value = 0; value < Values; value++)
        {
            _rx.OnNext(value);
        }

        return _sum;
    }

    [Benchmark(OperationsPerInvoke = Values)]
    public long R3()
    {
        for (var value = 0; value < Values; value++)
        {
            _r3.OnNext(value);
        }

        return _sum;
    }
}
