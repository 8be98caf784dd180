using Avalonia.Controls.Documents;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace Tactus.Avalonia;

/// <summary>
/// A colour of the app's theme, which each theme has under a key of its own. A property takes the colour by coercing its default
/// value, so that any style, control theme or local value wins.
/// </summary>
/// <param name="fallback">Gives the colour under a theme that has none of the keys.</param>
/// <param name="keys">The app's own key, and then those of Semi, FluentAvalonia, Simple and Fluent.</param>
internal sealed class ThemeBrush(Func<Control, IBrush> fallback, params string[] keys)
{
    private static readonly IBrush Violet = new ImmutableSolidColorBrush(0xFF5B50E6);
    private static readonly IBrush Charcoal = new ImmutableSolidColorBrush(0xFF23262F);

    public static ThemeBrush Accent { get; } =
        new(_ => Violet, "TactusAccentBrush", "SemiColorPrimary", "ThemeAccentColor", "SystemAccentColor");

    /// <summary>The colour of what floats above the page. Under an unknown theme, the colour that the text can be read on.</summary>
    public static ThemeBrush Surface { get; } = new(
        control => TextElement.GetForeground(control) is ISolidColorBrush text && text.Color.ToHsl().L > 0.5 ? Charcoal : Brushes.White,
        "TactusSurfaceBrush",
        "SemiColorBackground2",
        "SolidBackgroundFillColorTertiaryBrush",
        "ThemeBackgroundBrush",
        "FlyoutPresenterBackground");

    /// <summary>The default value of a property that follows the accent.</summary>
    public static IBrush UnsetAccent => Violet;

    /// <summary>Coerces a property again whenever the theme, its variant or the resources around a control change.</summary>
    public static void Follow(Control control, AvaloniaProperty property)
    {
        control.AttachedToLogicalTree += (_, _) => control.CoerceValue(property);
        control.ResourcesChanged += (_, _) => control.CoerceValue(property);
        control.ActualThemeVariantChanged += (_, _) => control.CoerceValue(property);
    }

    public static IBrush? OrAccent(AvaloniaObject control, IBrush? value) =>
        ReferenceEquals(value, Violet) ? Accent.At((Control)control) : value;

    public static IBrush? OrSurface(AvaloniaObject control, IBrush? value) => value ?? Surface.At((Control)control);

    private IBrush At(Control control)
    {
        foreach (var key in keys)
        {
            if (control.TryFindResource(key, control.ActualThemeVariant, out var found) && found is IBrush or Color)
            {
                // Simple's accent is translucent, and an action must hide what lies behind it.
                return found is Color colour ? new ImmutableSolidColorBrush(Color.FromRgb(colour.R, colour.G, colour.B)) : (IBrush)found;
            }
        }

        return fallback(control);
    }
}
