using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Tactus.Scenarios;

namespace Tactus.Blazor.Tests.Suite;

/// <summary>The one page that all scenarios share. The page is opened anew only after something on it has gone wrong.</summary>
public sealed class BoardPage(Site site) : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly ConcurrentQueue<string> _errors = [];
    private IPage? _page;

    internal bool IsOpen => _page is not null;

    internal IPage Page => _page!;

    internal ICDPSession DevTools { get; private set; } = null!;

    internal Board Board { get; private set; } = null!;

    public async ValueTask DisposeAsync()
    {
        await (_page?.CloseAsync() ?? Task.CompletedTask);
        _page = null;
    }

    internal async Task Open()
    {
        if (IsOpen)
        {
            return;
        }

        var page = await site.NewPage(scale: 1);
        _errors.Clear();
        page.PageError += (_, error) => _errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                _errors.Enqueue(message.Text);
            }
        };
        await page.SetViewportSizeAsync((int)PageSpec.Size.X, (int)PageSpec.Size.Y);
        await page.GotoAsync("/server?scene=Board");
        Board = await site.Boards.Reader.ReadAsync(TestContext.Current.CancellationToken).AsTask().WaitAsync(Patience);
        (_page, DevTools) = (page, await page.Context.NewCDPSessionAsync(page));
    }

    /// <summary>Calls a function of <c>board.js</c>, and fails if the page or a component has reported an error by its end.</summary>
    internal async Task<string?> Call(string function, params object[] arguments)
    {
        try
        {
            var result = await Page.EvaluateAsync<string?>(
                $"async all => (await import('/board.js')).{function}(...all)", arguments).WaitAsync(Patience);
            if (Board.Fault is { } fault)
            {
                ExceptionDispatchInfo.Throw(fault);
            }

            Assert.Empty(_errors);
            return result;
        }
        catch
        {
            await DisposeAsync();
            throw;
        }
    }
}
