using System.Diagnostics;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;

namespace Tactus.Benchmarks;

/// <summary>
/// The short form: each row's <c>Ours</c> against the fastest of its other methods. They take turns in slices of a few
/// milliseconds, since on a shared machine the speed drifts by more within seconds than the ratios differ.
/// </summary>
internal static class Ratios
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Measuring = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(4);

    private static readonly (string Name, Type Benchmark)[] Rows =
    [
        ("transform-vs-avalonia", typeof(Transform)),
        ("move-vs-avalonia", typeof(Move)),
        ("adapter-move", typeof(Adapter)),
        ("rivals-scale", typeof(RivalsScale)),
        ("sort-scale", typeof(SortScale)),
        ("sort-step-scale", typeof(SortStepScale)),
        ("shape-vs-p", typeof(ShapeMatching)),
        ("idle-recognizers", typeof(IdleRecognizers)),
        ("chain-vs-best", typeof(Chain)),
        ("subscribe-vs-r3", typeof(Subscribe)),
        ("marquee-scale", typeof(MarqueeScale)),
    ];

    public static void Print(string[] names)
    {
        if (typeof(GestureEngine).Assembly.GetCustomAttribute<DebuggableAttribute>()?.IsJITOptimizerDisabled == true)
        {
            Console.Error.WriteLine("Tactus is not optimized in this build, so these ratios mean nothing. Use -c Release.");
        }

        foreach (var (name, benchmark) in Rows.Where(row => names.Length == 0 || names.Contains(row.Name)))
        {
            var runners = benchmark.GetMethods().Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
                .OrderBy(method => method.Name != "Ours").Select(method => new Runner(method)).ToList();
            TakeTurns(runners, WarmUp);
            TakeTurns(runners, Measuring);
            var (ours, peer) = (runners[0], runners.Skip(1).MinBy(runner => Median(runner.Nanoseconds))!);
            Console.WriteLine(JsonSerializer.Serialize(new
            {
                name,
                ratio = Math.Round(Median(ours.Nanoseconds.Zip(peer.Nanoseconds, (own, other) => own / other)), 3),
                bytes = ours.Bytes,
                ns = Math.Round(Median(ours.Nanoseconds), 1),
                peerNs = Math.Round(Median(peer.Nanoseconds), 1),
                peerBytes = peer.Bytes,
            }));
        }
    }

    private static void TakeTurns(List<Runner> runners, TimeSpan duration)
    {
        runners.ForEach(runner => runner.Nanoseconds.Clear());
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration;)
        {
            runners.ForEach(runner => runner.RunSlice());
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    /// <summary>One benchmark method, on an instance of its own that is set up as BenchmarkDotNet would.</summary>
    private sealed class Runner
    {
        private readonly Action _call;
        private readonly int _operationsPerCall;
        private int _calls = 1;

        public Runner(MethodInfo method)
        {
            var instance = Activator.CreateInstance(method.ReflectedType!);
            method.ReflectedType!.GetMethods()
                .Single(other => other.GetCustomAttribute<GlobalSetupAttribute>()?.Targets is { } targets
                    && (targets.Length == 0 || targets.Contains(method.Name)))
                .Invoke(instance, null);
            _call = Expression.Lambda<Action>(Expression.Call(Expression.Constant(instance), method)).Compile();
            _operationsPerCall = method.GetCustomAttribute<BenchmarkAttribute>()!.OperationsPerInvoke;
        }

        /// <summary>For one operation, in each slice.</summary>
        public List<double> Nanoseconds { get; } = [];

        /// <summary>For one operation, in the last slice, rounded up.</summary>
        public long Bytes { get; private set; }

        public void RunSlice()
        {
            var (allocated, start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            for (var i = 0; i < _calls; i++)
            {
                _call();
            }

            var (elapsed, operations) = (Stopwatch.GetElapsedTime(start), (double)_calls * _operationsPerCall);
            Bytes = (long)Math.Ceiling((GC.GetAllocatedBytesForCurrentThread() - allocated) / operations);
            Nanoseconds.Add(elapsed.TotalNanoseconds / operations);
            _calls *= elapsed < Slice / 2 ? 2 : 1;
        }
    }
}
