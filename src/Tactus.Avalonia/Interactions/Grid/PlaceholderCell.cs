using Avalonia.Automation;
using Avalonia.Controls.Shapes;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Path = Avalonia.Controls.Shapes.Path;

namespace Tactus.Avalonia;

/// <summary>How a <see cref="GridPlaceholder"/> looks with no template of the app's, in a light theme or a dark one.</summary>
internal static class PlaceholderCell
{
    private static readonly IBrush Grey = new ImmutableSolidColorBrush(0x30808098);
    private static readonly IBrush Red = new ImmutableSolidColorBrush(0xFFD6455D);
    private static readonly IControlTemplate Arrow = new FuncControlTemplate<Button>((_, _) => new Border
    {
        Background = Brushes.Transparent,
        Child = new Path
        {
            Data = Geometry.Parse("M 12.2,10 A 6,6 0 1 1 12.2,4 M 12.6,0.4 V 4.4 H 8.6"),
            Stroke = Red,
            StrokeThickness = 1.5,
            StrokeLineCap = PenLineCap.Round,
            HorizontalAlignment = HorizontalAlignment.Center,
            VerticalAlignment = VerticalAlignment.Center,
        },
    });

    public static IDataTemplate Default { get; } = new FuncDataTemplate<GridPlaceholder>((cell, _) => cell.Error is { } error
        ? RetryButton(cell, error)
        : new Rectangle { Fill = Grey, Height = 10, RadiusX = 5, RadiusY = 5, Margin = new(12, 0) });

    private static Button RetryButton(GridPlaceholder cell, Exception error)
    {
        var button = new Button
        {
            Template = Arrow,
            Focusable = false,
            HorizontalAlignment = HorizontalAlignment.Stretch,
            VerticalAlignment = VerticalAlignment.Stretch,
            [AutomationProperties.NameProperty] = "Retry",
            [ToolTip.TipProperty] = error.Message,
        };
        button.Click += (_, _) => cell.Retry();
        return button;
    }
}
