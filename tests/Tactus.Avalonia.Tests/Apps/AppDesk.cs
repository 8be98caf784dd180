using System.Collections.ObjectModel;
using Avalonia.Styling;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

/// <summary>A desk for whole small apps: its window is 600 px square and takes any content, and it has a hand for each device.</summary>
public abstract class AppDesk : Desk
{
    protected AppDesk()
    {
        // Avalonia's own inertia runs on the real clock.
        Window.Styles.Add(new Style(s => s.OfType<ScrollViewer>())
        {
            Setters = { new Setter(ScrollViewer.IsScrollInertiaEnabledProperty, false) },
        });
        Mouse = new Hand(Input.Send, Hand.Clock) { Kind = PointerKind.Mouse };
        Pen = new Hand(Input.Send, Hand.Clock) { Kind = PointerKind.Pen };
        Resize(600, 600);
    }

    protected ManualClock Clock => Hand.Clock;

    protected Hand Finger => Hand;

    protected Hand Mouse { get; }

    protected Hand Pen { get; }

    protected static T Placed<T>(T control, double x, double y)
        where T : Control
    {
        Canvas.SetLeft(control, x);
        Canvas.SetTop(control, y);
        return control;
    }

    protected static Canvas Board(params Control[] children)
    {
        var board = new Canvas { Background = Brushes.White };
        board.Children.AddRange(children);
        return board;
    }

    protected static ObservableCollection<string> Letters(string letters) => [.. letters.Select(letter => $"{letter}")];

    protected static T Part<T>(Visual within, string? name = null)
        where T : Control => within.GetVisualDescendants().OfType<T>().First(part => name is null || part.Name == name);

    protected static void Want<T>(T got, T want, string what = "") =>
        Assert.True(EqualityComparer<T>.Default.Equals(got, want), $"{what} is {got}, not {want}");

    protected static void Near(double got, double want, string what, double within = 1) =>
        Assert.True(Math.Abs(got - want) <= within, $"{what} is {got}, not {want}");

    protected static void Near(Vec2 got, Vec2 want, string what, double within = 1.5) =>
        Assert.True((got - want).Length <= within, $"{what} is {got}, not {want}");

    protected static void Above(double got, double least, string what) => Assert.True(got > least, $"{what} is {got}, not above {least}");

    protected static void Below(double got, double most, string what) => Assert.True(got < most, $"{what} is {got}, not below {most}");

    protected T Show<T>(T content)
        where T : Control
    {
        Window.Content = content;
        Settle();
        return content;
    }

    protected void Rest(double milliseconds = 4000) => Wait(milliseconds);

    /// <summary>Lets Avalonia's own hold timer fire. That one cannot be put on the manual clock.</summary>
    protected void LetAvaloniaHold()
    {
        var frame = new DispatcherFrame();
        DispatcherTimer.RunOnce(() => frame.Continue = false, Window.GetPlatformSettings()!.HoldWaitDuration + Ms(50));
        Dispatcher.UIThread.PushFrame(frame);
        Settle();
    }

    protected void Resize(double width, double height)
    {
        (Window.Width, Window.Height) = (width, height);
        Settle();
        Near(Window.ClientSize.Width, width, "(rig) window width");
    }

    protected static Rect Shown(Visual control) =>
        new Rect(control.Bounds.Size).TransformToAABB(control.TransformToVisual(TopLevel.GetTopLevel(control)!)!.Value);

    /// <summary>A short drag that throws nothing, and the rest after it.</summary>
    protected void Drag(Hand hand, Vec2 from, Vec2 to)
    {
        hand.Drag(from, to, Ms(120));
        Rest();
    }

    protected void Tap(Hand hand, Vec2 at)
    {
        hand.Tap(at);
        Rest(1000);
    }
}
