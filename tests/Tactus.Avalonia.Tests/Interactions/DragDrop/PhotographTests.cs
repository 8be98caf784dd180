namespace Tactus.Avalonia.Tests;

public class PhotographTests : Desk
{
    [AvaloniaFact]
    public void A_row_that_was_restyled_in_the_same_frame_is_laid_out_before_it_is_drawn()
    {
        var label = new Probe();
        var row = Put(Tile(child: label), width: 200, height: 40);
        label.Widths.Clear();
        label.Width = 50;
        using var picture = Photograph.Take(row, row.BoundsIn(Window), Window);
        Assert.Equal([50], label.Widths);
    }

    private sealed class Probe : Control
    {
        public List<double> Widths { get; } = [];

        public override void Render(DrawingContext context) => Widths.Add(Bounds.Width);
    }
}
