namespace Tactus.Scenarios;

public class DraggableScenarios : Scenario
{
    private static readonly Box Home = new(100, 100, 100, 60);

    public async Task The_grabbed_point_stays_under_the_pointer_and_the_card_settles_once(Device device)
    {
        Device = device;
        await Show(new DraggableSpec("card") { Area = Home });
        await Down((120, 110));
        IsMarked("card", "grabbed");
        await Move((200, 150));
        IsMarked("card", "grabbed", "dragging");
        Fills("card", Home.Move((200, 150)));
        Told();
        await Up();
        Lies("card", 300, 250);
        IsMarked("card");
        Told("card settled");
    }

    public async Task A_card_keeps_to_its_axis()
    {
        await Show(new DraggableSpec("card") { Area = Home, Axis = Axis.X });
        await Drag(Home.Center, (200, 50));
        Lies("card", 300, 100);
    }

    public async Task A_card_stops_at_its_bounds_and_is_moved_in_when_they_shrink()
    {
        var table = await Show(Table(new DraggableSpec("card") { Area = Home, StaysInParent = true }));
        await Down(CenterOf("card"));
        await Move((500, -180));
        Lies("card", 450, 50);
        await Up();
        await Change(() => table.Area = new(50, 50, 300, 400));
        Lies("card", 250, 50);
    }

    public async Task A_rubber_band_gives_at_the_bounds_and_springs_back()
    {
        await Show(Table(new DraggableSpec("card") { Area = Home, StaysInParent = true, RubberBand = true }));
        await Down(CenterOf("card"));
        await Move((400, 0));
        Lies("card", 450 + 35.5, 150);
        await Up();
        Lies("card", 450, 150);
    }

    public async Task A_throw_glides_to_the_bounds_and_without_inertia_goes_nowhere(Device device)
    {
        Device = device;
        await Show(
            new DraggableSpec("thrown") { Area = Home, StaysInParent = true, Inertia = true },
            new DraggableSpec("plain") { Area = Home.Move((0, 200)), StaysInParent = true });
        await Fling(CenterOf("thrown"), (200, 0));
        await Fling(CenterOf("plain"), (200, 0));
        Lies("thrown", 700, 100);
        Lies("plain", 300, 300);
    }

    public async Task A_press_stops_a_thrown_card_where_the_card_shows()
    {
        await Show(new DraggableSpec("card") { Area = Home, Inertia = true });
        await Fling(Home.Center, (80, 0), thenMs: 100);
        var caught = BoxOf("card");
        Assert.InRange(caught.X, 220, 320);
        await Down(caught.Center);
        await Wait(200);
        await Up();
        Fills("card", caught);
    }

    public async Task A_card_rests_at_the_nearest_place_of_its_snap()
    {
        await Show(new DraggableSpec("card") { Area = Home, Snap = Snap.ToSquareGrid(100) });
        await Drag(Home.Center, (240, 170));
        Lies("card", 300, 300);
    }

    public async Task Only_the_handle_drags()
    {
        var grip = new TileSpec("grip") { Area = new(0, 0, 30, 30) };
        await Show(new DraggableSpec("card") { Area = Home, Handle = "grip", Children = { grip } });
        await Drag((180, 140), (100, 0));
        Lies("card", 100, 100);
        await Drag(CenterOf("grip"), (100, 50));
        Lies("card", 200, 150);
    }

    public async Task The_arrow_keys_move_a_card_within_its_bounds()
    {
        await Show(new DraggableSpec("card") { Area = Home with { Y = 5 }, StaysInParent = true });
        await Focus("card");
        await Press(Key.Right, Key.Right, Key.Up);
        Lies("card", 120, 0);
    }

    public async Task An_interrupted_drag_goes_back_and_the_next_one_works(Interruption way, Device device)
    {
        Device = device;
        var card = await Show(new DraggableSpec("card") { Area = Home });
        await Down(Home.Center);
        await Move((200, 150));
        Lies("card", 300, 250);
        await Interrupt(way, card);
        IsMarked("card");
        Lies("card", 100, 100);
        await Drag(Home.Center, (50, 50));
        Lies("card", 150, 150);
    }

    public async Task A_card_that_is_disabled_in_mid_drag_goes_back_and_stays()
    {
        var card = await Show(new DraggableSpec("card") { Area = Home, IsEnabled = true });
        await Down(Home.Center);
        await Move((200, 0));
        await Change(() => card.IsEnabled = false);
        await Up();
        await Drag(Home.Center, (200, 0));
        Lies("card", 100, 100);
    }

    public async Task A_card_in_a_zoomed_view_stays_under_the_finger()
    {
        await Show(new PanZoomSpec("view", "map", PageSpec.Size) { Children = { new DraggableSpec("card") { Area = Home } } });
        await Pinch((250, 250), scale: 2);
        var before = BoxOf("card");
        Near((200, 120), before.Size);
        await Drag(before.Center, (200, 150));
        Fills("card", before.Move((200, 150)));
    }

    public async Task A_card_stays_under_a_still_pointer_while_its_scroll_view_moves()
    {
        Device = Device.Mouse;
        await Show(List(new DraggableSpec("card") { Area = Home }));
        await Down(Home.Center);
        await Move((50, 20));
        await Scroll("list", 200);
        Lies("top", y: -200);
        Lies("card", 150, 120);
    }

    public Task A_card_held_at_an_edge_takes_its_scroll_view_to_the_end(Device device) => ScrollAtTheEdge(device, handsOver: false);

    public Task A_card_that_hands_over_still_takes_its_scroll_view_to_the_end(Device device) => ScrollAtTheEdge(device, handsOver: true);

    private static TileSpec Table(Spec card) => new("table") { Area = new(50, 50, 500, 400), Children = { card } };

    private static ScrollSpec List(Spec card) => new("list", contentHeight: 600)
    {
        Area = new(0, 0, 400, 300),
        Children = { new TileSpec("top") { Area = new(0, 0, 10, 10) }, card },
    };

    private async Task ScrollAtTheEdge(Device device, bool handsOver)
    {
        Device = device;
        await Show(List(new DraggableSpec("card") { Area = Home, StaysInParent = true, ScrollsAtEdges = true, HandsOver = handsOver }));
        await Down((150, 158));
        await Move((0, 139));
        await Wait(2000);
        Lies("top", y: -300);
        Lies("card", 100, 239);
    }
}
