namespace Tactus.Scenarios;

public class DraggableBindingScenarios : Scenario
{
    private static readonly Box Home = new(100, 100, 100, 60);

    public async Task An_offset_is_shown_from_the_start_and_goes_both_ways()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = new Vec2(200, 100) });
        Lies("card", 300, 200);
        await Drag(CenterOf("card"), (50, 20));
        Near((250, 120), card.Offset.Value);
        await Change(() => card.Offset.Value = (-50, 0));
        Lies("card", 50, 100);
    }

    public async Task A_position_goes_both_ways_and_is_confined_by_a_resize()
    {
        var card = new DraggableSpec("card") { Area = Home, StaysInParent = true, Position = new Vec2(200, 100) };
        var table = await Show(new TileSpec("table") { Area = new(20, 20, 700, 400), Children = { card } });
        Lies("card", 220, 120);
        await Drag(CenterOf("card"), (50, 20));
        Near((250, 120), card.Position.Value);
        await Change(() => card.Position.Value = (900, 50));
        Near((600, 50), card.Position.Value);
        await Change(() => table.Area = new(20, 20, 400, 400));
        Near((300, 50), card.Position.Value);
        Lies("card", 320, 70);
    }

    public async Task An_offset_that_is_only_heard_leaves_the_card_where_the_user_put_it()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = Bound.HeardOnly<Vec2>() });
        await Drag(CenterOf("card"), (50, 20));
        await Drag(CenterOf("card"), (50, 20));
        Lies("card", 200, 140);
        Near((100, 40), card.Offset.Value);
    }

    public async Task An_echo_ends_no_drag()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = Vec2.Zero });
        await Down(Home.Center);
        await Move((100, 0));
        await Change(() => card.Offset.Value = card.Offset.Value);
        await Move((100, 0));
        Lies("card", 300, 100);
        await Up();
        Near((200, 0), card.Offset.Value);
    }

    public async Task An_app_that_rounds_what_it_hears_ends_no_drag()
    {
        var offset = Bound.Corrected(Vec2.Zero, heard => (Math.Round(heard.X / 7) * 7, 0));
        await Show(new DraggableSpec("card") { Area = Home, Offset = offset });
        await Down(Home.Center);
        await Move((210, 0));
        Lies("card", 310, 100);
    }

    public async Task A_new_offset_cancels_the_drag()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = Vec2.Zero });
        await Down(Home.Center);
        await Move((100, 0));
        await Change(() => card.Offset.Value = (0, 300));
        await Move((100, 0));
        await Up();
        Lies("card", 100, 400);
        Near((0, 300), card.Offset.Value);
    }

    public async Task An_interrupted_drag_leaves_the_offset_as_it_was(Interruption way)
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = new Vec2(30, 40) });
        await Down(CenterOf("card"));
        await Move((200, 0));
        await Interrupt(way, card);
        Near((30, 40), card.Offset.Value);
        Lies("card", 130, 140);
    }

    public async Task A_card_returns_to_the_page_at_its_offset()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, Offset = Vec2.Zero });
        await Drag(Home.Center, (200, 50));
        await DetachAndReturn(card);
        Lies("card", 300, 150);
        Near((200, 50), card.Offset.Value);
    }
}
