using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Headless;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Gallery.Pages;
using Tactus;
using Tactus.Avalonia;
using Tactus.Signals;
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
            "conflicts" => Conflicts,
            "cards" => Cards,
            "photos" => Photos,
            "viewer" => Viewer,
            "mail" => Mail,
            "sheet" => () => Hold(CentreOf("Letter"), (0, -40)),
            "pull" => Pull,
            "board" => () => HoldByMouse("Card", (235, 40)),
            "files" => () => HoldByMouse("Entry", (110, 188)),
            "album" => Album,
            "playlist" => () => HoldByMouse("Grip", (20, 110)),
            "marquee" => Marquee,
            "nodes" => Nodes,
            "shapes" => Shapes,
            "slide" => Slide,
            "grid" => Grid,
            _ => Feed,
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
        Hold(CentreOf("Face", index: 2), (-80, 6));
    }

    private void Cards()
    {
        hand.Fling(CentreOf("Snapping"), CentreOf("Snapping") + (60, -30), speed: 400);
        hand.Clock.Advance(TimeSpan.FromSeconds(2));
        Find<Slider>("Scrubber").Value = 0.6;
        Hold(CentreOf("Thrown"), (90, 50));
    }

    private void Photos()
    {
        var centre = CentreOf("Photo", index: 1);
        var (left, right) = (hand.Down(centre + (-40, 0)), hand.Down(centre + (40, 0)));
        hand.MoveTogether(Stroke, (left, centre + (-90, 50)), (right, centre + (20, 15)));
    }

    private void Viewer()
    {
        var centre = CentreOf("Photos");
        hand.Tap(centre + (200, 0), taps: 2);
        hand.Clock.Advance(Stroke * 4);
        Hold(CentreOf("Photos") + (300, 0), (-560, 0));
    }

    private void Mail()
    {
        RaiseInbox();
        Hold(CentreOf("Letter", index: 2), (-190, 0));
    }

    private void Pull()
    {
        RaiseInbox();
        Hold(CentreOf("Letter"), (0, 96));
    }

    private void RaiseInbox()
    {
        hand.Drag(CentreOf("Letter"), CentreOf("Letter") + (0, -200));
        hand.Clock.Advance(Stroke * 4);
    }

    private void Album()
    {
        Array.ForEach([1, 2, 8], Find<Control>("Snapshot").FindAncestorOfType<ListBox>()!.Selection.Select);
        HoldByMouse("Snapshot", (170, 130));
    }

    private void Marquee()
    {
        hand.Kind = PointerKind.Mouse;
        hand.Drag(CentreOf("Files") + (40, -200), CentreOf("Files") + (80, -110));
        Hold(CentreOf("Shapes") + (170, 130), (-330, -260));
    }

    private void Nodes()
    {
        hand.Kind = PointerKind.Mouse;
        var list = Find<ListBox>("Nodes");
        Vec2 CentreOfNode(int index) => list.ContainerFromIndex(index)!.Gestures().Bounds.Center;
        hand.Drag(CentreOfNode(26) + (-75, -25), CentreOfNode(53) + (20, 10));
        Hold(CentreOfNode(27), (40, 36));
    }

    private void Shapes()
    {
        Find<ToggleButton>("Teach").IsChecked = true;
        Heart(size: 7, lean: 0);
        hand.Clock.Advance(TimeSpan.FromSeconds(1));
        Heart(size: 10, lean: 0.15);

        void Heart(double size, double lean)
        {
            var path = Enumerable.Range(0, 61).Select(step => step * Math.Tau / 60)
                .Select(t => new Vec2(16 * Math.Pow(Math.Sin(t), 3), (5 * Math.Cos(2 * t)) + (2 * Math.Cos(3 * t)) - (13 * Math.Cos(t))))
                .Select(at => CentreOf("Paper") + ((at - (lean * at.Y, 5)) * size)).ToList();
            path.Aggregate(hand.Down(path[0]), (finger, to) => finger.MoveTo(to, Stroke / 40)).Up();
        }
    }

    private void Slide()
    {
        hand.Drag(CentreOf("PART_Handle", index: 1), CentreOf("PART_Handle", index: 1) + (400, 0));
        Hold(CentreOf("PART_Handle"), (110, 0));
    }

    private void Grid()
    {
        AwaitServer(((Ledger)page.DataContext!).Cells.IsLoading.Where(isLoading => !isLoading));
        hand.Drag(CentreOf("Sheet") + (0, 150), CentreOf("Sheet") + (-90, -150));
        hand.Fling(CentreOf("Plane"), CentreOf("Plane") + (150, 110), speed: 700);
        hand.Clock.Advance(Stroke);
    }

    private void Feed()
    {
        AwaitServer(Find<ItemsControl>("Posts").Changes(ItemsControl.ItemCountProperty));
        Find<ScrollViewer>("Scroller").ScrollToEnd();
    }

    // The make-believe servers take real time.
    private void AwaitServer<T>(Signal<T> answer)
    {
        window.UpdateLayout();
        var frame = new DispatcherFrame();
        using (answer.Subscribe(_ => frame.Continue = false))
        {
            window.Dispatcher.PushFrame(frame);
        }
    }

    private void HoldByMouse(string name, Vec2 draggedBy)
    {
        hand.Kind = PointerKind.Mouse;
        Hold(CentreOf(name, index: 1), draggedBy);
    }

    private void Hold(Vec2 at, Vec2 draggedBy)
    {
        hand.Down(at).MoveTo(at + draggedBy, Stroke);
        hand.Clock.Advance(Stroke);
    }

    private Vec2 CentreOf(string name, int index = 0) => Find<Control>(name, index).Gestures().Bounds.Center;

    private T Find<T>(string name, int index = 0)
        where T : Control
    {
        // Hit testing goes by the last frame.
        window.CaptureRenderedFrame()?.Dispose();
        return page.GetVisualDescendants().OfType<T>().Where(control => control.Name == name).ElementAt(index);
    }
}
