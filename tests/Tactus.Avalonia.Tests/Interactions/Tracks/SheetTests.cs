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
    public void A_screen_reader_dismisses_it_unless_that_is_vetoed()
    {
        var (sheet, asked) = (Over(new Sheet { IsOpen = true, Child = Tile(height: 300) }), 0);
        sheet.Dismissing += (_, e) => e.Cancel = ++asked < 2;
        Rest();
        Peer<IExpandCollapseProvider>(sheet).Collapse();
        Want((asked, sheet.IsOpen), (1, true));
        Peer<IExpandCollapseProvider>(sheet).Collapse();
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

    [AvaloniaTheory]
    [InlineData(Edge.Bottom)]
    [InlineData(Edge.Top)]
    [InlineData(Edge.Left)]
    [InlineData(Edge.Right)]
    public void It_rises_just_far_enough_to_show_what_the_keyboard_focuses(Edge edge)
    {
        var (content, buttons) = (new DockPanel(), new Button[6]);
        for (var i = 0; i < buttons.Length; i++)
        {
            content.Children.Add(buttons[i] = new Button { Width = 100, Height = 100 });
            DockPanel.SetDock(
                buttons[i], edge switch { Edge.Left => Dock.Right, Edge.Right => Dock.Left, Edge.Top => Dock.Bottom, _ => Dock.Top });
        }

        var detents = Detent.ParseList("100, 100%, 300");
        var sheet = Over(new Sheet { IsOpen = true, IsModal = false, Edge = edge, Detents = detents, ShowsGrip = false, Child = content });
        buttons[0].Focus();
        var seen = buttons.Skip(1).Select(_ =>
        {
            Press(PhysicalKey.Tab);
            Rest();
            return sheet.Detent;
        });
        Assert.Equal([2, 2, 1, 1, 1], seen.ToList());
        buttons[0].Focus(NavigationMethod.Tab);
        Rest();
        Want(sheet.Detent, 1);
    }

    [AvaloniaFact]
    public void The_arrows_of_its_list_raise_it_and_a_tap_on_a_half_hidden_row_does_not()
    {
        var list = Rows(Enumerable.Range(0, 200).ToList());
        var sheet = Over(new Sheet { IsOpen = true, Detents = Detent.ParseList("100, 100%"), ShowsGrip = false, Child = list });
        Tap(Mouse, (300, 598));
        Want(sheet.Detent, 0);
        Press(PhysicalKey.ArrowDown);
        Rest();
        Want(sheet.Detent, 1);
    }

    [AvaloniaFact]
    public void A_row_held_where_a_half_open_sheet_is_cut_off_scrolls_its_list()
    {
        var list = Rows(Enumerable.Range(0, 200).ToList());
        list.Sortable();
        Over(new Sheet { IsOpen = true, Detents = Detent.ParseList("50%, 100%"), Child = list });
        Mouse.Down(AtItem(list, 0)).MoveTo((300, 595), Ms(120));
        Rest(500);
        Above(list.Scroll!.Offset.Y, 200, "offset");
    }

    [AvaloniaFact]
    public void A_thing_held_where_a_half_open_sheet_is_cut_off_pans_its_view()
    {
        var pin = Placed(Tile(40, 40), 100, 100);
        var map = Board(pin);
        var zoom = map.PanZoom();
        pin.Draggable().ScrollsAtEdges = true;
        Over(new Sheet { IsOpen = true, Detents = Detent.ParseList("50%, 100%"), Child = map });
        Mouse.Down(At(pin)).MoveTo((120, 595), Ms(120));
        Rest(500);
        Below(zoom.View.Value.Offset.Y, -200, "offset");
    }

    private Sheet Over(Sheet sheet)
    {
        Show(new Panel { Children = { _opener, sheet } });
        return sheet;
    }
}
