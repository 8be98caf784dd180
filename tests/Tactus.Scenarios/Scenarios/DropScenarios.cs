namespace Tactus.Scenarios;

public class DropScenarios : Scenario
{
    private static readonly Box Left = new(0, 0, 300, 300);
    private static readonly Box Right = new(400, 0, 300, 300);
    private static readonly Box Below = new(400, 400, 100, 100);
    private static readonly Vec2 Across = (400, -5);

    private readonly SortableSpec _todo = new("todo", "abc") { Area = Left };

    public async Task An_item_moves_to_another_list_and_both_owners_are_told(Device device)
    {
        Device = device;
        var done = await Show(new SortableSpec("done", "xy") { Area = Right }, _todo);
        await Grab(CenterOf("b"));
        await Move(Across);
        await Wait(1000);
        Lies("y", 400, 100);
        IsMarked("done", "dragover");
        Told();
        await Up();
        Hold("ac", done, "xby");
        Lies("b", 400, 50);
        Told("done got b", "todo gave b");
    }

    public async Task An_empty_list_takes_an_item()
    {
        var done = await Show(new SortableSpec("done", string.Empty) { Area = Right }, _todo);
        await Carry(CenterOf("a"), (400, 150));
        Hold("bc", done, "a");
    }

    public async Task An_item_returns_from_a_list_of_another_group_and_from_nowhere()
    {
        var done = await Show(new SortableSpec("done", "xy") { Area = Right, Group = "other" }, _todo);
        await Carry(CenterOf("a"), Across);
        await Carry(CenterOf("a"), (0, 500));
        Hold("abc", done, "xy");
        Lies("a", 0, 0);
        Told();
    }

    public async Task A_list_that_is_covered_takes_nothing()
    {
        var done = await Show(new SortableSpec("done", "xy") { Area = Right }, _todo, new TileSpec("cover") { Area = Right });
        await Carry(CenterOf("a"), Across);
        Hold("abc", done, "xy");
    }

    public async Task The_app_refuses_some_places()
    {
        var done = await Show(new SortableSpec("done", "xy") { Area = Right, CanDrop = drop => drop.Index > 0 }, _todo);
        await Carry(CenterOf("a"), Across);
        Hold("abc", done, "xy");
        await Carry(CenterOf("b"), Across);
        Hold("ac", done, "xby");
    }

    public async Task A_source_hands_out_an_item_and_a_target_changes_no_list()
    {
        Device = Device.Mouse;
        await Show(_todo, new DragSourceSpec("stock", "n") { Area = Below.Move((-400, 0)) }, new DropTargetSpec("bin") { Area = Below });
        await Drag(CenterOf("stock"), (0, -200));
        Told("todo got n");
        await Drag(CenterOf("a"), Below.Center - CenterOf("a"));
        Told("bin got a", "todo gave a");
        Assert.Equal("abcn", $"{_todo.Items}");
    }

    public async Task The_topmost_of_two_targets_takes_the_item()
    {
        Device = Device.Mouse;
        await Show(
            new DragSourceSpec("stock", "n") { Area = Left },
            new DropTargetSpec("under") { Area = Below },
            new DropTargetSpec("over") { Area = Below });
        await Drag(Left.Center, Below.Center - Left.Center);
        Told("over got n");
    }

    public async Task The_keys_carry_an_item_to_the_next_list()
    {
        var done = await Show(new SortableSpec("done", string.Empty) { Area = Right }, _todo);
        await Focus("b");
        await Press(Key.Space, Key.Right, Key.Space);
        Hold("ac", done, "b");
        HasFocus("b");
    }

    public async Task An_item_waits_for_a_slow_handler_and_its_source_is_told_then()
    {
        var server = new Work();
        var done = await Show(Saved(server, drop => drop.Apply()), _todo);
        await Carry(CenterOf("a"), Across);
        Assert.Equal(("abc", "xy"), ($"{_todo.Items}", $"{done.Items}"));
        Lies(Sight.Ghost, 400, 0);
        Told();
        await Change(server.Finish);
        Hold("bc", done, "axy");
        Told("done got a", "todo gave a");
    }

    public async Task An_item_that_a_slow_handler_refuses_returns()
    {
        var server = new Work();
        var done = await Show(Saved(server, drop => drop.Refuse()), _todo);
        await Carry(CenterOf("a"), Across);
        await Change(server.Finish);
        Hold("abc", done, "xy");
        Lies("x", 400, 0);
        Told();
    }

    public async Task A_list_that_leaves_from_under_an_item_takes_nothing()
    {
        var done = await Show(new SortableSpec("done", "xy") { Area = Right }, _todo);
        await Grab(CenterOf("a"));
        await Move(Across);
        await Interrupt(Interruption.Detach, done);
        Hold("abc", done, "xy");
        await Carry(CenterOf("a"), Across);
        Hold("bc", done, "axy");
    }

    private static SortableSpec Saved(Work server, Action<DropProposal> answer) => new("done", "xy")
    {
        Area = Right,
        DropHandler = async drop =>
        {
            await server.Start();
            answer(drop);
        },
    };

    private void Hold(string todoItems, SortableSpec other, string otherItems)
    {
        Assert.Equal((todoItems, otherItems), ($"{_todo.Items}", $"{other.Items}"));
        IsGone(Sight.Ghost);
        IsMarked(other.Name);
    }
}
