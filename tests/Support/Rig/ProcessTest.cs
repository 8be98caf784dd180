using System.Diagnostics;

namespace Tactus.TestSupport;

/// <summary>A test that runs programs in a folder of its own, and ends them all after it.</summary>
public abstract class ProcessTest : IDisposable
{
    private readonly List<Process> _started = [];
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(3));

    protected DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("tactus");

    protected CancellationToken Patience => _patience.Token;

    protected string? Display { get; set; }

    protected int Scale { get; set; } = 1;

    public void Dispose()
    {
        Release();
        foreach (var process in Enumerable.Reverse(_started))
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }

        _patience.Dispose();
        Folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Lets go of what talks to the programs, before they end.</summary>
    protected virtual void Release()
    {
    }

    protected static string Built(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    protected Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DISPLAY"] = Display;
        start.Environment["AVALONIA_GLOBAL_SCALE_FACTOR"] = $"{Scale}";
        _started.Add(Process.Start(start)!);
        return _started[^1];
    }

    protected async Task<(int Status, string Output, string Error)> Run(string program, params string[] arguments)
    {
        var process = Start(program, arguments);
        var texts = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(Patience), process.StandardError.ReadToEndAsync(Patience));
        await process.WaitForExitAsync(Patience);
        return (process.ExitCode, texts[0], texts[1]);
    }
}
