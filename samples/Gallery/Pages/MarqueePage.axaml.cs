using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class MarqueePage : UserControl
{
    public MarqueePage()
    {
        InitializeComponent();

        Files.ItemsSource = Enumerable.Range(1, 10_000).Select(number => $"IMG_{number:00000}.jpg").ToList();
        Files.Marquee();
        Files.On(SelectingItemsControl.SelectionChangedEvent).Subscribe(_ => Tally.Text = $"{Files.Selection.Count:N0} selected");

        var random = new Random(7);
        for (var i = 0; i < 42; i++)
        {
            var size = random.Next(26, 58);
            Shapes.Children.Add(new Border
            {
                Width = size,
                Height = size,
                CornerRadius = new CornerRadius(i % 3 == 0 ? size : 8),
                [Canvas.LeftProperty] = (i % 7 * 80.0) + random.Next(4, 78 - size),
                [Canvas.TopProperty] = (i / 7 * 88.0) + random.Next(10, 86 - size),
            });
        }
    }
}
