using Gallery.Shell;
using Tactus.Traces;

namespace Tactus.Avalonia.Tests;

public class TraceTests : Desk
{
    private static readonly string Bug = Repository.PathOf("samples/traces/photo.jsonl");

    [AvaloniaFact]
    public void A_saved_trace_plays_against_a_headless_window()
    {
        var photo = Put(Tile(), height: 800);
        var zoom = photo.PanZoom();

        var host = GestureHost.For(Window);
        using var log = new GestureLog(host.Engine);
        host.Clock = log.Clock;
        log.Play(Bug).AssertFired(zoom.DoubleTap);

        Assert.True(zoom.View.Value.Scale > 2);
    }

    [AvaloniaFact]
    public void What_is_recorded_in_a_window_plays_the_same_in_a_fresh_one_and_in_the_traces_own_scene()
    {
        var file = new MemoryStream();
        var (first, second) = (OpenConflicts(), OpenConflicts());
        var hand = new Hand(new HeadlessInput(first.TopLevel).Send, new ManualClock());
        first.Clock = hand.Clock;
        using var live = new GestureLog(first.Engine);
        using (new TraceRecorder(first.Engine, file))
        {
            hand.Tap((370, 280), taps: 2);
            hand.Drag((1000, 300), (940, 305), Ms(100));
            hand.Tap((1090, 300));
        }

        using var again = new GestureLog(second.Engine).Play(new MemoryStream(file.ToArray()));
        var trace = new TraceReader(new MemoryStream(file.ToArray()), "trace", Assert.Fail);
        var player = new TracePlayer(trace.Scene);
        using var offline = new GestureLog(player.Engine);
        player.PlayToEnd(trace.ReadSamples());

        live.AssertFired("doubleTap").AssertFired("tap", times: 0);
        Assert.Equal(Steps(live), Steps(offline));
        Assert.Equal(Steps(live)[..5], Steps(again)[..5]);
        ((Window)first.TopLevel).Close();
        ((Window)second.TopLevel).Close();
    }

    private static List<(Type, GestureState, Vec2)> Steps(GestureLog log) =>
        [.. log.Events.Select(e => (e.Recognizer.GetType(), e.State, e.Position))];

    private static GestureHost OpenConflicts()
    {
        var window = new MainWindow();
        window.Show();
        window.Open(Gallery.Shell.Page.All[1]);
        window.MouseMove(default);
        return GestureHost.For(window);
    }
}
