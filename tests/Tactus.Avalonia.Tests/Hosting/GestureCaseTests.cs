using Tactus.Traces;

namespace Tactus.Avalonia.Tests;

/// <summary>The tool's gesture cases, with each scene rebuilt from controls.</summary>
public class GestureCaseTests : Desk
{
    private static readonly string Folder = Repository.PathOf("tests/Tactus.Cli.Tests/Cases");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder, "*.jsonl").Select(path => Path.GetFileName(path)).Order()];

    [AvaloniaTheory]
    [MemberData(nameof(Names))]
    public void A_window_gives_the_same_events_and_failures_as_the_engine(string name)
    {
        using var file = File.OpenRead(Path.Combine(Folder, name));
        var trace = new TraceReader(file, name);
        var samples = trace.ReadSamples().ToList();
        var player = new TracePlayer(trace.Scene);
        var expected = Transcribe(player.Engine);
        player.PlayToEnd(samples);

        var actual = Transcribe(Host.Engine);
        Rebuild(trace.Scene.Root, Canvas, origin: Vec2.Zero);
        foreach (var sample in samples.Select(line => line.Sample))
        {
            if (sample.Time > Hand.Clock.Now)
            {
                Hand.Clock.Advance(sample.Time - Hand.Clock.Now);
            }

            Input.Send(sample);
        }

        Input.Deactivate();
        Wait(5000);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, actual);
    }

    private static List<string> Transcribe(GestureEngine engine)
    {
        var lines = new List<string>();
        engine.Events.Subscribe(e => lines.Add($"{e.Time} {e.Recognizer} {e.State} {e.Position.X:0.0} {e.Position.Y:0.0} {e.Scale:0.000}"));
        engine.Failures.Subscribe(failure => lines.Add($"{failure.Time} {failure.Recognizer} {failure.Reason}"));
        return lines;
    }

    private static void Rebuild(GestureElement element, Canvas panel, Vec2 origin)
    {
        foreach (var recognizer in element.Recognizers.ToList())
        {
            element.Remove(recognizer);
            panel.Gestures().Add(recognizer);
        }

        foreach (var child in element.Children)
        {
            var box = child.Bounds;
            var control = new Canvas { Width = box.Width, Height = box.Height, Background = Brushes.Gray };
            Canvas.SetLeft(control, box.X - origin.X);
            Canvas.SetTop(control, box.Y - origin.Y);
            panel.Children.Add(control);
            Rebuild(child, control, (box.X, box.Y));
        }
    }
}
