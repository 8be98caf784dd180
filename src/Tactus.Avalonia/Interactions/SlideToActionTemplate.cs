using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using Path = Avalonia.Controls.Shapes.Path;

namespace Tactus.Avalonia;

/// <summary>The look of a <see cref="SlideToAction"/> that no theme has given another, so that an app includes no styles.</summary>
internal static class SlideToActionTemplate
{
    private const string Chevron = "M0,0 L7,7 L0,14";
    private const string Tick = "M0,7 L5,12 L16,0";

    public static IControlTemplate Default { get; } = new FuncControlTemplate<SlideToAction>(Build);

    private static Border Build(SlideToAction owner, INameScope scope)
    {
        var fill = new Border
        {
            Name = "PART_Fill",
            HorizontalAlignment = HorizontalAlignment.Left,
            [!Border.BackgroundProperty] = owner[!SlideToAction.FillProperty],
            [!Border.CornerRadiusProperty] = owner[!TemplatedControl.CornerRadiusProperty],
        };
        var label = new ContentPresenter
        {
            Name = "PART_ContentPresenter",
            [!ContentPresenter.ContentProperty] = owner[!ContentControl.ContentProperty],
            [!ContentPresenter.ContentTemplateProperty] = owner[!ContentControl.ContentTemplateProperty],
        };
        var labelHolder = new Decorator
        {
            Name = "PART_Label",
            Margin = new Thickness(64, 0),
            HorizontalAlignment = HorizontalAlignment.Center,
            VerticalAlignment = VerticalAlignment.Center,
            Child = label.RegisterInNameScope(scope),
        };
        var handle = new Border
        {
            Name = "PART_Handle",
            Width = 48,
            MinHeight = 48,
            Margin = new Thickness(4),
            HorizontalAlignment = HorizontalAlignment.Left,
            Background = Brushes.White,
            Child = BuildGlyph(owner),
            [!Border.CornerRadiusProperty] = owner[!TemplatedControl.CornerRadiusProperty],
        };
        var track = new Panel
        {
            Name = "PART_Track",
            Children = { fill.RegisterInNameScope(scope), labelHolder.RegisterInNameScope(scope), handle.RegisterInNameScope(scope) },
        };
        owner.Changes(InputElement.IsEffectivelyEnabledProperty).StartWith(owner.IsEffectivelyEnabled)
            .Select(isEnabled => isEnabled ? 1 : 0.45).BindTo(track, Visual.OpacityProperty);
        return new Border
        {
            Child = track.RegisterInNameScope(scope),
            [!Border.BackgroundProperty] = owner[!TemplatedControl.BackgroundProperty],
            [!Border.BorderBrushProperty] = owner[!TemplatedControl.BorderBrushProperty],
            [!Border.BorderThicknessProperty] = owner[!TemplatedControl.BorderThicknessProperty],
            [!Border.CornerRadiusProperty] = owner[!TemplatedControl.CornerRadiusProperty],
        };
    }

    private static Path BuildGlyph(SlideToAction owner)
    {
        var glyph = new Path
        {
            StrokeThickness = 2.5,
            StrokeLineCap = PenLineCap.Round,
            StrokeJoin = PenLineJoin.Round,
            HorizontalAlignment = HorizontalAlignment.Center,
            VerticalAlignment = VerticalAlignment.Center,
            [!Path.StrokeProperty] = owner[!SlideToAction.FillProperty],
        };
        owner.Interaction.IsCompleted.Subscribe(isCompleted => glyph.Data = Geometry.Parse(isCompleted ? Tick : Chevron));
        return glyph;
    }
}
