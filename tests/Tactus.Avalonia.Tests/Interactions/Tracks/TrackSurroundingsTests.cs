using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Layout;

namespace Tactus.Avalonia.Tests;

/// <summary>The pager, the sheet, the swipe row and pull to refresh, as what is around them changes.</summary>
public class TrackSurroundingsTests : TrackDesk
{
    private readonly Border _content = Tile();

    public static TheoryData<string> Kinds { get; } = ["pager", "sheet", "row", "pull"];

    public static MatrixTheoryData<string, string> Interruptions { get; } =
        new(["pager", "sheet", "row", "pull"], ["cancel", "escape", "tab", "disable", "hide"]);

    [AvaloniaTheory]
    [MemberData(nameof(Kinds))]
    public void It_works_in_a_dialog(string kind)
    {
        var (control, drag, isDone) = Make(kind);
        var dialog = new Window { Width = 600, Height = 600, Content = control };
        _ = dialog.ShowDialog(Window);
        GestureHost.For(dialog).Clock = Clock;
        Drag(new Hand(new HeadlessInput(dialog).Send, Clock), (300, 300) - (drag / 2), (300, 300) + (drag / 2));
        Assert.True(isDone());
        dialog.Close();
    }

    [AvaloniaTheory]
    [MemberData(nameof(Kinds))]
    public void A_pens_drag_goes_on_through_a_resize_and_a_change_of_scale(string kind)
    {
        var (control, drag, isDone) = Make(kind);
        Show(control);
        var pen = Pen.Down((300, 300) - (drag / 2)).MoveTo((300, 300), Ms(100));
        Resize(560, 560);
        Window.SetRenderScaling(2);
        pen.MoveTo((300, 300) + (drag / 2), Ms(100));
        Rest(200);
        pen.Up();
        Rest();
        Assert.True(isDone());
    }

    [AvaloniaTheory]
    [MemberData(nameof(Interruptions))]
    public void An_interrupted_drag_is_undone_and_the_next_works(string kind, string way)
    {
        var (control, drag, isDone) = Make(kind);
        var tabs = Show(new Decorator { Child = control });
        Rest();
        var before = Shown(_content);
        var finger = Finger.Down((300, 300) - (drag / 2)).MoveTo((300, 300) + (drag / 2), Ms(100));
        (tabs.Child, tabs.IsEnabled, tabs.IsVisible) = (way == "tab" ? null : control, way != "disable", way != "hide");
        Press(way == "escape" ? [PhysicalKey.Escape] : []);
        Rest(200);
        (way == "cancel" ? finger.Cancel : (Action)(() => finger.MoveTo(finger.Position + (1, 1)).Up()))();
        (tabs.Child, tabs.IsEnabled, tabs.IsVisible) = (control, true, true);
        Rest();
        Want((isDone(), control.Interaction.IsDragging.Value, Shown(_content)), (false, false, before));
        Drag(Finger, (300, 300) - (drag / 2), (300, 300) + (drag / 2));
        Assert.True(isDone());
    }

    [AvaloniaTheory]
    [MemberData(nameof(Kinds))]
    public void Its_state_outlasts_a_time_out_of_the_window(string kind)
    {
        var (control, drag, isDone) = Make(kind);
        Show(control);
        Drag(Finger, (300, 300) - (drag / 2), (300, 300) + (drag / 2));
        Show(Tile());
        Resize(500, 500);
        Show(control);
        Rest();
        Want(isDone(), kind != "row");
    }

    [AvaloniaFact]
    public void A_pager_in_a_recycled_row_starts_at_the_first_page_of_its_new_items()
    {
        var albums = Enumerable.Range(0, 200).Select(_ => Letters("abc")).ToList();
        var list = Show(Rows(albums, () => new Pager { [!Pager.ItemsSourceProperty] = new Binding() }));
        Drag(Finger, (500, 25), (100, 25));
        Want(Part<Pager>(list.ContainerFromIndex(0)!).Page, 1);
        Drag(Finger, (300, 550), (300, 50));
        Drag(Finger, (300, 550), (300, 50));
        Above(list.Scroll!.Offset.Y, 900, "offset");
        Assert.All(list.GetRealizedContainers().Select(row => Part<Pager>(row)), pager => Want((pager.Page, pager.Position), (0, 0)));
    }

    [AvaloniaFact]
    public void A_pager_whose_items_are_swapped_with_its_view_model_forgets_the_page_that_was_turned_to()
    {
        var pager = new Pager { [!Pager.ItemsSourceProperty] = new Binding(), Page = 1 };
        var host = Show(new Border { Child = pager, DataContext = Letters("abc") });
        Drag(Finger, (500, 300), (100, 300));
        host.DataContext = Letters("xyz");
        Want((pager.Page, pager.Position), (1, 1));
    }

    [AvaloniaTheory]
    [InlineData("window")]
    [InlineData("mirrored")]
    [InlineData("zoomed")]
    [InlineData("turned")]
    public void A_sideways_strip_hands_a_drag_to_its_pager_at_its_end(string place)
    {
        var strip = new ScrollViewer { HorizontalScrollBarVisibility = ScrollBarVisibility.Hidden, Content = Tile(330, 200) };
        var pager = ShowIn(place, new Pager { Items = { strip, Tile() } });
        Finger.Down(At(pager, (250, 140))).MoveTo(At(pager, (60, 140)), Ms(200));
        Near((strip.Offset.X, pager.Position * 280), (50, 140), "offset and position");
    }

    [AvaloniaFact]
    public void An_inner_pager_at_its_last_page_leaves_the_drag_to_an_outer_one()
    {
        var inner = new Pager { Items = { Tile(), Tile() } };
        var outer = Show(new Pager { Items = { inner, Tile() } });
        Drag(Finger, (500, 300), (100, 300));
        Want((inner.Page, outer.Page), (1, 0));
        Drag(Finger, (500, 300), (100, 300));
        Want((inner.Page, outer.Page), (1, 1));
    }

    [AvaloniaFact]
    public void A_list_flung_to_its_end_turns_no_page_and_the_next_drag_does()
    {
        var list = Rows(Enumerable.Range(0, 20).ToList());
        var pager = Show(new Pager { Axis = Axis.Y, Items = { list, Tile() } });
        Part<ScrollViewer>(list).IsScrollInertiaEnabled = true;
        Finger.Fling((300, 500), (300, 300), speed: 3000);
        Rest();
        Want((list.Scroll!.Offset.Y, pager.Position), (400, 0));
        Drag(Finger, (300, 550), (300, 100));
        Want(pager.Page, 1);
    }

    [AvaloniaFact]
    public void An_open_row_closes_as_its_list_is_pulled()
    {
        var list = Rows(Letters("abc"), () => new SwipeRow { Child = Tile(), EndActions = { new() { Content = "Delete" } } });
        Show(new PullToRefresh { Child = list });
        Drag(Finger, (400, 25), (300, 25));
        Want(Part<SwipeRow>(list).OpenSide, SwipeSide.End);
        Drag(Finger, (300, 125), (300, 325));
        Rest();
        Want(Part<SwipeRow>(list).OpenSide, SwipeSide.None);
    }

    [AvaloniaFact]
    public void A_sheet_over_a_sheet_takes_the_focus_and_escape_first()
    {
        var (button, box) = (new Button { HorizontalAlignment = HorizontalAlignment.Stretch }, new TextBox());
        var (lower, upper) = (new Sheet { IsOpen = true, Child = button }, new Sheet { Child = box });
        Show(new Panel { Children = { lower, upper } });
        upper.IsOpen = true;
        Rest();
        Assert.True(box.IsFocused);
        Press(PhysicalKey.Escape);
        Rest();
        Want((upper.IsOpen, lower.IsOpen, button.IsFocused), (false, true, true));
    }

    [AvaloniaFact]
    public void A_modal_sheet_in_a_wrapper_keeps_the_focus_from_what_it_covers_and_not_from_a_side_bar()
    {
        var (inside, covered, beside) = (new Button(), new Button(), new Button());
        var page = new Panel { Children = { covered, new Border { Child = new Sheet { IsOpen = true, Child = inside } } } };
        Show(new DockPanel { Children = { beside, page } });
        foreach (var (tried, focused) in new[] { (covered, inside), (beside, beside) })
        {
            tried.Focus();
            Rest();
            Assert.True(focused.IsFocused);
        }
    }

    private (TrackControl Control, Vec2 Drag, Func<bool> IsDone) Make(string kind)
    {
        switch (kind)
        {
            case "pager":
                var pager = new Pager { Items = { _content, Tile() } };
                return (pager, (-400, 0), () => pager.Position == 1);
            case "sheet":
                var sheet = new Sheet { IsOpen = true, ShowsGrip = false, Detents = [Detent.Fraction(1)], Child = _content };
                return (sheet, (0, 400), () => !sheet.IsOpen && sheet.Interaction.Extent.Value == 0);
            case "row":
                var row = new SwipeRow { Child = _content, EndActions = { new() { Content = "Delete", Width = 150 } } };
                return (row, (-200, 0), () => row.Interaction.Offset.Value == -150);
            default:
                var pull = new PullToRefresh { Child = _content };
                return (pull, (0, 200), () => pull.IsRefreshing && pull.Interaction.Distance.Value == 56);
        }
    }
}
