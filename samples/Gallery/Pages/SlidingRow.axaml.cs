using Avalonia.Controls;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class SlidingRow : UserControl
{
    private const double ButtonWidth = 90;

    public SlidingRow()
    {
        InitializeComponent();

        // Nothing here mentions the ScrollViewer: it is a contestant by itself.
        var slide = Face.Draggable(axis: Axis.X, inertia: true, snap: Snap.ToPoints((0, 0), (-ButtonWidth, 0)));
        slide.Bounds = () => new Box(-ButtonWidth, 0, Face.Bounds.Width + ButtonWidth, Face.Bounds.Height);
        Face.Gestures().Tap(name: "close").Recognized.Subscribe(_ => slide.MoveTo(Vec2.Zero));
        Archive.Clicks().Select(_ => (Message)DataContext!).Subscribe(message => message.Archive(message));
    }
}
