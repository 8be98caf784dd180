using Microsoft.JSInterop;

namespace Tactus.Blazor;

/// <summary>The connection to the script, which lasts while any area is on the page. Commands go out in batches.</summary>
internal sealed class BrowserLink : IAsyncDisposable
{
    private const string Script = "./_content/Tactus.Blazor/tactus.js";

    private readonly DotNetObjectReference<Inbox> _inbox;

    // Null if the script could not be started.
    private readonly Task<IJSObjectReference?> _session;
    private readonly Action _flushSoon;
    private readonly OrderedDictionary<object, string> _commands = [];
    private readonly List<ElementReference> _owners = [];

    public BrowserLink(IJSRuntime js, Inbox inbox, Action flushSoon, Action<string> warn)
    {
        (_inbox, _flushSoon) = (DotNetObjectReference.Create(inbox), flushSoon);
        _session = Connect(js, warn);
    }

    /// <summary>Queues an element's arrival, so that all those of one render are there before any is measured.</summary>
    public async Task Attach(int id, ElementReference owner, bool isPart)
    {
        Post(Json.List("attach", 0, id, _owners.Count, isPart).ToJsonString());
        _owners.Add(owner);
        await UnlessGone(() => _session);
        _flushSoon();
    }

    /// <summary>Queues a command, in place of any with the same key.</summary>
    public void Post(string command, string? key = null)
    {
        _commands.Remove(key ?? string.Empty);
        _commands.Add(key ?? new object(), command);
        _flushSoon();
    }

    public Task Flush()
    {
        if (_commands.Count == 0 || !_session.IsCompletedSuccessfully)
        {
            return Task.CompletedTask;
        }

        object[] batch = [$"[{string.Join(',', _commands.Values)}]", _owners.Cast<object>().ToArray()];
        _commands.Clear();
        _owners.Clear();
        return _session.Result is { } session ? UnlessGone(async () => await session.InvokeVoidAsync("apply", batch)) : Task.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        await UnlessGone(async () =>
        {
            await using var session = await _session;
            await (session?.InvokeVoidAsync("dispose") ?? default);
        });
        _inbox.Dispose();
    }

    private static async Task UnlessGone(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception exception) when (exception is JSDisconnectedException or OperationCanceledException or ObjectDisposedException)
        {
            // The page has closed, or will ask for everything again when it is back.
        }
    }

    private async Task<IJSObjectReference?> Connect(IJSRuntime js, Action<string> warn)
    {
        try
        {
            await using var module = await js.InvokeAsync<IJSObjectReference>("import", Script);
            return await module.InvokeAsync<IJSObjectReference>("connect", _inbox, GestureHost.IsFar);
        }
        catch (JSException exception)
        {
            // A browser that is too old for the script loses its gestures, and keeps the rest of the app.
            warn($"Tactus's script could not be started, so this page has no gestures: {exception.Message}");
            return null;
        }
    }
}
