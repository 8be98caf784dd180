namespace Tactus.Blazor.Tests;

/// <summary>A page with real touch, mouse and keys. Anything that it logs as an error fails the test.</summary>
public abstract class Hands : IAsyncLifetime
{
    private const int FrameMs = 16;

    private readonly List<string> _errors = [];
    private readonly SortedDictionary<int, Vec2> _fingers = [];

    protected IPage Page { get; private set; } = null!;

    protected ICDPSession DevTools { get; private set; } = null!;

    protected virtual bool IsServer => false;

    /// <summary>Whether Blazor's and the browser's own complaints about the connection are expected.</summary>
    protected bool ExpectsLostConnection { get; set; }

    public async ValueTask InitializeAsync()
    {
        Page = await Open();
        DevTools = await Page.Context.NewCDPSessionAsync(Page);
        Page.PageError += OnError;
        Page.Console += OnConsole;
        await Arrive();
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (Page is not null)
        {
            await (_fingers.Count > 0 ? CancelTouches() : Task.CompletedTask);
            await Page.Mouse.UpAsync();
            await Page.Keyboard.UpAsync("Control");
            await Leave();
            Page.PageError -= OnError;
            Page.Console -= OnConsole;
        }

        Assert.Empty(_errors);
    }

    protected static void Near(Vec2 expected, Vec2 actual) => Assert.True((expected - actual).Length <= 0.5, $"{actual} is not {expected}");

    protected abstract Task<IPage> Open();

    protected virtual Task Arrive() => Task.CompletedTask;

    protected virtual Task Leave() => Task.CompletedTask;

    protected Task Wait(int milliseconds) =>
        IsServer ? Page.EvaluateAsync("new Promise(requestAnimationFrame)") : Page.Clock.RunForAsync(milliseconds);

    protected Task Says(string section, string text) => Expect(Page.Locator($"#{section} output")).ToHaveTextAsync(text);

    /// <summary>Scrolls an element into view, and gives its centre.</summary>
    protected async Task<Vec2> Show(string selector)
    {
        await Page.Locator(selector).First.EvaluateAsync("element => element.closest('section').scrollIntoView({ block: 'center' })");
        await Painted();
        return await CentreOf(selector);
    }

    protected async Task<Vec2> CentreOf(string selector) =>
        await Page.Locator(selector).First.BoundingBoxAsync() is { } box ? (box.X + (box.Width / 2), box.Y + (box.Height / 2)) : default;

    /// <summary>Waits for a real frame, in which the browser delivers its scroll events.</summary>
    protected Task Painted() => DevTools.SendAsync("Page.captureScreenshot", new()
    {
        ["clip"] = new { x = 0, y = 0, width = 1, height = 1, scale = 1 },
    });

    /// <summary>Saves what the page shows, if <c>TACTUS_SHOTS</c> names a folder.</summary>
    protected async Task Shot(string name)
    {
        if (Environment.GetEnvironmentVariable("TACTUS_SHOTS") is { } folder)
        {
            var picture = (await DevTools.SendAsync("Page.captureScreenshot"))!.Value.GetProperty("data").GetBytesFromBase64();
            await File.WriteAllBytesAsync(Path.Combine(folder, $"{name}.png"), picture);
        }
    }

    protected Task Down(Vec2 at, int finger = 0)
    {
        _fingers[finger] = at;
        return Touch("touchStart", _fingers);
    }

    protected Task Up(int finger = 0) => Touch("touchEnd", _fingers.Remove(finger, out var at) ? [new(finger, at)] : []);

    protected Task CancelTouches()
    {
        _fingers.Clear();
        return Touch("touchCancel", []);
    }

    /// <summary>Moves the fingers that are down, in their order, each by its distance.</summary>
    protected async Task Move(params Vec2[] distances)
    {
        const int steps = 5;
        for (var step = 0; step < steps; step++)
        {
            _fingers.Keys.Zip(distances).ToList().ForEach(move => _fingers[move.First] += move.Second / steps);
            await Touch("touchMove", _fingers);
        }
    }

    protected async Task Tap(Vec2 at)
    {
        await Down(at);
        await Up();
    }

    /// <summary>Presses with a finger or the mouse, waits, moves, and rests, so that nothing is thrown.</summary>
    protected async Task Drag(PointerKind kind, Vec2 from, Vec2 by, int holdMs = 0)
    {
        if (kind == PointerKind.Touch)
        {
            await Down(from);
            await Wait(holdMs);
            await Move(by);
        }
        else
        {
            await Page.Mouse.MoveAsync((float)from.X, (float)from.Y);
            await Page.Mouse.DownAsync();
            await Page.Mouse.MoveAsync((float)(from.X + by.X), (float)(from.Y + by.Y), new() { Steps = 5 });
        }

        await Wait(100);
    }

    protected Task Release(PointerKind kind) => kind == PointerKind.Touch ? Up() : Page.Mouse.UpAsync();

    protected async Task Press(string keys)
    {
        foreach (var key in keys.Split(' '))
        {
            await Page.Keyboard.PressAsync(key);
            await Wait(FrameMs);
        }
    }

    private void OnError(object? sender, string error) => _errors.Add(error);

    private void OnConsole(object? sender, IConsoleMessage message) =>
        _errors.AddRange(message.Type == "error" && !ExpectsLostConnection ? [message.Text] : []);

    private async Task Touch(string type, IEnumerable<KeyValuePair<int, Vec2>> fingers)
    {
        await DevTools.SendAsync("Input.dispatchTouchEvent", new()
        {
            ["type"] = type,
            ["touchPoints"] = fingers.Select(finger => new { id = finger.Key, x = finger.Value.X, y = finger.Value.Y }).ToList(),
        });
        await (type == "touchMove" ? Painted() : Task.CompletedTask);
        await Wait(FrameMs);
    }
}
