using System.Net;
using System.Net.Sockets;
using System.Reactive.Threading.Tasks;
using System.Text;

namespace Tactus.Reactive.Tests;

/// <summary>Against a real socket on loopback, which each test answers by hand.</summary>
public sealed class HttpTests : IDisposable
{
    private readonly TcpListener _server = new(IPAddress.Loopback, 0);
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly CancellationTokenSource _giveUp = new(TimeSpan.FromMinutes(1));
    private readonly Uri _address;

    public HttpTests()
    {
        _server.Start();
        _address = new Uri($"http://{_server.LocalEndpoint}/");
    }

    public void Dispose()
    {
        _client.Dispose();
        _server.Dispose();
        _giveUp.Dispose();
    }

    [Fact]
    public async Task Each_subscription_sends_its_own_request()
    {
        var request = _client.GetStringAsSingle(_address);
        var both = request.Concat(request).ToArray().ToTask();

        await Answer(200, "one");
        await Answer(200, "two");

        Assert.Equal(["one", "two"], await both);
    }

    [Fact]
    public async Task A_failure_status_is_an_error_that_carries_it()
    {
        var response = Send().ToTask();

        await Answer(404, "");

        Assert.Equal(HttpStatusCode.NotFound, (await Assert.ThrowsAsync<HttpRequestException>(() => response)).StatusCode);
    }

    [Fact]
    public async Task Retry_with_backoff_outlasts_a_busy_server()
    {
        var waits = new List<int>();
        var backoff = Backoff.Custom(attempt =>
        {
            waits.Add(attempt);
            return TimeSpan.FromTicks(attempt);
        });
        var response = Send().RetryWithBackoff(backoff, maxAttempts: 3).ToTask();

        await Answer(503, "");
        await Answer(503, "");
        await Answer(200, "at last");

        using var last = await response;
        Assert.Equal("at last", await last.Content.ReadAsStringAsync(_giveUp.Token));
        Assert.Equal([1, 2], waits);
    }

    [Fact]
    public async Task Disposal_aborts_the_request()
    {
        var subscription = Send().Subscribe();
        using var connection = await Accept();

        subscription.Dispose();

        Assert.Equal(0, await connection.GetStream().ReadAsync(new byte[1], _giveUp.Token));
    }

    [Fact]
    public async Task Requests_are_held_while_offline_and_sent_on_resume()
    {
        var (online, sent) = (new Variable<bool>(false), 0);
        var answers = Observable.Range(0, 2).Concat(Observable.Never<int>())
            .PausableBuffered(online, limit: null)
            .Select(_ => _client.GetStringAsSingle(_address))
            .Do(_ => sent++)
            .Concat()
            .Take(2).ToArray().ToTask();
        Assert.Equal(0, sent);

        online.Value = true;
        await Answer(200, "one");
        await Answer(200, "two");

        Assert.Equal(["one", "two"], await answers);
    }

    private Single<HttpResponseMessage> Send() => _client.SendAsSingle(() => new HttpRequestMessage(HttpMethod.Get, _address));

    private async Task<TcpClient> Accept()
    {
        var connection = await _server.AcceptTcpClientAsync(_giveUp.Token);
        using var request = new StreamReader(connection.GetStream(), leaveOpen: true);
        while (await request.ReadLineAsync(_giveUp.Token) is { Length: > 0 })
        {
            // The headers end with an empty line.
        }

        return connection;
    }

    private async Task Answer(int status, string body)
    {
        using var connection = await Accept();
        var response = $"HTTP/1.1 {status} Status\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n{body}";
        await connection.GetStream().WriteAsync(Encoding.ASCII.GetBytes(response), _giveUp.Token);
    }
}
