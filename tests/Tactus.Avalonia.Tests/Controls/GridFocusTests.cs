using Avalonia.Controls.Templates;
using Avalonia.Data;

namespace Tactus.Avalonia.Tests;

public class GridFocusTests : AppDesk
{
    private TextBox Focused => (TextBox)Window.FocusManager!.GetFocusedElement()!;

    [AvaloniaFact]
    public void The_focused_cell_keeps_its_item_out_of_view_and_Tab_goes_on_from_there()
    {
        Editors();
        Tap(Mouse, (50, 60));
        Mouse.Scroll((500, 300), (0, -2000));
        Rest();
        Want(Focused.Text, "1 0");
        Press(PhysicalKey.Tab);
        Rest();
        Want(Focused.Text, "1 1");
        Assert.InRange(Shown(Focused).Y, 0, 560);
    }

    [AvaloniaFact]
    public void Tab_goes_row_by_row_after_scrolling_down_and_back()
    {
        Editors();
        foreach (var by in new[] { -2000, 730, -170 })
        {
            Mouse.Scroll((500, 300), (0, by));
            Rest();
        }

        Tap(Mouse, (50, 20));
        var seen = Enumerable.Range(0, 4).Select(_ =>
        {
            Press(PhysicalKey.Tab);
            return Focused.Text;
        });
        Assert.Equal(["36 1", "37 0", "37 1", "38 0"], seen.ToList());
    }

    [AvaloniaFact]
    public void The_grid_takes_the_focus_from_a_cell_whose_source_has_gone()
    {
        var grid = Editors();
        Tap(Mouse, (50, 20));
        grid.Source = GridSource.From((_, _) => "other", 10, 2);
        Assert.True(grid.IsFocused);
    }

    private VirtualGrid Editors() => Show(new VirtualGrid
    {
        Source = GridSource.From((row, column) => $"{row} {column}", 200, 2),
        CellTemplate = new FuncDataTemplate<string>(
            (_, _) => new TextBox { [!TextBox.TextProperty] = new Binding { Mode = BindingMode.OneWay } }, true),
    });
}
