using System.Collections.ObjectModel;
using System.Windows.Input;
using Avalonia.Automation.Peers;
using Avalonia.Collections;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SortingDataTests : SortingDesk
{
    [AvaloniaFact]
    public void Among_equal_items_the_moved_one_keeps_the_selection_and_the_focus()
    {
        ObservableCollection<int> items = [1, 2, 1, 3];
        var list = Sorted(Rows(items));
        Move(list, 0, 3);
        Assert.Equal(("2131", 3, true), (Joined(items), list.SelectedIndex, list.ContainerFromIndex(3)!.IsFocused));
    }

    [AvaloniaTheory]
    [InlineData(PointerKind.Mouse, 0, "B")]
    [InlineData(PointerKind.Touch, 1, "B")]
    [InlineData(PointerKind.Touch, 2, "C")]
    public void A_tab_control_sorts_and_keeps_its_open_tab(PointerKind kind, int open, string expected)
    {
        var tabs = Sorted(new TabControl { ItemsSource = Letters, ItemTemplate = new FuncDataTemplate<string>((_, _) => Tile(40, 30)) });
        (tabs.SelectedIndex, Hand.Kind) = (open, kind);
        Move(tabs, 1, 3);
        Assert.Equal(("ACDBE", expected), (Joined(Letters), tabs.SelectedItem));
    }

    [AvaloniaTheory]
    [InlineData(false, "BCDEA")]
    [InlineData(true, "CDEAB")]
    public void A_drag_keeps_the_selection_and_takes_it_along_if_asked(bool dragsSelection, string expected)
    {
        var list = Put(Rows(Letters));
        (list.SelectionMode, list.Sortable().DragsSelection) = (SelectionMode.Multiple, dragsSelection);
        list.Selection.SelectRange(0, 1);
        var mouse = Hand.Down(AtItem(list, 0)).MoveTo(AtItem(list, 4), Ms(60));
        var badge = Window.FindDescendantOfType<DragBadge>()!;
        Assert.Equal(("AB", dragsSelection ? "2" : ""), (Joined(list.Selection.SelectedItems), ((TextBlock)badge.Child!).Text));
        mouse.Up();
        Assert.Equal((expected, "AB"), (Joined(Letters), Joined(list.Selection.SelectedItems.Order())));
    }

    [AvaloniaFact]
    public void A_click_in_a_selection_that_can_be_dragged_counts_at_the_release()
    {
        var list = Put(Rows(Letters));
        (list.SelectionMode, list.Sortable().DragsSelection) = (SelectionMode.Multiple, true);
        list.Selection.SelectRange(0, 2);
        var mouse = Hand.Down(AtItem(list, 1));
        Assert.Equal("ABC", Joined(list.Selection.SelectedItems));
        mouse.Up();
        Assert.Equal("B", Joined(list.Selection.SelectedItems));
    }

    [AvaloniaTheory]
    [InlineData(-1, "A")]
    [InlineData(1, "Y")]
    public void An_item_stays_selected_in_another_list_unless_that_has_a_selection(int selected, string expected)
    {
        var (from, to) = (Sorted(Rows(Letters)), Sorted(Rows(Spell("XY")), 500));
        to.SelectedIndex = selected;
        Carry(AtItem(from, 0), AtItem(to, 0));
        Assert.Equal(("AXY", expected, null), (Joined(to.Items), to.SelectedItem, from.SelectedItem));
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_list_that_does_not_notify_is_shown_as_it_is_and_where_it_was_scrolled_to(bool isArray)
    {
        IList<int> items = isArray ? Enumerable.Range(0, 500).ToArray() : Enumerable.Range(0, 500).ToList();
        var (list, twin) = (Sorted(Rows(items)), Sorted(Rows(items), 500));
        list.Scroll!.Offset = twin.Scroll!.Offset = new(0, 5000);
        Settle();
        Move(list, 103, 105);
        Assert.Equal((103, 103, 5000), (items[105], list.SelectedItem, list.Scroll.Offset.Y));
        Assert.All(new[] { list, twin }, each => Assert.Equal(103, each.ContainerFromIndex(105)!.DataContext));
    }

    [AvaloniaFact]
    public void Lists_that_do_not_notify_trade_items_both_ways()
    {
        var (rows, tiles) = (Sorted(Rows(Letters.ToList())), Sorted(Tiles(Spell("XY").ToList(), () => new WrapPanel()), 500));
        rows.SelectedIndex = 4;
        Hand.Kind = PointerKind.Touch;
        Carry(AtItem(rows, 0), AtItem(tiles, 0));
        Carry(AtItem(rows, 0), AtItem(tiles, 0));
        Carry(AtItem(tiles, 3), AtItem(rows, 1));
        Assert.Equal(("CYDE", "BAX", "E", 4), (Shown(rows), Shown(tiles), rows.SelectedItem, rows.ItemCount));

        static string Shown(ItemsControl list) =>
            Joined(Enumerable.Range(0, list.GetRealizedContainers().Count()).Select(index => list.ContainerFromIndex(index)!.DataContext));
    }

    [AvaloniaFact]
    public void A_filtered_view_is_reordered_and_dropped_on_by_its_own_indexes()
    {
        var (list, other) =
            (Sorted(Rows(new DataGridCollectionView(Letters) { Filter = item => item is not "B" })), Sorted(Rows(Spell("X")), 500));
        Move(list, 0, 2);
        Assert.Equal(("CDAE", "BCDAE"), (Joined(list.Items), Joined(Letters)));
        Carry(AtItem(other, 0), AtItem(list, 1));
        Assert.Equal(("CXDAE", "BCXDAE"), (Joined(list.Items), Joined(Letters)));
    }

    [AvaloniaFact]
    public void Items_that_are_their_own_containers_move_between_lists()
    {
        var (from, to) =
            (Sorted(new ListBox { Items = { new ListBoxItem { Content = "A" } } }), Sorted(new ListBox { Items = { "B" } }, 500));
        Carry(AtItem(from, 0), (700, 200));
        Assert.Equal("BA", Joined(to.GetRealizedContainers().Where(row => row.Opacity == 1).Select(row => ((ListBoxItem)row).Content)));
    }

    [AvaloniaFact]
    public void A_command_of_the_view_model_refuses_places_and_sorts_a_read_only_list()
    {
        var list = Put(Rows(new ReadOnlyObservableCollection<string>(Letters)));
        Touch.GetGestures(list).Add(new Sortable
        {
            DropCommand = new DropCommand(drop => Letters.Move(drop.Origins[0].Index, drop.Index!.Value), drop => drop.Index < 4),
        });
        Move(list, 1, 4);
        Move(list, 0, 2);
        Assert.Equal(("BCADE", "A"), (Joined(Letters), list.SelectedItem));
    }

    [AvaloniaFact]
    public void Control_turns_a_drag_into_a_copy_while_the_mouse_is_still()
    {
        var list = Put(Rows(Letters));
        list.Sortable().CopyItem = item => $"{item}".ToLowerInvariant();
        var mouse = Hand.Down(AtItem(list, 0)).MoveTo(AtItem(list, 2), Ms(60));
        Window.KeyPressQwerty(PhysicalKey.ControlLeft, RawInputModifiers.None);
        Assert.Equal((1, "+"), (list.ContainerFromIndex(0)!.Opacity, ((TextBlock)Window.FindDescendantOfType<DragBadge>()!.Child!).Text));
        Hand.Modifiers = ModifierKeys.Control;
        mouse.Up();
        Assert.Equal("ABaCDE", Joined(Letters));
    }

    [AvaloniaFact]
    public void A_finger_drags_by_the_handle_at_once_and_scrolls_elsewhere()
    {
        var items = Spell("ABCDEFGHIJKLMNOP");
        var list = Put(Rows(
            items, () => Tile(child: new Border { Classes = { "grip" }, Width = 40, HorizontalAlignment = HorizontalAlignment.Left })));
        Touch.GetGestures(list).Add(new Sortable { Handle = "grip" });
        Hand.Kind = PointerKind.Touch;
        Hand.Drag((20, 175), (20, 75));
        Assert.Equal(("ADBCE", 0), (Joined(items)[..5], list.Scroll!.Offset.Y));
        Hand.Down((200, 300)).MoveTo((200, 100), Ms(60));
        Assert.InRange(list.Scroll.Offset.Y, 150, 200);
    }

    [AvaloniaFact]
    public void Selecting_text_in_a_row_does_not_drag_it()
    {
        var list = Sorted(Rows(Letters, () => new TextBox { Text = "some words to select" }));
        Carry((15, 25), (200, 125));
        Assert.Equal("ABCDE", Joined(Letters));
        Assert.NotEmpty(list.FindDescendantOfType<TextBox>()!.SelectedText);
    }

    [AvaloniaFact]
    public void A_screen_reader_hears_a_card_by_its_words_or_else_by_what_it_shows()
    {
        var list = Tiles(new ObservableCollection<object> { "Milk", new() }, () => new StackPanel());
        list.ItemTemplate = new FuncDataTemplate<object>((_, _) => new TextBlock { Text = "Shown" });
        var peers = Sorted(list).GetRealizedContainers()
            .Select(card => card.Focus() ? ControlAutomationPeer.CreatePeerForElement(card) : null);
        Assert.Equal(
            ["Milk ListItem True", "Shown ListItem True"],
            peers.Select(peer => $"{peer!.GetName()} {peer.GetAutomationControlType()} {peer.IsControlElement()}"));
    }

    private sealed class DropCommand(Action<DropProposal> execute, Func<DropProposal, bool> canExecute) : ICommand
    {
        public event EventHandler? CanExecuteChanged { add { } remove { } }

        public bool CanExecute(object? parameter) => canExecute((DropProposal)parameter!);

        public void Execute(object? parameter) => execute((DropProposal)parameter!);
    }
}
