using System.Collections.ObjectModel;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Interactivity;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SwipeRowTests : TrackDesk
{
    private readonly ObservableCollection<Mail> _mails = [.. Enumerable.Range(0, 200).Select(number => new Mail(number))];

    [AvaloniaTheory]
    [MemberData(nameof(Places))]
    public void It_opens_and_its_action_is_tapped_wherever_it_is(string place)
    {
        var row = Row();
        row.DataContext = _mails[3];
        var side = Model(ShowIn(place, row), SwipeRow.OpenSideProperty, SwipeSide.None);
        DragIn(row, (200, 140), (120, 140));
        Want(side.Value, SwipeSide.End);
        Tap(Finger, At(row, (270, 140)));
        Want((side.Value, First(5)), (SwipeSide.None, "01245"));
    }

    [AvaloniaFact]
    public void One_row_is_open_at_a_time_and_closes_at_a_tap_or_a_scroll()
    {
        var list = Show(Rows(_mails, Row));
        Drag(Finger, (400, 75), (300, 75));
        Drag(Finger, (400, 175), (300, 175));
        Want(Open(list), "3");
        Tap(Finger, (200, 175));
        Want((Open(list), list.SelectedIndex), ("", -1));
        Mouse.Scroll((400, 75), (-50, 0));
        Rest();
        Want(Open(list), "1");
        Mouse.Scroll((400, 75), (0, -50));
        Rest();
        Rest();
        Want((Open(list), list.Scroll!.Offset.Y), ("", 50));
        Drag(Finger, (400, 275), (300, 275));
        Drag(Finger, (200, 275), (200, 235));
        Rest();
        Want((Open(list), list.Scroll.Offset.Y > 70), ("", true));
    }

    [AvaloniaFact]
    public void A_row_that_is_recycled_or_removed_in_mid_swipe_commits_nothing_and_opens_no_other()
    {
        var list = Show(Rows(_mails, Row));
        var finger = Finger.Down((550, 75)).MoveTo((100, 75), Ms(100));
        _mails.RemoveAt(1);
        Settle();
        finger.MoveTo((80, 75), Ms(50)).Up();
        Drag(Finger, (400, 75), (300, 75));
        list.Scroll!.Offset = new(0, 2000);
        Settle();
        Want((First(3), Open(list)), ("023", ""));
    }

    [AvaloniaFact]
    public void A_bound_side_belongs_to_the_item_and_not_to_the_row()
    {
        var row = Row();
        row[!SwipeRow.OpenSideProperty] = new Binding(nameof(Mail.Side));
        var host = Show(new Border { Child = row, DataContext = _mails[0] });
        Drag(Finger, (400, 75), (300, 75));
        host.DataContext = _mails[1];
        Want((row.Interaction.Offset.Value, _mails[0].Side, _mails[1].Side), (0, SwipeSide.End, SwipeSide.None));
        host.DataContext = _mails[0];
        Below(row.Interaction.Offset.Value, 0, "offset");
    }

    [AvaloniaFact]
    public void Its_actions_are_reached_by_keys_by_a_menu_and_by_a_screen_reader()
    {
        var list = Show(Rows(_mails, Row));
        list.ContainerFromIndex(1)!.Focus();
        Press(PhysicalKey.ArrowLeft, PhysicalKey.Enter);
        Rest();
        Want(First(3), "023");

        var row = ControlAutomationPeer.CreatePeerForElement(Part<SwipeRow>(list.ContainerFromIndex(0)!));
        Within(row).Single(peer => peer.GetName() == "Delete" && peer is ButtonAutomationPeer).GetProvider<IInvokeProvider>()!.Invoke();
        Rest();
        Want(First(3), "234");

        Popup? menu = null;
        using var watch = Popup.IsOpenProperty.Changed.AddClassHandler<Popup>((popup, _) => menu = popup);
        Mouse.Button = PointerButton.Secondary;
        Tap(Mouse, (300, 75));
        Assert.True(menu?.IsOpen);
        ((MenuItem)Assert.Single(((ItemsControl)menu!.Child!).Items)!).RaiseEvent(new RoutedEventArgs(MenuItem.ClickEvent));
        Want(First(3), "245");
    }

    [AvaloniaFact]
    public void Rows_in_a_pulled_list_in_a_sheet_are_tapped_swiped_scrolled_and_sorted()
    {
        var list = Rows(_mails, Row);
        var pull = new PullToRefresh { Child = list };
        var sheet = Show(new Sheet { IsOpen = true, ShowsGrip = false, Detents = [Detent.Fraction(1)], Child = pull });
        list.Sortable();
        Tap(Finger, (300, 125));
        Want(list.SelectedIndex, 2);
        var finger = Finger.Down((300, 75));
        LetAvaloniaHold();
        Rest(600);
        finger.MoveTo((300, 175), Ms(100)).Up();
        Rest();
        Want(First(5), "02314");
        Drag(Finger, (550, 25), (100, 40));
        Drag(Finger, (300, 500), (330, 400));
        Near(list.Scroll!.Offset.Y, 100, "offset");
        Want((First(4), Open(list), pull.IsRefreshing, sheet.IsOpen), ("2314", "", false, true));
    }

    private static string Open(ListBox list) => string.Join(",", list.GetVisualDescendants().OfType<SwipeRow>()
        .Where(row => row.IsEffectivelyVisible && row.Child!.TranslatePoint(default, row)!.Value.X != 0)
        .Select(row => ((Mail)row.DataContext!).Number));

    private static IEnumerable<AutomationPeer> Within(AutomationPeer peer) => peer.GetChildren().SelectMany(Within).Prepend(peer);

    private string First(int count) => Joined(_mails.Take(count).Select(mail => mail.Number));

    private SwipeRow Row()
    {
        var delete = new SwipeAction { Content = "Delete" };
        delete.Click += (_, _) => _mails.Remove((Mail)delete.DataContext!);
        return new SwipeRow { Child = Tile(), EndActions = { delete } };
    }

    private sealed class Mail(int number)
    {
        public int Number => number;

        public SwipeSide Side { get; set; }
    }
}
