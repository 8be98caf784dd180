using BenchmarkDotNet.Running;
using Tactus.Benchmarks;

if (args is ["--ratios"])
{
    Ratios.Print();
}
else
{
    BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
}
