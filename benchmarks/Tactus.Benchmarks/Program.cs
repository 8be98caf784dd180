using BenchmarkDotNet.Running;
using Tactus.Benchmarks;

if (args is ["--ratios"])
{
    return Ratios.Print();
}

BenchmarkSwitcher.FromAssembly(typeof(Ratios).Assembly).Run(args);
return 0;
