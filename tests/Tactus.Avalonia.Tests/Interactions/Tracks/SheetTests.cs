using Avalonia.Automation.Provider;

namespace Tactus.Avalonia.Tests;

public class SheetTests : TrackDesk
{
    private readonly Button _opener = new() { Content = "Open", Width = 600, Height = 600 };

    [AvaloniaTheory]
    [MemberData(nameof(Places))]
    public void It_opens_before_its_list_scrolls_and_is_pulled_shut_wherever_it_is(string place)
    {
        var list = Rows(Enumerable.Range(0, 200).ToList());
        var sheet = ShowIn(place, new Sheet { Detents = Detent.ParseList("50%, 100%"), Child = list });
        var (isOpen, detent) = (Model(sheet, Sheet.IsOpenProperty, true), Model(sheet, Sheet.DetentProperty, 0));
        Rest();
        DragIn(sheet, (140, 250), (140, 80));
        Near((detent.Value, list.Scroll!.Offset.Y), (1, 30), "detent and offset", 0.5);
        DragIn(sheet, (140, 25), (140, 278));
        Want((isOpen.Value, list.Scroll.Offset.Y, list.IsEffectivelyVisible), (false, 0, false));
    }

    [AvaloniaFact]
    public void It_slides_in_to_its_contents_size_and_follows_that_and_a_resize()
    {
        var content = Tile(height: 200);
        var sheet = Over(new Sheet { Child = content, ShowsGrip = false });
        sheet.IsOpen = true;
        Rest(60);
        Assert.InRange(Shown(content).Y, 410, 590);
        Rest();
        Want(Shown(content), new Rect(0, 400, 600, 200));
        content.Height = 300;
        Rest();
        Resize(400, 500);
        Want(Shown(content), new Rect(0, 200, 400, 300));
    }

    [AvaloniaFact]
    public void A_modal_sheet_keeps_the_focus_and_presses_and_gives_them_back()
    {
        var (first, second, clicks) = (new Button { Content = "One" }, new Button { Content = "Two" }, 0);
        var sheet = Over(new Sheet { Child = new StackPanel { Children = { first, second } } });
        _opener.Click += (_, _) => (sheet.IsOpen, clicks) = (true, clicks + 1);
        Tap(Mouse, (300, 100));
        for (var i = 0; i < 5; i++)
        {
            Press(PhysicalKey.Tab);
            Assert.True(sheet.IsKeyboardFocusWithin);
        }

        _opener.Focus();
        Rest();
        Assert.True(sheet.IsKeyboardFocusWithin);
        Tap(Finger, (300, 100));
        Want((sheet.IsOpen, clicks, _opener.IsFocused), (false, 1, true));
    }

    [AvaloniaFact]
    public void Every_way_of_dismissing_it_can_be_vetoed()
    {
        var (sheet, asked) = (Over(new Sheet { IsOpen = true, Child = Tile(height: 300) }), 0);
        sheet.Dismissing += (_, e) => e.Cancel = ++asked < 5;
        Rest();
        Tap(Finger, (300, 100));
        Drag(Finger, (300, 320), (300, 590));
        Peer<IExpandCollapseProvider>(sheet).Collapse();
        Press(PhysicalKey.Escape);
        Want((asked, sheet.IsOpen), (4, true));
        Press(PhysicalKey.Escape);
        Assert.False(sheet.IsOpen);
    }

    [AvaloniaTheory]
    [InlineData("window")]
    [InlineData("mirrored")]
    public void An_edge_pan_opens_a_drawer_on_the_side_where_lines_start(string place)
    {
        var content = Tile(width: 150);
        var drawer = ShowIn(place, new Sheet { Edge = Edge.Left, OpensFromEdge = true, ShowsGrip = false, Child = content });
        DragIn(drawer, (60, 140), (200, 140));
        Assert.False(drawer.IsOpen);
        DragIn(drawer, (4, 140), (120, 140));
        Assert.True(drawer.IsOpen);
        Near(At(content), At(drawer, (75, 140)), "centre");
        DragIn(drawer, (140, 140), (20, 140));
        Assert.False(drawer.IsOpen);
    }

    [AvaloniaFact]
    public void A_modal_sheet_keeps_its_drags_from_the_page_behind()
    {
        var sheet = new Sheet { IsOpen = true, Height = 600, Child = Tile(height: 300) };
        var page = Show(new ScrollViewer { Content = new StackPanel { Children = { sheet, Tile(height: 2000) } } });
        Drag(Finger, (300, 500), (300, 100));
        Drag(Finger, (300, 200), (300, 50));
        Want((page.Offset.Y, sheet.IsOpen), (0, true));
    }

    private Sheet Over(Sheet sheet)
    {
        Show(new Panel { Children = { _opener, sheet } });
        return sheet;
    }
}
