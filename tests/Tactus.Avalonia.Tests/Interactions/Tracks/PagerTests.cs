using Avalonia.Automation.Provider;
using Avalonia.Controls.Presenters;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class PagerTests : TrackDesk
{
    private readonly List<object> _made = [];

    [AvaloniaTheory]
    [MemberData(nameof(Places))]
    public void It_turns_under_a_finger_and_a_mouse_wherever_it_is(string place)
    {
        var pager = ShowIn(place, Pager(Letters("abcd")));
        var page = Model(pager, Avalonia.Pager.PageProperty, 0);
        DragIn(pager, (250, 140), (50, 140));
        DragIn(pager, (250, 140), (50, 140), Mouse);
        Want((page.Value, pager.Position, Showing(pager)), (2, 2, "c"));
    }

    [AvaloniaFact]
    public void A_bound_page_is_shown_from_the_start_and_only_its_neighbours_are_made()
    {
        var pager = Pager(Enumerable.Range(0, 100_000).ToList());
        var page = Model(pager, Avalonia.Pager.PageProperty, 70_000);
        Show(pager);
        Assert.Equal([69_999, 70_000, 70_001], _made);
        page.Value = 12;
        Rest();
        Want((Showing(pager), pager.GetVisualDescendants().OfType<ContentPresenter>().Count()), ("12", 3));
    }

    [AvaloniaFact]
    public void Another_view_model_brings_its_own_items_and_page_and_neither_is_overwritten()
    {
        var (few, many) = (new Book(Letters("ab")) { Page = 1 }, new Book(Letters("uvwxyz")) { Page = 4 });
        var pager = Pager(null);
        pager[!Avalonia.Pager.ItemsSourceProperty] = new Binding(nameof(Book.Pages));
        pager[!Avalonia.Pager.PageProperty] = new Binding(nameof(Book.Page));
        var host = Show(new Border { Child = pager, DataContext = many });
        foreach (var (book, shown) in new[] { (few, "b"), (many, "y") })
        {
            host.DataContext = book;
            Rest();
            Want((Showing(pager), few.Page, many.Page), (shown, 1, 4));
        }
    }

    [AvaloniaFact]
    public void Its_position_counts_an_item_that_is_inserted_in_mid_drag()
    {
        var letters = Letters("abc");
        var pager = Show(Pager(letters));
        pager.Page = 1;
        Rest();
        Finger.Down((400, 300)).MoveTo((300, 300), Ms(100));
        letters.Insert(0, "z");
        Rest(200);
        Near(pager.Position, 2 + (100 / 600.0), "position", 1e-6);
    }

    [AvaloniaFact]
    public void A_loop_of_two_controls_turns_either_way_and_through_a_resize()
    {
        var (one, other) = (Tile(), Tile());
        var pager = Show(new Pager { Loops = true, Peek = 20, Items = { one, other } });
        Drag(Finger, (100, 300), (500, 300));
        Resize(400, 400);
        Want(Shown(other), new Rect(20, 0, 360, 400));
        Drag(Finger, (50, 300), (350, 300));
        Want((pager.Page, Shown(one).X), (0, 20));
    }

    [AvaloniaFact]
    public void A_screen_reader_hears_the_number_of_the_page_and_turns_to_another()
    {
        var pager = Show(Pager(Letters("abcdef")));
        pager.Page = 3;
        Rest();
        Want(Peer<IRangeValueProvider>(pager).Value, 4);
        Touch.SetReducedMotion(Window, true);
        Peer<IRangeValueProvider>(pager).SetValue(1);
        Want(pager.Position, 0);
    }

    [AvaloniaFact]
    public void A_list_on_a_page_scrolls_and_takes_the_wheel()
    {
        var list = Rows(Enumerable.Range(0, 200).ToList());

        // Avalonia's own inertia runs on the real clock, and a list's template overrides the desk's style.
        ScrollViewer.SetIsScrollInertiaEnabled(list, false);
        var pager = Show(new Pager { Items = { list, Tile() } });
        Drag(Finger, (300, 500), (280, 300));
        Mouse.Scroll((300, 300), (0, -50));
        Rest();
        Near(list.Scroll!.Offset.Y, 250, "offset", 15);
        Drag(Finger, (500, 300), (100, 320));
        Want((pager.Page, list.SelectedIndex), (1, -1));
    }

    private static string? Showing(Pager pager) =>
        pager.GetVisualDescendants().OfType<ContentPresenter>().Single(page => page.Bounds.X == 0).Content?.ToString();

    private Pager Pager(System.Collections.IEnumerable? items) => new()
    {
        ItemsSource = items,
        ItemTemplate = new FuncDataTemplate<object>((item, _) =>
        {
            _made.Add(item);
            return Tile();
        }),
    };

    private sealed record Book(IEnumerable<string> Pages)
    {
        public int Page { get; set; }
    }
}
