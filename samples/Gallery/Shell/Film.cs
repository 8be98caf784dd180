using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Shapes;
using Avalonia.Media;
using Avalonia.VisualTree;
using Tactus;
using Tactus.Avalonia;
using Tactus.Testing;
using Path = System.IO.Path;

namespace Gallery.Shell;

/// <summary>Renders the frames of the README's animation: a finger on a board, a photo viewer and a mail page.</summary>
internal sealed class Film
{
    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(50);

    private readonly MainWindow _window = new();
    private readonly Ellipse _tip = new() { Width = 44, Height = 44, Fill = Brush.Parse("#50202040"), Stroke = Brushes.White };
    private readonly DirectoryInfo _folder;
    private readonly Hand _hand;
    private int _frames;

    private Film(DirectoryInfo folder)
    {
        var host = GestureHost.For(_window);
        (_folder, _hand) = (folder, new Hand(host.Engine));
        (host.Clock, _tip.StrokeThickness, _tip.IsHitTestVisible, _tip.IsVisible) = (_hand.Clock, 3, false, false);
        _window.Show();
        OverlayLayer.GetOverlayLayer(_window)!.Children.Add(_tip);
        _tip.ZIndex = int.MaxValue;
    }

    public static int Save(DirectoryInfo folder)
    {
        Screenshots.StartHeadless(folder);
        new Film(folder).Play();
        return 0;
    }

    private void Play()
    {
        Open("board");
        Stroke(CentreOf("Card", 1), holdFrames: 11, (300, 60), (310, 130));

        Open("viewer");
        _hand.Tap(CentreOf("Photos") + (200, 0), taps: 2);
        Wait(10);
        Stroke(CentreOf("Photos") + (380, 0), holdFrames: 0, (-250, 0), (-790, 0));
        Stroke(CentreOf("Photos") - (0, 200), holdFrames: 0, (0, 400));

        Open("mail");
        Stroke(CentreOf("Letter"), holdFrames: 0, (0, -200));
        Stroke(CentreOf("Letter", 2) + (120, 0), holdFrames: 0, (-150, 0), (-330, 0));
    }

    private void Open(string pageId)
    {
        _window.Open(Page.All.Single(page => page.Id == pageId));
        Wait(6);
    }

    /// <summary>Presses, goes to each offset from there in turn, and lifts.</summary>
    private void Stroke(Vec2 from, int holdFrames, params Vec2[] offsets)
    {
        const int FramesPerLeg = 10;
        var finger = _hand.Down(from);
        ShowTip(from);
        Wait(holdFrames);
        foreach (var (start, end) in offsets.Prepend(Vec2.Zero).Zip(offsets))
        {
            for (var frame = 1; frame <= FramesPerLeg; frame++)
            {
                ShowTip(finger.MoveTo(from + start + ((end - start) * frame / FramesPerLeg), FrameTime).Position);
                Shoot();
            }
        }

        Wait(2);
        finger.Up();
        _tip.IsVisible = false;
        Wait(12);
    }

    private void ShowTip(Vec2 at) => (_tip.IsVisible, _tip.Margin) = (true, new Thickness(at.X - 22, at.Y - 22, 0, 0));

    private void Wait(int frames)
    {
        for (var i = 0; i < frames; i++)
        {
            _hand.Clock.Advance(FrameTime);
            Shoot();
        }
    }

    private void Shoot() => Screenshots.Capture(_window, Path.Combine(_folder.FullName, $"{_frames++:000}.png"));

    private Vec2 CentreOf(string name, int index = 0) =>
        _window.GetVisualDescendants().OfType<Control>().Where(control => control.Name == name).ElementAt(index).Gestures().Bounds.Center;
}
