using Avalonia.Controls;
using Avalonia.Media;
using Tactus;
using Tactus.Avalonia;

namespace Gallery.Pages;

public sealed partial class ConflictsPage : UserControl
{
    public ConflictsPage()
    {
        DataContext = new ConflictsModel();
        InitializeComponent();
        SwipeAgainstPan();
        HoldThenDrag();
        OneTabTakesALongPress();
    }

    private static TranslateTransform Shift(Vec2 by) => new(by.X, by.Y);

    private void SwipeAgainstPan()
    {
        var swipe = Lane.Gestures().Swipe(Directions.Left | Directions.Right, name: "swipe");
        var pan = Lane.Gestures().Pan(name: "pan").WaitsFor(swipe);

        swipe.Recognized.Subscribe(e =>
        {
            LaneVerdict.Text = $"Swiped {e.Direction.ToString().ToLowerInvariant()}, and no pan.";
            Ball.RenderTransform = Shift((Math.Sign(e.Translation.X) * 70, 0));
        });
        pan.Began.Subscribe(_ => LaneVerdict.Text = "Too slow for a swipe, so a pan.");
        pan.Began.Merge(pan.Changed).Subscribe(e => Ball.RenderTransform = Shift(e.Translation));
        pan.Ended.Merge(pan.Cancelled).Subscribe(_ => Ball.RenderTransform = null);
    }

    private void HoldThenDrag()
    {
        var hold = Tile.Gestures().LongPress(name: "hold");
        var drag = Tile.Gestures().Pan(name: "drag").After(hold);

        hold.Began.Subscribe(_ => (Tile.BoxShadow, TileVerdict.Text) = (BoxShadows.Parse("0 10 24 0 #667C6CFF"), "Lifted. Now drag."));
        hold.Failed.Subscribe(_ => TileVerdict.Text = "Hold it still for half a second first.");
        drag.Began.Merge(drag.Changed).Subscribe(e => Tile.RenderTransform = Shift(e.Translation));
        hold.Ended.Merge(hold.Cancelled).Subscribe(_ => (Tile.BoxShadow, TileVerdict.Text) = (default, "Put down."));
        drag.Ended.Merge(drag.Cancelled).Subscribe(_ => Tile.RenderTransform = null);
    }

    private void OneTabTakesALongPress()
    {
        var marker = new MovingValue(Marker.Frames(), precision: 0.25) { Spring = new Spring { DampingRatio = 0.75 } };
        marker.Current.Subscribe(x => Marker.RenderTransform = Shift((x, 0)));
        foreach (var tab in Tabs.Children)
        {
            tab.Gestures().Tap(name: $"select {tab.Tag}").Recognized.Subscribe(_ =>
            {
                (TabTitle.Text, TabVerdict.Text) = ($"{tab.Tag}", $"Selected {tab.Tag}.");
                marker.SpringTo(tab.Bounds.X);
            });
        }

        DraftsTab.Gestures().LongPress(name: "new draft").Began.Subscribe(_ => TabVerdict.Text = "New draft. The tab stays as it was.");
    }
}
