using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tactus.Blazor.Tests;

/// <summary>Firefox, over WebDriver BiDi.</summary>
public sealed class Firefox : Driver
{
    private const string Preferences = """
        user_pref("dom.w3c_touch_events.enabled", 1);
        user_pref("network.dns.disabled", true);
        user_pref("network.captive-portal-service.enabled", false);
        user_pref("network.connectivity-service.enabled", false);
        """;

    private readonly ClientWebSocket _socket = new();
    private string? _context;
    private int _calls;

    public override async Task<string> Read(string expression)
    {
        var answer = await Call(
            "script.evaluate", new { expression = $"String({expression})", target = new { context = _context }, awaitPromise = false });
        return (string?)answer["result"]?["value"] ?? throw new InvalidOperationException(answer.ToJsonString());
    }

    public override Task Act(params JsonNode[] sources) => Call("input.performActions", new { context = _context, actions = sources });

    public override ValueTask DisposeAsync()
    {
        _socket.Dispose();
        return base.DisposeAsync();
    }

    protected override async Task Start()
    {
        await File.WriteAllTextAsync(Path.Combine(Home.FullName, "user.js"), Preferences);
        var line = await Launch(
            "firefox-esr",
            ["--headless", "--no-remote", "--profile", Home.FullName, "--remote-debugging-port", "0", "--width=1280", "--height=1024"],
            line => line.Contains("ws://"));
        await _socket.ConnectAsync(new Uri($"{line[line.IndexOf("ws://", StringComparison.Ordinal)..]}/session"), Patience);
        await Call("session.new", new { capabilities = new { } });
        _context = (string?)(await Call("browsingContext.create", new { type = "tab" }))["context"];
    }

    protected override async Task Navigate(string address)
    {
        await Call("input.releaseActions", new { context = _context });
        await Call("browsingContext.navigate", new { context = _context, url = address, wait = "complete" });
    }

    // It has subscribed to no events, so each message is the answer to the last call.
    private async Task<JsonNode> Call(string method, object @params)
    {
        var call = JsonSerializer.SerializeToUtf8Bytes(new { id = ++_calls, method, @params });
        await _socket.SendAsync(call, WebSocketMessageType.Text, endOfMessage: true, Patience);
        using var message = WebSocketStream.CreateReadableMessageStream(_socket);
        var answer = await JsonNode.ParseAsync(message, cancellationToken: Patience);
        return answer!["result"] ?? throw new InvalidOperationException(answer.ToJsonString());
    }
}
