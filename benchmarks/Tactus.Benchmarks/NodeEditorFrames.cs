using System.Diagnostics;
using System.Text.Json;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Threading;
using Gallery;
using Gallery.Pages;
using Tactus.Avalonia;
using Tactus.Testing;

namespace Tactus.Benchmarks;

/// <summary>
/// The gallery's node editor with all 500 nodes in view. A frame is input, with the bindings that it sets off, and then Avalonia's
/// layout and its drawing by Skia on the processor. The peer is the view model making the same change with no gesture.
/// </summary>
internal sealed class NodeEditorFrames
{
    private const int Frames = 120;

    private readonly NodesPage _page = new();
    private readonly Hand _hand;

    private NodeEditorFrames()
    {
        var window = new Window { Width = 1280, Height = 900, Content = _page };
        var host = GestureHost.For(window);
        _hand = new Hand(host.Engine) { Kind = PointerKind.Mouse };
        host.Clock = _hand.Clock;
        window.Show();
        Graph.View.Value = new ViewTransform((20, 20), 0.28, 0);
        Draw();
    }

    private Graph Graph => (Graph)_page.DataContext!;

    private Vec2 MiddleNode => _page.FindControl<ListBox>("Nodes")!.ContainerFromIndex(262)!.Gestures().Bounds.Center;

    public static void Print()
    {
        App.Configure().UseSkia().UseHarfBuzz().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false })
            .SetupWithoutStarting();
        var editor = new NodeEditorFrames();
        editor.Drag("drag-one");
        editor._page.FindControl<ListBox>("Nodes")!.SelectAll();
        editor.Drag("drag-500");
        editor.Zoom();
    }

    private static void Draw()
    {
        Dispatcher.UIThread.RunJobs();
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
    }

    private static (double Input, double Frame) Time(Action<int> step)
    {
        var times = Enumerable.Range(0, 3 * Frames).Select(frame =>
        {
            var start = Stopwatch.GetTimestamp();
            step(frame);
            var input = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            Draw();
            return (Input: input, Frame: Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }).ToList()[^Frames..];
        return (Median(times.Select(time => time.Input)), Median(times.Select(time => time.Frame)));

        static double Median(IEnumerable<double> values) => Math.Round(values.Order().ElementAt(Frames / 2), 2);
    }

    private static void Print(string name, (double Input, double Frame) ours, (double Input, double Frame) peer) =>
        Console.WriteLine(JsonSerializer.Serialize(new
        {
            name,
            ratio = Math.Round(ours.Frame / peer.Frame, 2),
            inputMs = ours.Input,
            frameMs = ours.Frame,
            peerInputMs = peer.Input,
            peerFrameMs = peer.Frame,
        }));

    private static Vec2 Sway(int frame) => (frame % 2 == 0 ? 6 : 12, 0);

    private void Drag(string name)
    {
        var (from, before) = (MiddleNode, Graph.Nodes.ConvertAll(node => node.Position.Value));
        var mouse = _hand.Down(from);
        var ours = Time(frame => mouse.MoveTo(from + Sway(frame)));
        var moved = Graph.Nodes.Index().Where(each => each.Item.Position.Value != before[each.Index]).ToList();
        mouse.Cancel();
        _hand.Clock.Advance(TimeSpan.FromSeconds(2));
        Expect.After(1, () => moved.Count, () => moved.Count == Math.Max(1, Graph.Selection.Count));
        Print(name, ours, Time(frame => moved.ForEach(each => each.Item.Position.Value = before[each.Index] + (Sway(frame) * 3))));
    }

    private void Zoom()
    {
        _hand.Kind = PointerKind.Touch;
        var (one, _) = (_hand.Down((10, 400)), _hand.Down((10, 700)));
        var view = Graph.View.Value;
        var ours = Time(frame => one.MoveTo((10, 370 - Sway(frame).X)));
        Expect.After(1, () => view, () => Graph.View.Value.Scale > view.Scale);
        one.Cancel();
        Print("zoom", ours, Time(frame => Graph.View.Value = view with { Scale = view.Scale + (Sway(frame).X / 1000) }));
    }
}
