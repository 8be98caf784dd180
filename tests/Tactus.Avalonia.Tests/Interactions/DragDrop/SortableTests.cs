using System.Collections.ObjectModel;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

public class SortableTests : Desk
{
    private readonly ObservableCollection<string> _todo = ["a", "bbb", "c"];
    private readonly ObservableCollection<string> _done = [];
    private readonly ListBox _list;
    private readonly ItemsControl _other;

    public SortableTests()
    {
        var template = new FuncDataTemplate<string>((word, _) =>
        {
            var button = new Button { Width = 200, Height = 30 * (word?.Length ?? 0), Content = word };
            button.Clicks().Subscribe(_ => Log("click"));
            return button;
        });
        _list = Put(new ListBox { ItemsSource = _todo, ItemTemplate = template, [AutomationProperties.NameProperty] = "To do" });
        _other = Put(new ItemsControl { ItemsSource = _done, ItemTemplate = template, Name = "Done" }, 500);
        _list.Sortable();
        Touch.GetGestures(_other).Add(new Sortable());
    }

    private string Both => $"{string.Join(' ', _todo)} | {string.Join(' ', _done)}";

    private Visual? Ghost => Window.GetVisualDescendants().FirstOrDefault(visual => visual.Name == "DragGhost");

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void An_item_rides_above_everything_into_an_empty_list_and_nothing_is_clicked(PointerKind kind)
    {
        var grabbed = At(Item(1), (50, 20));
        var finger = PickUp(kind, grabbed).MoveTo((600, 200), Ms(50));
        Assert.IsType<OverlayLayer>(Ghost!.GetVisualParent());
        Near((600, 200), At(Ghost!, (50, 20)));
        Assert.Equal(0, Item(1).Opacity);
        Assert.Contains(":dragover", _other.Classes);

        finger.Up();
        Assert.Equal("a c | bbb", Both);
        ExpectRest();
        ExpectOnly();
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void The_others_make_room_and_are_where_they_were_shown_after_the_drop(PointerKind kind)
    {
        var finger = PickUp(kind, At(Item(0), (50, 20))).MoveTo((50, 200), Ms(50));
        Wait(1000);
        var shown = new[] { At(Item(1)), At(Item(2)) };
        finger.Up();
        Assert.Equal("bbb c a | ", Both);
        Assert.Equal(shown, new[] { At(Item(0)), At(Item(1)) });
        ExpectRest();
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cancellations))]
    public void A_cancelled_drag_changes_nothing(string way, PointerKind kind)
    {
        Interrupt(way, PickUp(kind, At(Item(0), (50, 20))).MoveTo((600, 200), Ms(50)), _list);
        Assert.Equal("a bbb c | ", Both);
        ExpectRest();
        ExpectOnly();
    }

    [AvaloniaFact]
    public void Without_a_hold_a_finger_scrolls_and_a_tap_clicks()
    {
        AddMany();
        Hand.Tap(At(Item(0), (50, 20)));
        Hand.Down((50, 300)).MoveTo((50, 100), Ms(100));
        ExpectOnly("click");
        Assert.Equal(195, _list.Scroll!.Offset.Y, precision: 6);
        Assert.Null(Ghost);
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_virtualized_list_scrolls_to_its_end_and_no_recycled_container_stays_hidden(PointerKind kind)
    {
        AddMany();
        var finger = PickUp(kind, At(Item(0), (50, 20))).MoveTo((50, 399), Ms(50));
        Wait(8000);
        Assert.Null(_list.ContainerFromIndex(1));
        Assert.All(
            _list.GetRealizedContainers().Where(container => _list.IndexFromContainer(container) > 0), c => Assert.Equal(1, c.Opacity));
        finger.Up();
        Assert.Equal(("a", 63), (_todo[^1], _todo.Count));
        ExpectRest();
    }

    [AvaloniaFact]
    public void The_drag_follows_its_item_through_changes_and_ends_if_it_is_removed()
    {
        var mouse = PickUp(PointerKind.Mouse, At(Item(2), (50, 20))).MoveTo((600, 200), Ms(50));
        _todo.Insert(0, "n");
        Settle();
        Assert.Equal([1, 1, 1, 0], Enumerable.Range(0, 4).Select(index => Item(index).Opacity));
        _todo.Remove("c");
        mouse.Up();
        Assert.Equal("n a bbb | ", Both);
        ExpectRest();
    }

    [AvaloniaFact]
    public void The_keyboard_makes_the_whole_move_keeps_the_focus_and_is_announced()
    {
        Item(0).Focus();
        Press(PhysicalKey.Space, PhysicalKey.ArrowDown);
        var announcer = (Control)Window.GetVisualDescendants().Single(visual => visual.Name == "DragAnnouncer");
        var peer = ControlAutomationPeer.CreatePeerForElement(announcer);
        Assert.Equal(("a is over To do, position 2 of 3.", AutomationLiveSetting.Assertive), (peer.GetName(), peer.GetLiveSetting()));

        Press(PhysicalKey.ArrowRight, PhysicalKey.Space);
        Assert.Equal(("bbb c | a", "Dropped a in Done, position 1 of 1."), (Both, peer.GetName()));
        Assert.True(_other.ContainerFromIndex(0)!.IsFocused);

        Press(PhysicalKey.Space, PhysicalKey.ArrowLeft, PhysicalKey.Escape);
        Assert.Equal(("bbb c | a", "Cancelled. a was not moved."), (Both, peer.GetName()));
        ExpectRest();
    }

    [AvaloniaTheory]
    [InlineData(FlowDirection.LeftToRight)]
    [InlineData(FlowDirection.RightToLeft)]
    public void A_row_sorts_in_either_direction(FlowDirection flow)
    {
        (_list.Width, _list.FlowDirection, _other.IsVisible) = (900, flow, false);
        _list.ItemsPanel = new FuncTemplate<Panel?>(() => new VirtualizingStackPanel { Orientation = Orientation.Horizontal });
        Settle();
        PickUp(PointerKind.Mouse, At(Item(0))).MoveTo(At(Item(1)), Ms(50)).Up();
        Assert.Equal("bbb a c | ", Both);
    }

    [AvaloniaFact]
    public void A_list_that_cannot_change_says_so()
    {
        _list.ItemsSource = new List<string> { "fixed" }.AsReadOnly();
        Settle();
        var warnings = new List<string>();
        Host.Drags.Warnings.Subscribe(warnings.Add);
        PickUp(PointerKind.Touch, At(Item(0), (50, 20)));
        Assert.StartsWith("The items of To do cannot be changed. Give it an ObservableCollection, or a", Assert.Single(warnings));
        Assert.Equal((null, 1), (Ghost, Item(0).Opacity));
    }

    private Control Item(int index) => _list.ContainerFromIndex(index)!;

    private void AddMany()
    {
        Enumerable.Range(0, 60).ToList().ForEach(i => _todo.Add($"{i}"));
        Settle();
    }

    private Finger PickUp(PointerKind kind, Vec2 at)
    {
        Hand.Kind = kind;
        var finger = Hand.Down(at);
        Wait(kind == PointerKind.Touch ? 500 : 0);
        return finger;
    }

    private void ExpectRest()
    {
        Wait(2000);
        Assert.Null(Ghost);
        Assert.DoesNotContain(":dragover", _other.Classes);
        Assert.All(
            _list.GetRealizedContainers().Concat(_other.GetRealizedContainers()),
            container => Assert.Equal((1, null), (container.Opacity, container.RenderTransform)));
        Assert.True(Hand.Clock.IsQuiet);
    }
}
