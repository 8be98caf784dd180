using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Styling;

namespace Tactus.Avalonia;

/// <summary>The part of a <see cref="Sheet"/> that slides: its surface, its grip and its child.</summary>
internal sealed class SheetPanel : Border
{
    private static readonly IBrush DarkSurface = new ImmutableSolidColorBrush(0xFF23262F);

    private readonly Sheet _sheet;
    private readonly Border _grip = new()
    {
        Background = new ImmutableSolidColorBrush(0x70808098),
        CornerRadius = new(2),
        Margin = new(8),
        HorizontalAlignment = HorizontalAlignment.Center,
        VerticalAlignment = VerticalAlignment.Center,
    };

    public SheetPanel(Sheet sheet)
    {
        (_sheet, Focusable, FocusAdorner, BoxShadow) = (sheet, true, null, BoxShadows.Parse("0 0 24 0 #30000000"));
        Child = new DockPanel { Children = { _grip, new Decorator { [!ChildProperty] = sheet[!Sheet.ChildProperty] } } };
        sheet.ActualThemeVariantChanged += (_, _) => Dress();
        sheet.PropertyChanged += (_, e) =>
        {
            if (e.Property.OwnerType == typeof(Sheet))
            {
                Dress();
            }
        };
        Dress();
    }

    private void Dress()
    {
        var round = _sheet.Rounding;
        Background = _sheet.Background ?? (_sheet.ActualThemeVariant == ThemeVariant.Dark ? DarkSurface : Brushes.White);
        (CornerRadius, var side) = _sheet.Edge switch
        {
            Edge.Left => (new CornerRadius(0, round, round, 0), Dock.Right),
            Edge.Right => (new CornerRadius(round, 0, 0, round), Dock.Left),
            Edge.Top => (new CornerRadius(0, round), Dock.Bottom),
            _ => (new CornerRadius(round, 0), Dock.Top),
        };
        DockPanel.SetDock(_grip, side);
        (_grip.Width, _grip.Height) = side is Dock.Top or Dock.Bottom ? (36, 4) : (4, 36);
        _grip.IsVisible = _sheet.ShowsGrip;
    }
}
