using System.Collections.ObjectModel;
using Avalonia.Controls.Primitives;

namespace Tactus.Avalonia.Tests;

/// <summary>Sheets, pull to refresh, rows that slide, and scrollers within scrollers.</summary>
public class NestedScrollingTests : AppDesk
{
    private readonly ScrollViewer _content = new() { Content = Tile(height: 3000) };
    private readonly ObservableCollection<int> _numbers = [.. Enumerable.Range(0, 200)];

    [AvaloniaFact]
    public void Pinch_forgets_finger_that_scrolled()
    {
        var pinches = 0;
        ((Control)_content.Content!).Gestures().Pinch().Began.Subscribe(_ => pinches++);
        Show(_content);
        Drag(Finger, (300, 400), (300, 300));
        Drag(Finger, (100, 500), (100, 400));
        Want(pinches, 0, "pinches");
        Above(_content.Offset.Y, 170, "offset");
        Finger.Pinch((300, 300), 2);
        Want(pinches, 1, "pinches");
    }

    [AvaloniaFact]
    public void Inner_scroller_at_its_end_lets_outer_scroll()
    {
        _content.Height = 300;
        ((Control)_content.Content!).Gestures().Tap();
        var outer = Show(new ScrollViewer { Content = new StackPanel { Children = { _content, Tile(height: 2000) } } });
        _content.ScrollToEnd();
        Settle();
        Drag(Finger, (300, 250), (300, 100));
        Above(outer.Offset.Y, 120, "outer offset");
    }

    [AvaloniaFact]
    public void Sheet_moves_when_its_list_is_at_top()
    {
        var sheet = Sheet();
        Drag(Finger, (300, 200), (300, 450));
        Near(sheet.Offset.Value.Y, 300, "sheet offset");
    }

    [AvaloniaFact]
    public void Scrolled_list_moves_before_its_sheet()
    {
        var sheet = Sheet(scrolled: 500);
        Drag(Finger, (300, 200), (300, 400));
        Near(sheet.Offset.Value.Y, 0, "sheet offset");
        Near(_content.Offset.Y, 300, "list offset", 20);
    }

    [AvaloniaFact]
    public void Sheet_handle_works_while_list_is_scrolled()
    {
        var sheet = Sheet(scrolled: 500);
        Drag(Finger, (300, 20), (300, 300));
        Near(sheet.Offset.Value.Y, 300, "sheet offset");
        Near(_content.Offset.Y, 500, "list offset");
    }

    [AvaloniaFact]
    public void Half_open_sheet_rises_before_list_scrolls_by_hook()
    {
        var sheet = Sheet();
        sheet.Pan.HoldsBack(other => other is NativeRecognizer);
        sheet.Pan.ShouldBegin = e => sheet.Offset.Value.Y > 1 || (e.Translation.Y > 0 && _content.Offset.Y == 0);
        sheet.MoveTo((0, 300), animate: false);
        Settle();
        Drag(Finger, (300, 550), (300, 300));
        Near(sheet.Offset.Value.Y, 0, "sheet offset");
        Near(_content.Offset.Y, 0, "list offset");
        Drag(Finger, (300, 550), (300, 300));
        Above(_content.Offset.Y, 200, "list offset");
    }

    [AvaloniaFact]
    public void Refresh_container_pulls_over_tappable_rows() => PullToRefresh(row => row.Gestures().Tap());

    [AvaloniaFact]
    public void Refresh_container_pulls_over_sliding_rows() => PullToRefresh(row => row.Draggable(axis: Axis.X));

    [AvaloniaFact]
    public void Refresh_container_pulls_over_pinchable_rows() => PullToRefresh(row => row.Gestures().Pinch());

    [AvaloniaFact]
    public void Refresh_container_pulls_inside_sheet() => PullToRefresh(_ => { }, outside => outside.Draggable(axis: Axis.Y));

    [AvaloniaFact]
    public void Refresh_container_pulls_inside_sideways_pager() => PullToRefresh(_ => { }, outside => outside.Draggable(axis: Axis.X));

    [AvaloniaFact]
    public void Row_slides_without_selecting_and_list_still_scrolls()
    {
        var list = Show(Rows(_numbers, SlidingRow));
        Drag(Finger, (400, 75), (280, 85));
        Near(SlideOf(list, 1), -100, "slide");
        Want(list.SelectedIndex, -1, "selection");
        Drag(Finger, (300, 500), (310, 300));
        Above(list.Scroll!.Offset.Y, 150, "offset");
    }

    [AvaloniaFact]
    public void Recycled_row_is_not_slid_open()
    {
        var list = Show(Rows(_numbers, SlidingRow));
        Drag(Finger, (400, 75), (280, 75));
        Near(SlideOf(list, 1), -100, "slide");
        list.Scroll!.Offset = new(0, 2000);
        Rest();
        Want(string.Join(",", Enumerable.Range(40, 12).Where(index => SlideOf(list, index) != 0)), "", "open rows");
    }

    [AvaloniaFact]
    public void Swipe_deletes_its_own_row_each_time()
    {
        var list = Show(Rows(_numbers, () =>
        {
            var row = Tile();
            row.Name = "Row";
            row.Draggable(axis: Axis.X, snap: Snap.ToPoints((0, 0), (-600, 0))).Settled.Where(offset => offset.X < -599)
                .Subscribe(_ => _numbers.Remove((int)row.DataContext!));
            return row;
        }));
        Drag(Finger, (550, 75), (100, 75));
        Drag(Finger, (550, 75), (100, 75));
        Want(Joined(_numbers.Take(4)), "0345");
        Want(string.Join(",", Enumerable.Range(0, 12).Where(index => SlideOf(list, index) != 0)), "", "open rows");
    }

    [AvaloniaFact]
    public void Row_removed_in_mid_swipe_leaves_others_alone()
    {
        var list = Show(Rows(_numbers, SlidingRow));
        var finger = Finger.Down((400, 75)).MoveTo((330, 75), Ms(70));
        _numbers.RemoveAt(1);
        Settle();
        finger.MoveTo((280, 75), Ms(50)).Up();
        Rest();
        Want(string.Join(",", Enumerable.Range(0, 12).Where(index => SlideOf(list, index) != 0)), "", "open rows");
    }

    [AvaloniaFact]
    public void Recycled_container_is_not_slid_open()
    {
        var (list, seen) = (Rows(_numbers), new HashSet<Control>());
        list.ContainerPrepared += (_, e) =>
        {
            if (seen.Add(e.Container))
            {
                e.Container.Draggable(axis: Axis.X, snap: Snap.ToPoints((0, 0), (-100, 0)));
            }
        };
        Show(list);
        Drag(Finger, (400, 75), (280, 75));
        Near(Shown(list.ContainerFromIndex(1)!).X, -100, "slide");
        list.Scroll!.Offset = new(0, 2000);
        Rest();
        Want(string.Join(",", Enumerable.Range(40, 12).Where(index => Shown(list.ContainerFromIndex(index)!).X != 0)), "", "open rows");
    }

    [AvaloniaFact]
    public void Sliding_rows_also_sort()
    {
        var list = Show(Rows(_numbers, SlidingRow));
        list.Sortable();
        var finger = Finger.Down((300, 75));
        Rest(600);
        finger.MoveTo((340, 175), Ms(100)).Up();
        Rest();
        Want(Joined(_numbers.Take(5)), "02314");
        Drag(Finger, (400, 75), (280, 75));
        Near(SlideOf(list, 1), -100, "slide");
    }

    [AvaloniaFact]
    public void Sideways_strip_scrolls_alone() => ScrollStrip(_ => { });

    [AvaloniaFact]
    public void Sideways_strip_scrolls_inside_sheet() => ScrollStrip(sheet => sheet.Draggable(axis: Axis.Y));

    private static Control SlidingRow()
    {
        var row = Tile();
        row.Name = "Row";
        Touch.GetGestures(row).Add(new Draggable { Axis = Axis.X, Snap = Snap.ToPoints((0, 0), (-100, 0)) });
        return row;
    }

    private static double SlideOf(ListBox list, int index) => Shown(Part<Border>(list.ContainerFromIndex(index)!, "Row")).X;

    private DraggableInteraction Sheet(double scrolled = 0)
    {
        _content.Margin = new(0, 40, 0, 0);
        var sheet = Tile(600, 600, _content);
        Show(Board(sheet));
        _content.Offset = new(0, scrolled);
        Settle();
        return sheet.Draggable(inertia: true, axis: Axis.Y, snap: Snap.ToPoints((0, 0), (0, 300)));
    }

    private void ScrollStrip(Action<Control> onOutside)
    {
        var strip = new ScrollViewer
        {
            HorizontalScrollBarVisibility = ScrollBarVisibility.Auto,
            VerticalScrollBarVisibility = ScrollBarVisibility.Disabled,
            Content = Tile(3000),
        };
        onOutside(Show(Tile(child: strip)));
        Drag(Finger, (500, 300), (300, 310));
        Above(strip.Offset.X, 150, "strip offset");
    }

    private void PullToRefresh(Action<Control> onRow, Action<Control>? onOutside = null)
    {
        var requests = 0;
        var refresh = new RefreshContainer
        {
            Content = Rows(_numbers, () =>
            {
                var row = Tile();
                onRow(row);
                return row;
            }),
        };
        refresh.RefreshRequested += (_, _) => requests++;
        var outside = Show(Tile(child: refresh));
        onOutside?.Invoke(outside);
        Finger.Drag((300, 60), (300, 460), Ms(600));
        Rest();
        Want(requests, 1, "refreshes");
    }
}
