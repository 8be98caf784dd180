using System.Runtime.CompilerServices;
using Avalonia.VisualTree;
using Page = Gallery.Shell.Page;

namespace Tactus.Avalonia.Tests;

/// <summary>Each page of the gallery is used by mouse and finger in a window that lives on, and closed with a finger on it.</summary>
public class ClosedPageTests : AppDesk
{
    public static TheoryData<string> Pages => [.. Page.All.Select(page => page.Id)];

    [AvaloniaTheory]
    [MemberData(nameof(Pages))]
    public void Nothing_of_it_is_kept(string id)
    {
        Resize(900, 700);
        var parts = UseAndClose(id);

        // Avalonia remembers what was last pressed and hovered over, and its hold timer keeps that for a moment.
        Show(Tile());
        Tap(Mouse, (9, 9));
        Tap(Finger, (9, 9));
        LetAvaloniaHold();
        Rest(10_000);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.Empty(parts.Select(part => part.Target?.GetType().Name).OfType<string>().Distinct());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private List<WeakReference> UseAndClose(string id)
    {
        var page = Show(Page.All.Single(page => page.Id == id).Create());
        var places = page.GetVisualDescendants().OfType<Control>().Where(control => control.Gestures().Recognizers.Count > 0).Take(2);
        foreach (var at in places.Select(control => At(control)).Concat([(120, 160), (450, 350)]).ToList())
        {
            Mouse.Drag(at, at + (60, 70), Ms(60));
            Finger.Fling(at, at + (-90, 20));
            Rest(300);
        }

        var finger = Finger.Down((150, 200));
        Rest(600);
        finger.MoveTo((260, 260), Ms(50));
        List<WeakReference> parts = [.. page.GetSelfAndVisualDescendants().Select(part => new WeakReference(part))];
        Show(Tile());
        finger.Up();
        Events.Clear();
        return parts;
    }
}
