using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tactus.Blazor.Tests;

/// <summary>WebKitGTK on a screen of its own, over classic WebDriver. It cannot be given touches.</summary>
public sealed class WebKit : Driver
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });
    private string _session = string.Empty;

    public override async Task<string> Read(string expression) =>
        (string)(await Call("/execute/sync", new { script = $"return String({expression})", args = Array.Empty<int>() }))!;

    public override Task Act(params JsonNode[] sources) => Call("/actions", new { actions = sources });

    public override ValueTask DisposeAsync()
    {
        _http.Dispose();
        return base.DisposeAsync();
    }

    protected override async Task Start()
    {
        Programs.FindOrSkip("WebKitWebDriver");
        var screen = await Launch("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"], IsNumber);
        var port = FreePort();
        _ = Launch("WebKitWebDriver", [$"--port={port}", "--host=127.0.0.1"], _ => true, $":{screen}");
        _session = $"http://127.0.0.1:{port}";

        // It does not say when it listens.
        for (var patience = Patience; await Record.ExceptionAsync(() => _http.GetAsync($"{_session}/status", patience)) is not null;)
        {
            await Task.Delay(100, patience);
        }

        _session += $"/session/{(await Call("/session", new { capabilities = new { } }))!["sessionId"]}";
        await Call("/window/rect", new { width = 1280, height = 1024 });

        static bool IsNumber(string line) => int.TryParse(line, out _);
    }

    protected override async Task Navigate(string address)
    {
        await _http.DeleteAsync($"{_session}/actions", Patience);
        await Call("/url", new { url = address });
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task<JsonNode?> Call(string path, object body)
    {
        using var answer = await _http.PostAsync(_session + path, new StringContent(JsonSerializer.Serialize(body)), Patience);
        var text = await answer.Content.ReadAsStringAsync(Patience);
        return answer.IsSuccessStatusCode ? JsonNode.Parse(text)!["value"] : throw new InvalidOperationException(text);
    }
}
