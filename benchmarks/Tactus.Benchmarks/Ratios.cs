using System.Text.Json;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Tactus.Benchmarks;

/// <summary>The short form: each row's <c>Ours</c> against the fastest of its other methods, by median, in this process.</summary>
internal static class Ratios
{
    private static readonly (string Name, Type Benchmark)[] Rows =
    [
        ("move-vs-avalonia", typeof(Move)),
        ("idle-recognizers", typeof(IdleRecognizers)),
        ("chain-vs-best", typeof(Chain)),
        ("subscribe-vs-r3", typeof(Subscribe)),
        ("marquee-scale", typeof(MarqueeScale)),
    ];

    public static int Print()
    {
        var artifacts = Directory.CreateTempSubdirectory("tactus");
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(60)).WithWarmupCount(12).WithIterationCount(15);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .WithArtifactsPath(artifacts.FullName).WithOptions(ConfigOptions.DisableLogFile);
        try
        {
            foreach (var (name, benchmark) in Rows)
            {
                var summary = BenchmarkRunner.Run(benchmark, config);
                if (summary.Reports.Length == 0 || summary.Reports.Any(report => report.ResultStatistics is null))
                {
                    Console.Error.WriteLine($"{name} did not run. Use -c Release. {summary.ValidationErrors.FirstOrDefault()?.Message}");
                    return 1;
                }

                var ours = summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == "Ours");
                var peer = summary.Reports.Except([ours]).MinBy(report => report.ResultStatistics!.Median)!;
                var (time, peerTime) = (ours.ResultStatistics!.Median, peer.ResultStatistics!.Median);
                Console.WriteLine(JsonSerializer.Serialize(new
                {
                    name,
                    ratio = Math.Round(time / peerTime, 3),
                    bytes = Bytes(ours),
                    ns = Math.Round(time, 1),
                    peerNs = Math.Round(peerTime, 1),
                    peerBytes = Bytes(peer),
                }));
            }
        }
        finally
        {
            artifacts.Delete(recursive: true);
        }

        return 0;
    }

    private static long? Bytes(BenchmarkReport report) =>
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase);
}
