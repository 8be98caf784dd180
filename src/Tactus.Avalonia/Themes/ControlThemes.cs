using Avalonia.Styling;

namespace Tactus.Avalonia;

/// <summary>The default control themes, to base your own on: <c>BasedOn="{x:Static t:ControlThemes.Sheet}"</c>.</summary>
public static class ControlThemes
{
    /// <summary>The theme of a <see cref="Avalonia.Sheet"/>.</summary>
    public static ControlTheme Sheet => DefaultThemes.Of(typeof(Sheet));

    /// <summary>The theme of a <see cref="Avalonia.Pager"/>.</summary>
    public static ControlTheme Pager => DefaultThemes.Of(typeof(Pager));

    /// <summary>The theme of a <see cref="Avalonia.SwipeRow"/>.</summary>
    public static ControlTheme SwipeRow => DefaultThemes.Of(typeof(SwipeRow));

    /// <summary>The theme of a <see cref="Avalonia.SwipeAction"/>.</summary>
    public static ControlTheme SwipeAction => DefaultThemes.Of(typeof(SwipeAction));

    /// <summary>The theme of a <see cref="Avalonia.PullToRefresh"/>.</summary>
    public static ControlTheme PullToRefresh => DefaultThemes.Of(typeof(PullToRefresh));

    /// <summary>The theme of a <see cref="Avalonia.PlaceholderCell"/>.</summary>
    public static ControlTheme PlaceholderCell => DefaultThemes.Of(typeof(PlaceholderCell));
}
