using Avalonia.Controls.Presenters;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.Media;

namespace Tactus.Avalonia;

/// <summary>A button behind a <see cref="SwipeRow"/>. Its content, or else its automation name, labels it in the row's menu.</summary>
public sealed class SwipeAction : Button
{
    static SwipeAction()
    {
        BackgroundProperty.OverrideDefaultValue<SwipeAction>(TrackControl.Accent);
        PaddingProperty.OverrideDefaultValue<SwipeAction>(new(18, 0));
        IsTabStopProperty.OverrideDefaultValue<SwipeAction>(false);
        TemplateProperty.OverrideDefaultValue<SwipeAction>(new FuncControlTemplate<SwipeAction>(Build));
    }

    /// <summary>Creates one with white text.</summary>
    public SwipeAction() => SetCurrentValue(ForegroundProperty, Brushes.White);

    internal void Invoke() => OnClick();

    private static Border Build(SwipeAction owner, INameScope scope)
    {
        var label = new ContentPresenter
        {
            Name = "PART_ContentPresenter",
            HorizontalAlignment = HorizontalAlignment.Center,
            VerticalAlignment = VerticalAlignment.Center,
            [!ContentPresenter.ContentProperty] = owner[!ContentProperty],
            [!ContentPresenter.ContentTemplateProperty] = owner[!ContentTemplateProperty],
            [!ContentPresenter.PaddingProperty] = owner[!PaddingProperty],
        };
        owner.Changes(IsEffectivelyEnabledProperty).StartWith(owner.IsEffectivelyEnabled)
            .Select(isEnabled => isEnabled ? 1 : 0.45).BindTo(label, OpacityProperty);
        return new Border { Child = label.RegisterInNameScope(scope), [!Border.BackgroundProperty] = owner[!BackgroundProperty] };
    }
}
