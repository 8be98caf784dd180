using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class GridPage : UserControl
{
    public GridPage()
    {
        DataContext = new Ledger();
        InitializeComponent();

        Plane.Source = GridSource.From((row, column) => new Tile($"{column}, {row}", Shade(row, column)));
        Jump.Clicks().Subscribe(_ => Sheet.Interaction.ScrollTo(Ledger.Rows, 0));

        Sheet.Interaction.Changed.Subscribe(grid => SheetStatus.Text = $"{grid.Cells.Count} cells exist");
        Plane.Interaction.Changed.Subscribe(grid => PlaneStatus.Text = $"{grid.Cells.Count} cells exist");
    }

    private static ImmutableSolidColorBrush Shade(long row, long column) =>
        new(new HslColor(1, 260 + (45 * Math.Sin(row / 3.0)) + (35 * Math.Cos(column / 2.0)), 0.58, 0.5).ToRgb());
}

public sealed record Tile(string Label, IBrush Brush);
