using Avalonia.Controls;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class ShapesPage : UserControl
{
    private readonly ShapeSet _shapes = new();

    public ShapesPage()
    {
        InitializeComponent();
        _shapes.Teach("circle", Polygon(corners: 32, skip: 1));
        _shapes.Teach("star", Polygon(corners: 5, skip: 2));
        _shapes.Teach("check", [(0, 60), (30, 100), (100, 0)]);
        Examples.ItemsSource = _shapes.Examples.ToList();

        var draw = Paper.Gestures().Shape(_shapes, name: "draw");
        Teach.IsCheckedChanged += (_, _) =>
        {
            draw.IsTeaching = Teach.IsChecked == true;
            Show(draw.IsTeaching ? "Draw it once" : "Draw one of the shapes", "It may have several strokes.");
        };
        draw.InkChanged.Subscribe(ink => Ink.Strokes = [.. ink]);
        draw.Failed.Subscribe(failure => Show("None of these", failure.ToString()));
        draw.Recognized.Select(e => e.Shape!).Subscribe(shape =>
        {
            if (draw.IsTeaching)
            {
                Learn(shape);
            }
            else
            {
                var others = string.Join(", ", shape.RunnersUp.Select(other => $"{other.Name} {other.Score:0.00}"));
                Show($"{shape.Name} {shape.Score:0.00}", $"Then {others}.", shape);
            }
        });
    }

    private static IEnumerable<Vec2> Polygon(int corners, int skip) =>
        from corner in Enumerable.Range(0, corners + 1)
        let halfTurns = 2.0 * corner * skip / corners
        select new Vec2(double.SinPi(halfTurns), -double.CosPi(halfTurns));

    private void Learn(ShapeMatch drawn)
    {
        var name = string.IsNullOrWhiteSpace(NewName.Text) ? "mine" : NewName.Text;
        var clash = _shapes.Teach(new ShapeExample(name, drawn.Strokes)
        {
            DirectionMatters = DirectionMatters.IsChecked == true,
            IgnoresRotation = IgnoresRotation.IsChecked == true,
        });
        (Examples.ItemsSource, Teach.IsChecked) = (_shapes.Examples.ToList(), false);
        Show($"Learned {name}", clash?.ToString() ?? "Now draw it again.", drawn);
    }

    private void Show(string verdict, string detail, ShapeMatch? drawn = null) =>
        (Verdict.Text, Detail.Text, Last.Strokes) = (verdict, detail, drawn?.Strokes);
}
