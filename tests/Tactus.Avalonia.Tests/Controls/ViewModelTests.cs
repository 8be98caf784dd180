using Avalonia.Data;
using CommunityToolkit.Mvvm.Input;

namespace Tactus.Avalonia.Tests;

public class ViewModelTests : AppDesk
{
    [AvaloniaFact]
    public void A_position_binds_to_a_point_and_an_offset_to_a_vector()
    {
        var (position, offset) = (new Variable<Point>(new(100, 100)), new Variable<Vector>(new(300, 300)));
        Show(Board(
            With(Tile(80, 40), new Draggable { [!Draggable.PositionProperty] = new Binding("Value") { Source = position } }),
            With(Tile(80, 40), new Draggable { [!Draggable.OffsetProperty] = new Binding("Value") { Source = offset } })));
        Drag(Mouse, (120, 120), (220, 170));
        Drag(Mouse, (320, 320), (310, 350));
        Want((position.Value, offset.Value), (new Point(200, 150), new Vector(290, 330)));
    }

    [AvaloniaFact]
    public void A_typed_command_gets_null_in_place_of_a_gestures_event()
    {
        var given = new List<string?>();
        Show(With(Tile(), new TapGesture { Command = new RelayCommand<string>(given.Add) }));
        Tap(Finger, (300, 300));
        Assert.Equal([null], given);
    }

    [AvaloniaFact]
    public void A_bin_takes_the_items_of_its_commands_type_and_refuses_the_others()
    {
        var (address, dropped) = (new Uri("https://example.org"), new List<Uri?>());
        var list = With(Rows(new List<object> { "words", address }), new Sortable());
        var bin = With(Tile(height: 200), new DropTarget { DroppedCommand = new RelayCommand<Uri>(dropped.Add) });
        Show(new StackPanel { Children = { list, bin } });
        Drag(Mouse, AtItem(list, 0), At(bin));
        Drag(Mouse, AtItem(list, 1), At(bin));
        Assert.Equal([address], dropped);
    }

    [AvaloniaFact]
    public void A_row_waits_in_its_gap_until_an_asynchronous_drop_command_ends()
    {
        var (letters, server) = (Letters("abc"), new TaskCompletionSource());
        var save = new AsyncRelayCommand<DropProposal>(async drop =>
        {
            await server.Task;
            drop!.Apply();
        });
        var list = Show(With(Rows(letters), new Sortable { DropCommand = save }));
        Drag(Mouse, (300, 25), (300, 135));
        Near(Shown(list.ContainerFromItem("b")!).Y, 0, "the top of the next row");
        server.SetResult();
        Rest();
        Want(Joined(letters), "bca");
    }

    [AvaloniaTheory]
    [InlineData(false, "a")]
    [InlineData(true, "b")]
    public void A_pager_keeps_its_index_through_a_new_list_unless_it_has_a_key(bool hasKey, string shown)
    {
        var pager = Show(new Pager { ItemsSource = Letters("abc"), Page = 1, KeyOf = hasKey ? item => item : null });
        var others = Letters("zabc");
        pager.ItemsSource = others;
        Want(others[pager.Page], shown);
    }

    private static T With<T>(T control, TouchBehavior behavior)
        where T : Control
    {
        Touch.GetGestures(control).Add(behavior);
        return control;
    }
}
