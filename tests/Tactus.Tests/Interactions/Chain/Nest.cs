using Tactus.Testing;

namespace Tactus.Tests;

/// <summary>A stage on which each new element, 600 px square, lies within the last.</summary>
public abstract class Nest : Stage
{
    private readonly List<ScrollStandIn> _scrollers = [];
    private SceneElement? _innermost;

    protected Nest() => Engine.HandOvers.Subscribe(HandOvers.Add);

    protected List<HandOver> HandOvers { get; } = [];

    protected ManualClock Clock => Hand.Clock;

    protected SceneElement Inner(string? name = null) =>
        _innermost = (_innermost ?? Root).AddChild(new SceneElement(new Box(0, 0, 600, 600)) { Name = name });

    protected Finger Press(Vec2 at)
    {
        _scrollers.ForEach(scroller => scroller.Mover.Engage(_innermost));
        return Hand.Down(at);
    }

    /// <summary>A drag that throws nothing, and the rest after it.</summary>
    protected void Drag(Vec2 from, Vec2 to)
    {
        var finger = Press(from).MoveTo(to, Ms(200));
        Wait(200);
        finger.Up();
        Wait(5000);
    }

    protected void Fling(Vec2 from, Vec2 by) => Press(from).MoveTo(from + by, Ms(by.Length / 2)).Up();

    protected PagerInteraction Pager(int count = 5) => new(Inner(), Clock) { Count = count };

    protected SheetInteraction Sheet(string detents = "50%, 100%", int at = 0)
    {
        var sheet = new SheetInteraction(Inner(), Inner(), Clock) { Detents = Detent.ParseList(detents), ContentLength = () => 200 };
        sheet.GoTo(at);
        sheet.Open(animate: false);
        return sheet;
    }

    protected PanZoomInteraction Photo(double scale = 1, double x = 0, double y = 0)
    {
        var zoom = new PanZoomInteraction(Inner(), Clock) { Content = () => new(0, 0, 600, 600), MinScale = 1, HandsOver = true };
        zoom.MoveTo(new((x, y), scale, 0), animate: false);
        return zoom;
    }

    private protected ScrollStandIn List(double scrolled = 0, double end = 2000, string name = "list")
    {
        _scrollers.Add(new(Inner(name), Clock, (0, end), (0, scrolled)));
        return _scrollers[^1];
    }
}
