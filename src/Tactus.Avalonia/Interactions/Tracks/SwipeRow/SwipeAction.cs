using Avalonia.Controls.Metadata;
using Avalonia.Controls.Presenters;
using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>
/// A button behind a <see cref="SwipeRow"/>, by default in the theme's accent. Its content, or else its automation name, labels it in
/// the row's menu.
/// </summary>
[TemplatePart("PART_ContentPresenter", typeof(ContentPresenter))]
public sealed class SwipeAction : Button
{
    static SwipeAction()
    {
        BackgroundProperty.OverrideMetadata<SwipeAction>(
            new StyledPropertyMetadata<IBrush?>(new(ThemeBrush.UnsetAccent), coerce: ThemeBrush.OrAccent));
        PaddingProperty.OverrideDefaultValue<SwipeAction>(new(18, 0));
        IsTabStopProperty.OverrideDefaultValue<SwipeAction>(false);
    }

    /// <summary>Creates one with white text.</summary>
    public SwipeAction()
    {
        SetCurrentValue(ForegroundProperty, Brushes.White);
        DefaultThemes.Provide(this);
        ThemeBrush.Follow(this, BackgroundProperty);
    }

    internal void Invoke() => OnClick();
}
