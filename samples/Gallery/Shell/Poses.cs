using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.VisualTree;
using Tactus;
using Tactus.Avalonia;
using Tactus.Testing;

namespace Gallery.Shell;

/// <summary>What the hand is doing in each page's screenshot.</summary>
internal sealed class Poses(Window window, Control page, Hand hand)
{
    private static readonly TimeSpan Stroke = TimeSpan.FromMilliseconds(400);

    public void Strike(string pageId)
    {
        Action pose = pageId switch
        {
            "pad" => Pad,
            _ => Conflicts,
        };
        pose();
    }

    private void Pad()
    {
        var centre = CentreOf("Pad");
        var (left, right) = (hand.Down(centre + (-70, 40)), hand.Down(centre + (10, 50)));
        hand.MoveTogether(Stroke, (left, centre + (-75, 55)), (right, centre + (95, -20)));
        hand.MoveTogether(Stroke, (left, centre + (-45, 40)), (right, centre + (85, -95)));
    }

    private void Conflicts()
    {
        hand.Tap(CentreOf("Photo"), taps: 2);
        hand.Fling(CentreOf("Lane"), CentreOf("Lane") + (90, 0));
        hand.Hold(CentreOf("DraftsTab"));
        var holding = hand.Down(CentreOf("Tile"));
        hand.Clock.Advance(TimeSpan.FromSeconds(0.6));
        holding.MoveTo(holding.Position + (60, -14), Stroke);
        var sliding = hand.Down(CentreOf("Face", index: 2));
        sliding.MoveTo(sliding.Position + (-96, 6), Stroke);
    }

    private Vec2 CentreOf(string name, int index = 0)
    {
        // Hit testing goes by the last frame.
        window.CaptureRenderedFrame()?.Dispose();
        var control = page.GetVisualDescendants().Where(visual => visual.Name == name).ElementAt(index);
        return control.TranslatePoint(new Rect(control.Bounds.Size).Center, window)!.Value.ToVec2();
    }
}
