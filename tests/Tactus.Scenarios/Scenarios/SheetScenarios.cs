namespace Tactus.Scenarios;

public class SheetScenarios : Scenario
{
    private const string Detents = "200, 80%";

    public async Task A_sheet_follows_the_pointer_and_rests_at_the_nearest_detent(Device device)
    {
        Device = device;
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = 0 });
        Lies("sheet", 0, 400);
        await Down((400, 500));
        await Move((0, -100));
        Lies("sheet", y: 300);
        await Up();
        Lies("sheet", y: 400);
        await Drag((400, 500), (0, -200));
        Lies("sheet", y: 120);
        Assert.Equal(1, sheet.Detent.Value);
    }

    public async Task A_fling_closes_a_sheet()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents));
        await Fling((400, 420), (0, 80));
        Assert.False(sheet.IsOpen.Value);
        IsGone("sheet");
        Told("sheet dismissing");
    }

    public async Task A_sheet_is_as_tall_as_its_content_also_when_the_content_grows()
    {
        var sheet = await Show(new SheetSpec("sheet", "content") { ContentHeight = 180 });
        Fills("sheet", new(0, 420, 800, 180));
        await Change(() => sheet.ContentHeight = 280);
        Fills("sheet", new(0, 320, 800, 280));
    }

    public async Task A_drawer_opens_from_its_edge_and_from_nowhere_else()
    {
        var drawer = await Show(new SheetSpec("drawer", "300") { IsOpen = false, Edge = Edge.Left, OpensFromEdge = true });
        await Drag((100, 300), (200, 0));
        Assert.False(drawer.IsOpen.Value);
        await Down((5, 300));
        await Move((200, 0));
        Lies("drawer", x: -100);
        await Up();
        Fills("drawer", new(0, 0, 300, 600));
        Assert.True(drawer.IsOpen.Value);
        await Drag((280, 300), (-200, 0));
        Assert.False(drawer.IsOpen.Value);
    }

    public async Task For_right_to_left_text_a_drawer_comes_from_the_right()
    {
        var drawer = new SheetSpec("drawer", "300") { IsOpen = false, Edge = Edge.Left, OpensFromEdge = true };
        await Show(new TileSpec("mirror") { IsRightToLeft = true, Children = { drawer } });
        await Down((795, 300));
        await Move((-200, 0));
        Lies("drawer", x: 600);
        await Up();
        Fills("drawer", new(500, 0, 300, 600));
        Assert.True(drawer.IsOpen.Value);
    }

    public async Task The_arrow_keys_step_through_the_detents_and_Escape_closes()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = 0 });
        await Press(Key.Up);
        Lies("sheet", y: 120);
        await Press(Key.Down);
        Lies("sheet", y: 400);
        await Press(Key.Up, Key.Escape);
        Assert.Equal((false, 1), (sheet.IsOpen.Value, sheet.Detent.Value));
    }

    public Task The_wheel_steps_a_modal_sheet_through_its_detents_and_never_closes_it() => StepByWheel(isModal: true);

    public Task The_wheel_steps_a_sheet_that_is_not_modal_likewise() => StepByWheel(isModal: false);

    public async Task An_interrupted_drag_closes_nothing(Interruption way, Device device)
    {
        Device = device;
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = 1 });
        await Down((400, 150));
        await Move((0, 420));
        Lies("sheet", y: 540);
        await Interrupt(way, sheet);
        Lies("sheet", y: 120);
        Assert.Equal((true, 1), (sheet.IsOpen.Value, sheet.Detent.Value));
        Told();
    }

    public async Task The_app_opens_moves_and_closes_a_sheet_and_is_not_asked()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents) { IsOpen = false, Detent = 1 });
        IsGone("sheet");
        await Change(() => sheet.IsOpen.Value = true);
        Lies("sheet", y: 120);
        await Change(() => sheet.Detent.Value = 0);
        Lies("sheet", y: 400);
        await Change(() => sheet.IsOpen.Value = false);
        IsGone("sheet");
        Told();
    }

    public async Task A_detent_that_is_only_heard_stays_where_the_user_put_it()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = Bound.HeardOnly<int>() });
        await Drag((400, 500), (0, -200));
        Lies("sheet", y: 120);
        Assert.Equal(1, sheet.Detent.Value);
    }

    public async Task An_echo_ends_no_drag()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = 0 });
        await Down((400, 500));
        await Move((0, -100));
        await Change(() => (sheet.IsOpen.Value, sheet.Detent.Value) = (true, 0));
        await Move((0, -100));
        Lies("sheet", y: 200);
    }

    public async Task A_sheet_returns_to_the_asked_detent_when_its_detents_shrink_and_grow_again()
    {
        var sheet = await Show(new SheetSpec("sheet", "100, 200, 300") { Detent = 2 });
        await Change(() => sheet.Detents = "100");
        Lies("sheet", y: 500);
        await Change(() => sheet.Detents = "100, 200, 300");
        Lies("sheet", y: 300);
        Assert.Equal(2, sheet.Detent.Value);
    }

    public async Task A_sheet_returns_to_the_page_at_its_detent()
    {
        var sheet = await Show(new SheetSpec("sheet", Detents) { Detent = 0 });
        await Drag((400, 500), (0, -200));
        await DetachAndReturn(sheet);
        Lies("sheet", y: 120);
        await Press(Key.Escape);
        Assert.False(sheet.IsOpen.Value);
    }

    private async Task StepByWheel(bool isModal)
    {
        await Show(new SheetSpec("sheet", Detents) { IsModal = isModal });
        await Wheel((400, 500), (0, -100));
        Lies("sheet", y: 120);
        await Wheel((400, 500), (0, 100));
        await Wheel((400, 500), (0, 100));
        Lies("sheet", y: 400);
    }
}
