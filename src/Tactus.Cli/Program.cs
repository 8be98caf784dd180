using Tactus.Cli;
using Tactus.Cli.Output;

using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
var useColour = Terminal.WantsColour(!Console.IsOutputRedirected, Environment.GetEnvironmentVariable);
return new Tool(input, output, Console.Error, useColour) { IsOutputAbandoned = StandardOutput.IsAbandoned }.Run(args);
