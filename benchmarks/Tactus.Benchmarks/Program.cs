using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Tactus.Benchmarks;

if (args is ["--ratios", .. var names])
{
    Ratios.Print(names);
}
else if (args is ["--frames"])
{
    NodeEditorFrames.Print();
}
else
{
    // On a noisy machine the default of up to a hundred iterations takes long, and settles nothing.
    var config = DefaultConfig.Instance.AddJob(Job.Default.WithWarmupCount(4).WithIterationCount(12).AsDefault());
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args, config);
}
