namespace Tactus.Scenarios;

public class MarqueeScenarios : Scenario
{
    private static readonly Box Frame = new(100, 0, 400, 500);

    public async Task A_rectangle_selects_what_it_touches_as_it_is_drawn(Device device)
    {
        Device = device;
        var files = await Show(Files(selected: "h"));
        await Grab((200, 75));
        await Move((80, 100));
        Fills(Sight.MarqueeBox, new(200, 75, 80, 100));
        Assert.Equal("bcd", Selection);
        await Move((0, -50));
        await Up();
        IsGone(Sight.MarqueeBox);
        Selects(files, "bc");
    }

    public async Task Shift_adds_to_the_selection()
    {
        (Device, Modifiers) = (Device.Mouse, ModifierKeys.Shift);
        var files = await Show(Files(selected: "ch"));
        await Drag((200, 75), (80, 100));
        Selects(files, "bcdh");
    }

    public async Task Control_toggles_against_the_selection()
    {
        (Device, Modifiers) = (Device.Mouse, ModifierKeys.Control);
        var files = await Show(Files(selected: "ch"));
        await Drag((200, 75), (80, 100));
        Selects(files, "bdh");
    }

    public async Task Only_what_is_wholly_inside_is_enclosed()
    {
        Device = Device.Mouse;
        var files = await Show(new MarqueeSpec("files", "abcdefgh") { Area = Frame, MustEnclose = true });
        await Drag((100, 75), (450, 150));
        Selects(files, "cd");
    }

    public async Task A_second_finger_locks_the_shape_and_selects_nothing_itself()
    {
        var files = await Show(Files());
        await Grab((200, 75));
        await Move((40, 20));
        await Down((200, 375));
        await Move((120, 0));
        Near((160, 80), BoxOf(Sight.MarqueeBox).Size);
        await Up();
        await Up();
        Selects(files, "bcd");
    }

    public async Task A_click_selects_one_item_and_Control_toggles_one()
    {
        Device = Device.Mouse;
        var files = await Show(Files(selected: "gh"));
        await Tap(CenterOf("b"));
        Selects(files, "b");
        Modifiers = ModifierKeys.Control;
        await Tap(CenterOf("d"));
        Selects(files, "bd");
        await Tap(CenterOf("b"));
        Selects(files, "d");
    }

    public async Task A_click_with_Shift_selects_the_range_from_the_last_plain_click()
    {
        Device = Device.Mouse;
        var files = await Show(Files());
        await Tap(CenterOf("c"));
        Modifiers = ModifierKeys.Shift;
        await Tap(CenterOf("f"));
        Selects(files, "cdef");
        await Tap(CenterOf("a"));
        Selects(files, "abc");
    }

    public async Task Space_selects_the_focused_item()
    {
        var files = await Show(Files());
        await Focus("c");
        await Press(Key.Space);
        Selects(files, "c");
    }

    public async Task A_rectangle_at_the_edge_scrolls_to_the_end_and_keeps_what_has_gone_out_of_view(Device device)
    {
        Device = device;
        var files = await Show(new MarqueeSpec("files", "abcdefghijklmnopqrst") { Area = Frame });
        await Grab((200, 75));
        await Move((50, 423));
        await Wait(2000);
        await Up();
        Lies("t", y: 450);
        Assert.Equal("bcdefghijklmnopqrst", string.Concat(files.Selected.Order()));
    }

    public async Task The_app_changes_the_selection_and_the_items()
    {
        Device = Device.Mouse;
        var files = await Show(Files(selected: "a"));
        await Change(() => files.Selected.Add("c"));
        await Change(() => files.Items.Insert(0, "z"));
        Selects(files, "ac");
        await Drag((200, 25), (50, 50));
        Selects(files, "az");
    }

    public async Task An_interrupted_rectangle_gives_the_earlier_selection_back(Interruption way, Device device)
    {
        Device = device;
        var files = await Show(Files(selected: "h"));
        await Grab((200, 75));
        await Move((80, 100));
        Assert.Equal("bcd", Selection);
        await Interrupt(way, files);
        IsGone(Sight.MarqueeBox);
        Selects(files, "h");
    }

    private static MarqueeSpec Files(string selected = "") => new("files", "abcdefgh") { Area = Frame, Selected = selected };

    private void Selects(MarqueeSpec files, string items) =>
        Assert.Equal((items, items), (Selection, string.Concat(files.Selected.Order())));
}
