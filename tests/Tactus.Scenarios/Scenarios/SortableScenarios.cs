namespace Tactus.Scenarios;

public class SortableScenarios : Scenario
{
    private static readonly Box Frame = new(0, 0, 300, 400);

    public async Task A_ghost_follows_the_pointer_the_others_make_room_and_the_list_changes_at_the_drop(Device device)
    {
        Device = device;
        var tasks = await Show(Tasks());
        await Grab(CenterOf("a"));
        await Move((20, 110));
        await Wait(1000);
        Fills(Sight.Ghost, new(20, 110, 300, 50));
        Lies("b", y: 0);
        Lies("c", y: 50);
        Lies("d", y: 150);
        Assert.Equal("abcde", $"{tasks.Items}");
        await Up();
        Holds(tasks, "bcade");
        Told("tasks got a");
    }

    public async Task A_finger_that_does_not_hold_lifts_nothing()
    {
        var tasks = await Show(Tasks());
        await Down(CenterOf("a"));
        await Move((0, 110));
        IsGone(Sight.Ghost);
        await Up();
        Holds(tasks, "abcde");
    }

    public async Task Only_the_handle_drags_and_a_finger_needs_no_hold_there()
    {
        var tasks = await Show(new SortableSpec("tasks", "abcde") { Area = Frame, HasHandles = true });
        await Carry(CenterOf("e"), (0, -110));
        await Drag((20, 25), (0, 110));
        Holds(tasks, "bcade");
    }

    public async Task A_locked_item_is_not_lifted_and_others_pass_it()
    {
        Device = Device.Mouse;
        var tasks = await Show(new SortableSpec("tasks", "abcde") { Area = Frame, CanDrag = item => item is not "b" });
        await Drag(CenterOf("b"), (0, 110));
        Holds(tasks, "abcde");
        await Drag(CenterOf("a"), (0, 110));
        Holds(tasks, "bcade");
    }

    public async Task An_item_held_at_the_edge_scrolls_its_list_to_the_end(Device device)
    {
        Device = device;
        var tasks = await Show(new SortableSpec("tasks", "abcdefghijklmnop") { Area = Frame });
        await Grab(CenterOf("a"));
        await Move((0, 373));
        await Wait(2000);
        await Up();
        Assert.Equal("bcdefghijklmnopa", $"{tasks.Items}");
        Lies("a", y: 350);
    }

    public async Task The_gap_follows_a_scroll_under_a_still_pointer_and_the_ghost_stays()
    {
        Device = Device.Mouse;
        var tasks = await Show(new SortableSpec("tasks", "abcdefghijklmnop") { Area = Frame });
        await Down(CenterOf("b"));
        await Move((0, 50));
        await Scroll("tasks", 200);
        Lies(Sight.Ghost, 0, 100);
        await Up();
        Assert.Equal("acdefgbhijklmnop", $"{tasks.Items}");
    }

    public async Task The_keys_carry_an_item_which_keeps_the_focus()
    {
        var tasks = await Show(Tasks());
        await Focus("a");
        await Press(Key.Space, Key.Down, Key.Down, Key.Enter);
        Holds(tasks, "bcade");
        HasFocus("a");
        await Press(Key.Space, Key.Up, Key.Escape);
        Holds(tasks, "bcade");
    }

    public async Task Control_makes_a_copy()
    {
        Device = Device.Mouse;
        var tasks = await Show(new SortableSpec("tasks", "abcde") { Area = Frame, CopyItem = item => item.ToUpperInvariant() });
        await Down(CenterOf("a"));
        Modifiers = ModifierKeys.Control;
        await Move((0, 90));
        await Up();
        Holds(tasks, "abAcde");
    }

    public async Task A_selection_is_carried_together_and_stays_selected()
    {
        Device = Device.Mouse;
        var tasks = await Show(new SortableSpec("tasks", "abcde") { Area = Frame, Selected = "ab" });
        await Drag(CenterOf("a"), (0, 210));
        Holds(tasks, "cdeab");
        Assert.Equal("ab", Selection);
    }

    public async Task A_click_selects_one_item_Shift_a_range_and_Control_toggles_one()
    {
        Device = Device.Mouse;
        var tasks = await Show(new SortableSpec("tasks", "abcde") { Area = Frame, Selected = "e" });
        await Tap(CenterOf("b"));
        Assert.Equal("b", Selection);
        Modifiers = ModifierKeys.Shift;
        await Tap(CenterOf("d"));
        Assert.Equal("bcd", Selection);
        Modifiers = ModifierKeys.Control;
        await Tap(CenterOf("c"));
        Assert.Equal(("bd", "bd"), (Selection, string.Concat(tasks.Selected!.Order())));
    }

    public async Task A_drag_follows_its_item_through_a_change_of_the_list()
    {
        Device = Device.Mouse;
        var tasks = await Show(Tasks());
        await Down(CenterOf("a"));
        await Move((0, 110));
        await Change(() => tasks.Items.Insert(0, "z"));
        await Move((0, 50));
        await Up();
        Holds(tasks, "zbcade");
    }

    public async Task A_drag_ends_when_its_item_is_removed()
    {
        Device = Device.Mouse;
        var tasks = await Show(Tasks());
        await Down(CenterOf("a"));
        await Move((0, 110));
        await Change(() => tasks.Items.Remove("a"));
        await Up();
        Holds(tasks, "bcde");
        Told();
    }

    public async Task An_interrupted_drag_changes_nothing_and_the_next_one_works(Interruption way, Device device)
    {
        Device = device;
        var tasks = await Show(Tasks());
        await Grab(CenterOf("a"));
        await Move((0, 110));
        Lies(Sight.Ghost, y: 110);
        await Interrupt(way, tasks);
        Holds(tasks, "abcde");
        Told();
        await Carry(CenterOf("a"), (0, 60));
        Holds(tasks, "bacde");
    }

    private static SortableSpec Tasks() => new("tasks", "abcde") { Area = Frame };

    /// <summary>Asserts the app's items, that the rows rest in the same order, and that nothing is carried.</summary>
    private void Holds(SortableSpec list, string items)
    {
        Assert.Equal(items, $"{list.Items}");
        Assert.All(list.Items, (item, index) => Lies(item, 0, index * RowsSpec.RowHeight));
        IsGone(Sight.Ghost);
    }
}
