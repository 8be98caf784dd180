using System.Net;
using System.Net.Sockets;

namespace Tactus.Blazor.Tests;

/// <summary>A proxy on loopback in front of the site, which a test can hold up, slow down and cut.</summary>
public sealed class Line : IDisposable
{
    // About one message of input.
    private const int PieceBytes = 400;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly int _sitePort;
    private volatile CancellationTokenSource _up = new();
    private volatile TaskCompletionSource? _hold;

    public Line(Uri site)
    {
        _sitePort = site.Port;
        _listener.Start();
        _ = Accept();
    }

    public string Address => $"http://{_listener.LocalEndpoint}";

    /// <summary>How long everything takes, each way.</summary>
    public TimeSpan Delay { get; init; }

    /// <summary>How long it pauses after each piece that it passes to the site, so that what was sent together arrives apart.</summary>
    public TimeSpan Gap { get; set; }

    /// <summary>Passes nothing on, either way, until it is mended.</summary>
    public void Hold() => _hold ??= new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Drops every connection, and takes no more until it is mended.</summary>
    public void Cut() => _up.Cancel();

    public void Mend()
    {
        (_up, Gap) = (_up.IsCancellationRequested ? new() : _up, TimeSpan.Zero);
        Interlocked.Exchange(ref _hold, null)?.SetResult();
    }

    public void Dispose()
    {
        Cut();
        _listener.Dispose();
    }

    private async Task Accept()
    {
        while (true)
        {
            _ = Join(await _listener.AcceptTcpClientAsync(), _up.Token);
        }
    }

    private async Task Join(TcpClient browser, CancellationToken cut)
    {
        using var near = browser;
        using var far = new TcpClient { NoDelay = near.NoDelay = true };
        await far.ConnectAsync(IPAddress.Loopback, _sitePort, cut);
        await Task.WhenAny(Pass(near, far, () => Gap, cut), Pass(far, near, () => TimeSpan.Zero, cut));
    }

    private async Task Pass(TcpClient from, TcpClient to, Func<TimeSpan> gap, CancellationToken cut)
    {
        var (piece, passed) = (new byte[PieceBytes], Task.CompletedTask);
        while (await from.GetStream().ReadAsync(piece, cut) is > 0 and var length)
        {
            passed = Write(piece[..length], passed, Task.Delay(Delay, cut));
        }

        await passed;

        async Task Write(byte[] bytes, Task earlier, Task due)
        {
            await Task.WhenAll(earlier, due).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            await (_hold?.Task.WaitAsync(cut) ?? Task.CompletedTask);
            await to.GetStream().WriteAsync(bytes, cut);
            await Task.Delay(gap(), cut);
        }
    }
}
