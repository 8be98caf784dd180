using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class PhotosPage : UserControl
{
    private int _top;

    public PhotosPage()
    {
        InitializeComponent();
        AddPhoto(hue: 255, new ViewTransform((30, 70), 1, -7));
        AddPhoto(hue: 12, new ViewTransform((300, 130), 1, 5));
        AddPhoto(hue: 195, new ViewTransform((110, 350), 1, 3));
    }

    private void AddPhoto(double hue, ViewTransform place)
    {
        var wobble = new RotateTransform();
        var print = new Border
        {
            Padding = new Thickness(8, 8, 8, 26),
            Background = Brushes.White,
            CornerRadius = new CornerRadius(4),
            BoxShadow = BoxShadows.Parse("0 6 22 0 #44000000"),
            RenderTransform = wobble,
            Child = new Landscape { Hue = hue, Width = 230, Height = 160 },
        };
        var photo = new Decorator { Name = "Photo", Child = print };
        Table.Children.Add(photo);

        var view = photo.PanZoom(minScale: 0.5, maxScale: 3, isBounded: true);
        (view.DoubleTapScale, view.Inertia) = (null, new Decay { Rate = 0.994 });
        photo.Loaded += (_, _) => view.MoveTo(place, animate: false);
        photo.Gestures().Press(name: "raise").Began.Subscribe(_ => photo.ZIndex = ++_top);

        var giggle = new MovingValue(photo.Frames()) { Spring = new Spring { Response = TimeSpan.FromSeconds(0.2), DampingRatio = 0.15 } };
        giggle.Current.BindTo(wobble, RotateTransform.AngleProperty);
        photo.Gestures().Tickle(name: "tickle").SimultaneousWith(view.Transform)
            .Recognized.Subscribe(_ => giggle.SpringTo(0, velocity: 400));
    }
}
