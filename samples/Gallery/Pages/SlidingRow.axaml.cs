using Avalonia.Controls;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class SlidingRow : UserControl
{
    private const double OpenX = -90;

    public SlidingRow()
    {
        InitializeComponent();
        var offset = new TranslateTransform();
        Face.RenderTransform = offset;

        // Nothing here mentions the ScrollViewer: it is a contestant by itself.
        var slide = Face.Gestures().Pan(Axis.X, name: "slide");
        slide.Began.Merge(slide.Changed).Subscribe(e => offset.X = Math.Clamp(offset.X + e.TranslationStep.X, OpenX, 0));
        slide.Ended.Subscribe(_ => offset.X = offset.X < OpenX / 2 ? OpenX : 0);
        slide.Cancelled.Merge(Face.Gestures().Tap(name: "close").Recognized).Subscribe(_ => offset.X = 0);
        Archive.Clicks().Select(_ => (Message)DataContext!).Subscribe(message => message.Archive(message));
    }
}
