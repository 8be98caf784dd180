using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.VisualTree;
using CommunityToolkit.Mvvm.Input;

namespace Tactus.Avalonia.Tests;

/// <summary>Avalonia's own pages, lists and text keep their gestures beside those of Tactus.</summary>
public class NeighbourTests : AppDesk
{
    private int _archived;

    [AvaloniaTheory]
    [InlineData("rows", 5, 1, 0)]
    [InlineData("rows", 60, 2, 1)]
    [InlineData("pager", 5, 1, 0)]
    public async Task The_back_swipe_wins_at_the_edge_and_only_there(string content, double x, int depth, int archived)
    {
        var pages = await Pushed(content == "rows" ? Inbox() : new Pager { Page = 1, Items = { Tile(), Tile() } });
        Drag(Finger, (x, 325), (500, 325));
        Want((pages.StackDepth, _archived), (depth, archived));
    }

    [AvaloniaFact]
    public async Task A_list_still_scrolls_from_the_edge_and_a_row_is_swiped_there_on_a_page_with_no_back_swipe()
    {
        var list = Inbox();
        var pages = await Pushed(new PullToRefresh { Child = list });
        Drag(Finger, (5, 500), (5, 300));
        Near(list.Scroll!.Offset.Y, 200, "offset");
        pages.IsGestureEnabled = false;
        Drag(Finger, (5, 325), (500, 325));
        Want(_archived, 1);
    }

    [AvaloniaFact]
    public void A_drawers_edge_beats_a_row()
    {
        var drawer = Show(new DrawerPage { Drawer = Tile(), Content = Inbox(), DrawerLayoutBehavior = DrawerLayoutBehavior.Overlay });
        Drag(Finger, (5, 325), (500, 325));
        Want((drawer.IsOpen, _archived), (true, 0));
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_finger_on_text_to_read_pulls_and_pages_and_a_mouse_selects_it(bool isTextBox)
    {
        const string words = "An article that is long enough to be selected";
        Control text = isTextBox ? new TextBox { Text = words, IsReadOnly = true }
            : new SelectableTextBlock { Text = words, Background = Brushes.White };
        var pull = new PullToRefresh { Child = text };
        var pager = Show(new Pager { Items = { pull, Tile() } });
        Drag(Mouse, (500, 10), (20, 10));
        Above(((text as TextBox)?.SelectedText ?? ((SelectableTextBlock)text).SelectedText).Length, 20, "selected");
        Drag(Finger, (100, 200), (100, 400));
        Drag(Finger, (500, 300), (100, 300));
        Want((pull.IsRefreshing, pager.Page), (true, 1));
    }

    [AvaloniaFact]
    public void A_mouse_click_selects_a_row_and_the_click_that_closes_another_runs_no_tap()
    {
        var list = Show(Inbox());
        var taps = 0;
        list.Gestures().Tap().Recognized.Subscribe(_ => taps++);
        list.Tapped += (_, _) => taps++;
        Drag(Mouse, (100, 75), (200, 75));
        Tap(Mouse, (300, 175));
        Want((list.SelectedIndex, taps), (-1, 0));
        Tap(Mouse, (300, 175));
        Want(list.SelectedIndex, 3);
    }

    [AvaloniaFact]
    public void A_finger_on_another_row_scrolls_the_list_in_the_stroke_that_closes_the_open_one()
    {
        var list = Show(Inbox());
        Drag(Finger, (100, 75), (200, 75));
        Drag(Finger, (300, 500), (300, 300));
        Above(list.Scroll!.Offset.Y, 150, "offset");
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_pager_keeps_its_page_and_its_scroll_position_while_its_tab_is_away_and_its_list_changes(bool isBound)
    {
        var letters = Letters("abc");
        var pager = new Pager
        {
            [!Pager.ItemsSourceProperty] = isBound ? new Binding() : new Binding { Source = letters },
            ItemTemplate = new FuncDataTemplate<string>((_, _) => Rows(Enumerable.Range(0, 100).ToList())),
        };
        var tabs = Show(new TabControl { DataContext = letters, Items = { new TabItem { Content = pager }, new TabItem() } });
        Drag(Finger, (500, 300), (100, 300));
        var list = pager.GetVisualDescendants().OfType<ListBox>().Single(each => each.IsEffectivelyVisible);
        list.Scroll!.Offset = new(0, 1000);
        Rest();
        tabs.SelectedIndex = 1;
        Rest();
        letters.Insert(0, "z");
        tabs.SelectedIndex = 0;
        Rest();
        Want((pager.Page, Shown(list).X, list.Scroll.Offset.Y), (2, Shown(pager).X, 1000));
    }

    private ListBox Inbox() => Rows(Enumerable.Range(0, 50).ToList(), () => new SwipeRow
    {
        Child = Tile(),
        StartActions = { new() { Content = "Archive", Command = new RelayCommand(() => _archived++) } },
    });

    private async Task<NavigationPage> Pushed(Control content)
    {
        var pages = Show(new NavigationPage { PageTransition = null });
        await pages.PushAsync(new ContentPage());
        await pages.PushAsync(new ContentPage { Content = content });
        Rest();
        return pages;
    }
}
