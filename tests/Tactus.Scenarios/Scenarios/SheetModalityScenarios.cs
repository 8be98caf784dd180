namespace Tactus.Scenarios;

public class SheetModalityScenarios : Scenario
{
    private static readonly Vec2 Scrim = (400, 50);

    public async Task A_press_on_the_scrim_closes_the_sheet_and_clicks_nothing_under_it(Device device)
    {
        Device = device;
        var sheet = new SheetSpec("sheet", "200");
        await Show(new ButtonSpec("under"), sheet);
        await Tap(Scrim);
        Assert.False(sheet.IsOpen.Value);
        Told("sheet dismissing");
    }

    public async Task A_sheet_that_is_not_modal_leaves_the_page_its_clicks()
    {
        Device = Device.Mouse;
        await Show(new ButtonSpec("under"), new SheetSpec("sheet", "200") { IsModal = false });
        await Tap(Scrim);
        Told("under clicked");
        Lies("sheet", y: 400);
    }

    public async Task A_modal_sheet_takes_the_focus_keeps_it_and_gives_it_back()
    {
        var sheet = new SheetSpec("sheet", "200") { IsOpen = false };
        await Show(Button("opener", x: 0), sheet);
        await Focus("opener");
        await Change(() => sheet.IsOpen.Value = true);
        HasFocus("sheet");
        await Focus("opener");
        HasFocus("sheet");
        await Press(Key.Escape);
        HasFocus("opener");
    }

    public async Task Tab_goes_from_a_modal_sheet_to_its_first_button()
    {
        await Show(Button("outside", x: 0), Form());
        await Press(Key.Tab);
        HasFocus("first");
    }

    public async Task Tab_goes_round_within_a_modal_sheet()
    {
        await Show(Button("outside", x: 0), Form());
        await Focus("first");
        await Press(Key.Tab);
        HasFocus("last");
        await Press(Key.Tab);
        HasFocus("first");
    }

    public async Task The_app_can_veto_the_scrim_a_drag_and_Escape()
    {
        var sheet = await Show(new SheetSpec("sheet", "300") { Vetoes = true });
        await Tap(Scrim);
        await Drag((400, 320), (0, 270));
        await Press(Key.Escape);
        Told("sheet dismissing", "sheet dismissing", "sheet dismissing");
        Lies("sheet", y: 300);
        await Change(() => sheet.Vetoes = false);
        await Press(Key.Escape);
        Assert.False(sheet.IsOpen.Value);
    }

    public async Task A_sheet_that_cannot_be_dismissed_resists_and_stays()
    {
        await Show(new SheetSpec("sheet", "300") { CanDismiss = false });
        await Down((400, 320));
        await Move((0, 270));
        Assert.InRange(BoxOf("sheet").Y, 320, 450);
        await Up();
        await Tap(Scrim);
        await Press(Key.Escape);
        Lies("sheet", y: 300);
        Told();
    }

    public Task Escape_closes_only_the_top_sheet() => CloseOneByOne(() => Press(Key.Escape));

    public Task The_scrim_closes_only_the_top_sheet() => CloseOneByOne(() => Tap(Scrim));

    public async Task Escape_does_not_reach_past_a_top_sheet_that_cannot_be_dismissed()
    {
        var (lower, upper) = (new SheetSpec("lower", "400"), new SheetSpec("upper", "200") { IsOpen = false, CanDismiss = false });
        await Show(lower, upper);
        await Change(() => upper.IsOpen.Value = true);
        await Press(Key.Escape);
        Assert.Equal((true, true), (lower.IsOpen.Value, upper.IsOpen.Value));
    }

    public async Task The_sheet_that_was_opened_last_is_on_top_wherever_it_is_declared()
    {
        var earlier = new SheetSpec("earlier", "200") { IsOpen = false, Children = { Button("send", x: 0) } };
        await Show(earlier, new SheetSpec("later", "400"));
        await Change(() => earlier.IsOpen.Value = true);
        await Tap(CenterOf("send"));
        Told("send clicked");
    }

    public async Task Escape_closes_a_sheet_whose_focused_control_has_gone()
    {
        var sheet = await Show(Form());
        await Focus("first");
        await Change(() => sheet.Children[0].IsAttached = false);
        await Press(Key.Escape);
        Assert.False(sheet.IsOpen.Value);
    }

    private static ButtonSpec Button(string name, double x) => new(name) { Area = new(x, 0, 80, 40) };

    private static SheetSpec Form() => new("sheet", "200") { Children = { Button("first", x: 0), Button("last", x: 100) } };

    private async Task CloseOneByOne(Func<Task> dismiss)
    {
        var (lower, upper) = (new SheetSpec("lower", "400"), new SheetSpec("upper", "200") { IsOpen = false });
        await Show(lower, upper);
        await Change(() => upper.IsOpen.Value = true);
        await dismiss();
        Assert.Equal((true, false), (lower.IsOpen.Value, upper.IsOpen.Value));
        await dismiss();
        Assert.False(lower.IsOpen.Value);
        Told("upper dismissing", "lower dismissing");
    }
}
