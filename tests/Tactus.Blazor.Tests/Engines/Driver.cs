using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Tactus.Blazor.Tests;

/// <summary>A browser that Playwright cannot drive as the system installs it. It starts when it is first used.</summary>
public abstract class Driver : IAsyncDisposable
{
    private readonly Stack<Process> _processes = new();
    private Task? _started;

    protected static CancellationToken Patience => new CancellationTokenSource(TimeSpan.FromMinutes(2)).Token;

    /// <summary>The browser's home, so that it touches nothing of the user's.</summary>
    protected DirectoryInfo Home { get; } = Directory.CreateTempSubdirectory("tactus-");

    public async Task Visit(string address)
    {
        await (_started ??= Start());
        await Navigate(address);
    }

    /// <summary>The value of an expression, as text.</summary>
    public abstract Task<string> Read(string expression);

    /// <summary>Performs WebDriver's actions, for some input sources in step.</summary>
    public abstract Task Act(params JsonNode[] sources);

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        while (_processes.TryPop(out var process))
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync(Patience);
            process.Dispose();
        }

        Home.Delete(recursive: true);
    }

    protected abstract Task Start();

    protected abstract Task Navigate(string address);

    /// <summary>Starts a program, and gives the first line that it prints and that is wanted.</summary>
    protected Task<string> Launch(string program, string[] arguments, Func<string, bool> isWanted, string? display = null)
    {
        var line = new TaskCompletionSource<string>();
        var process = Process.Start(new ProcessStartInfo(Programs.FindOrSkip(program), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOME"] = Home.FullName, ["DISPLAY"] = display },
        })!;
        _processes.Push(process);
        process.OutputDataReceived += Hear;
        process.ErrorDataReceived += Hear;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        return line.Task.WaitAsync(Patience);

        void Hear(object sender, DataReceivedEventArgs e) => _ = e.Data is { } text && isWanted(text) && line.TrySetResult(text);
    }
}
