using Tactus.Cli;

using var input = Console.OpenStandardInput();
using var output = Console.OpenStandardOutput();
return new Tool(input, output, Console.Error).Run(args);
