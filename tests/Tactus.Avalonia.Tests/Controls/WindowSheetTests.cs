using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

/// <summary>A sheet that covers the whole window from within a small part of a page.</summary>
public class WindowSheetTests : AppDesk
{
    private readonly Button _bar = new() { Width = 600, Height = 60 };
    private readonly Border _card = new() { Width = 200, Height = 100, ClipToBounds = true, DataContext = "from the page" };

    [AvaloniaFact]
    public void It_lies_over_the_windows_bars_and_has_its_pages_data_context()
    {
        var (text, clicks) = (new TextBlock { Height = 200, [!TextBlock.TextProperty] = new Binding() }, 0);
        _bar.Click += (_, _) => clicks++;
        var sheet = Open(text);
        Want((Shown(text), text.Text), (new Rect(0, 400, 600, 200), "from the page"));
        Resize(400, 500);
        Want(Shown(text), new Rect(0, 300, 400, 200));
        Tap(Finger, At(_bar));
        Want((sheet.IsOpen, clicks), (false, 0));
        Tap(Finger, At(_bar));
        Want(clicks, 1);
    }

    [AvaloniaFact]
    public void It_opens_before_its_list_scrolls_and_is_pulled_shut()
    {
        var list = Rows(Enumerable.Range(0, 200).ToList());
        var sheet = Open(list, "50%, 100%");
        Drag(Finger, (300, 550), (300, 150));
        Near((sheet.Detent, list.Scroll!.Offset.Y), (1, 100), "detent and offset", 0.5);
        Drag(Finger, (300, 20), (300, 590));
        Assert.False(sheet.IsOpen);
    }

    [AvaloniaFact]
    public void It_goes_and_returns_with_its_page_and_leaves_nothing_in_the_overlay()
    {
        var content = Tile(height: 200);
        var sheet = Open(content);
        _card.IsVisible = false;
        Rest();
        Assert.False(content.IsEffectivelyVisible);
        _card.IsVisible = true;
        Rest();
        Assert.True(content.IsEffectivelyVisible);
        _card.Child = null;
        Rest();
        Assert.Empty(OverlayLayer.GetOverlayLayer(_bar)!.Children);
        _card.Child = sheet;
        Rest();
        Want(Shown(content), new Rect(0, 400, 600, 200));
        sheet.CoversWindow = false;
        Rest();
        Assert.True(sheet.IsVisualAncestorOf(content));
    }

    [AvaloniaFact]
    public void A_sheet_within_it_covers_it_and_Escape_closes_one_at_a_time()
    {
        var content = Tile(height: 100);
        var inner = new Sheet { CoversWindow = true, Child = content };
        var outer = Open(new Panel { Height = 300, Children = { inner } });
        inner.IsOpen = true;
        Rest();
        Assert.Same(content, Window.InputHitTest(new Point(300, 550)));
        Press(PhysicalKey.Escape);
        Want((outer.IsOpen, inner.IsOpen), (true, false));
        Press(PhysicalKey.Escape);
        Assert.False(outer.IsOpen);
    }

    [AvaloniaFact]
    public void A_drawer_comes_from_the_right_under_right_to_left_text()
    {
        Window.FlowDirection = FlowDirection.RightToLeft;
        var content = Tile(width: 150);
        var sheet = Open(content);
        sheet.Edge = Edge.Left;
        Rest();
        Assert.Same(content, Window.InputHitTest(At(content).ToPoint()));
        Want(content.PointToScreen(new Point(75, 0)).X - Window.Position.X, 525);
    }

    private Sheet Open(Control child, string detents = "content")
    {
        var sheet = new Sheet { CoversWindow = true, ShowsGrip = false, Detents = Detent.ParseList(detents), Child = child };
        _card.Child = sheet;
        Show(new StackPanel { Children = { _bar, _card } });
        sheet.IsOpen = true;
        Rest();
        return sheet;
    }
}
