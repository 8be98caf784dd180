using Avalonia.Controls.Templates;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class AsyncGridTests : AppDesk
{
    private readonly List<(TaskCompletionSource<string[,]> Result, CancellationToken Token)> _loads = [];
    private readonly VirtualGrid _grid;

    public AsyncGridTests() => _grid = Show(new VirtualGrid
    {
        Source = new AsyncGridSource<string>(Start, rows: 1, columns: 2),
        CellTemplate = new FuncDataTemplate<object>((value, _) => new TextBlock { Text = (string)value }),
    });

    private string Texts =>
        Joined(_grid.GetVisualDescendants().OfType<TextBlock>().Where(text => text.IsEffectivelyVisible).Select(text => text.Text).Order());

    [AvaloniaFact]
    public void A_tap_on_a_failed_cell_retries_and_an_answer_from_another_thread_is_shown()
    {
        _loads[0].Result.SetException(new IOException("offline"));
        Settle();
        Want(ToolTip.GetTip(Part<Button>(_grid)), "offline");
        Tap(Finger, (150, 20));
        var answer = new Thread(() => _loads[1].Result.SetResult(new[,] { { "a", "b" } }));
        answer.Start();
        answer.Join();
        Want(Texts, "");
        Settle();
        Want(Texts, "ab");
    }

    [AvaloniaFact]
    public void Placeholders_take_the_apps_template_and_leaving_the_window_cancels_their_load()
    {
        _grid.PlaceholderTemplate = new FuncDataTemplate<GridPlaceholder>((_, _) => new TextBlock { Text = "?" });
        Settle();
        Want(Texts, "??");
        Show(Tile());
        Assert.True(Assert.Single(_loads).Token.IsCancellationRequested);
    }

    private Task<string[,]> Start(GridRange block, CancellationToken token)
    {
        _loads.Add((new(), token));
        return _loads[^1].Result.Task;
    }
}
