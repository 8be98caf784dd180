namespace Tactus.Scenarios;

public class PagerScenarios : Scenario
{
    private static readonly Box Frame = new(100, 100, 400, 300);

    public async Task A_page_follows_the_pointer_and_turns_only_past_half_way(Device device)
    {
        Device = device;
        var pager = await Show(Pager("abcd", page: 0));
        await Down((450, 250));
        await Move((-150, 0));
        Lies("a", -50, 100);
        Lies("b", 350, 100);
        await Up();
        Fills("a", Frame);
        await Drag((450, 250), (-250, 0));
        Fills("b", Frame);
        Assert.Equal(1, pager.Page.Value);
    }

    public async Task A_fling_turns_one_page_however_fast()
    {
        var pager = await Show(Pager("abcd", page: 0));
        await Fling((450, 250), (-60, 0));
        Assert.Equal(1, pager.Page.Value);
        await Fling((450, 250), (-340, 0));
        Assert.Equal(2, pager.Page.Value);
        Fills("c", Frame);
    }

    public async Task The_first_page_resists_and_springs_back()
    {
        await Show(Pager("ab", page: 0));
        await Down((150, 250));
        await Move((300, 0));
        Assert.InRange(BoxOf("a").X, 150, 300);
        await Up();
        Fills("a", Frame);
    }

    public async Task An_upright_pager_turns_along_its_own_axis()
    {
        await Show(new PagerSpec("pager", "abc") { Area = Frame, Axis = Axis.Y });
        await Drag((450, 250), (-300, 0));
        Fills("a", Frame);
        await Drag((300, 380), (0, -200));
        Fills("b", Frame);
    }

    public async Task A_loop_peeks_at_the_last_page_and_keeps_its_place_through_a_resize()
    {
        var pager = await Show(new PagerSpec("pager", "abcd") { Area = Frame, Page = 0, Loops = true, Peek = 30, Spacing = 10 });
        Fills("a", new(130, 100, 340, 300));
        Lies("d", x: -220);
        await Drag((200, 250), (230, 0));
        Assert.Equal(3, pager.Page.Value);
        await Change(() => pager.Area = Frame with { Width = 300 });
        Fills("d", new(130, 100, 240, 300));
        Lies("a", x: 380);
    }

    public async Task For_right_to_left_text_drags_arrows_and_the_wheel_are_mirrored()
    {
        await Show(new PagerSpec("pager", "abcdef") { Area = Frame, IsRightToLeft = true });
        await Drag((150, 250), (250, 0));
        Fills("b", Frame);
        await Focus("pager");
        await Press(Key.Left);
        Fills("c", Frame);
        await Press(Key.PageDown);
        await Wheel(Frame.Center, (50, 0));
        Fills("e", Frame);
    }

    public async Task The_keys_turn_the_pages()
    {
        var pager = await Show(Pager("abcde", page: 0));
        await Focus("pager");
        (Key, int)[] steps = [(Key.Right, 1), (Key.PageDown, 2), (Key.End, 4), (Key.Left, 3), (Key.PageUp, 2), (Key.Home, 0)];
        foreach (var (key, page) in steps)
        {
            await Press(key);
            Assert.Equal(page, pager.Page.Value);
        }
    }

    public async Task Page_Down_turns_the_page_from_a_button_within_it()
    {
        var pager = await Show(Pager("abc", page: 0));
        await Focus("a button");
        await Press(Key.PageDown);
        Assert.Equal(1, pager.Page.Value);
    }

    public async Task A_sideways_wheel_turns_one_page()
    {
        await Show(Pager("abc", page: 0));
        await Wheel(Frame.Center, (-100, 0));
        Fills("b", Frame);
    }

    public async Task Each_swipe_on_a_trackpad_turns_a_page_though_the_last_one_still_coasts()
    {
        var pager = await Show(Pager("abcde", page: 0));
        double[] swipe = [3, 9, 20, 40, .. Enumerable.Range(0, 14).Select(frame => Math.Round(55 * Math.Pow(0.9, frame)))];
        await Wheel(Frame.Center, swipe.Concat(swipe).Concat(swipe).Select(px => new Vec2(-px, 0)));
        Fills("d", Frame);
        Assert.Equal(3, pager.Page.Value);
    }

    public async Task A_button_on_a_page_is_clicked_and_a_drag_from_there_clicks_nothing()
    {
        Device = Device.Mouse;
        await Show(Pager("abc", page: 1));
        await Tap(CenterOf("b button"));
        Told("b button clicked");
        await Drag(CenterOf("b button"), (300, 0));
        Fills("a", Frame);
        Told();
    }

    public async Task An_interrupted_drag_turns_no_page(Interruption way, Device device)
    {
        Device = device;
        var pager = await Show(Pager("abc", page: 1));
        await Down((450, 250));
        await Move((-300, 0));
        Lies("c", x: 200);
        await Interrupt(way, pager);
        Fills("b", Frame);
        Assert.Equal(1, pager.Page.Value);
    }

    public async Task A_pager_returns_at_its_page_and_turns_again()
    {
        var pager = await Show(Pager("abcd", page: 0));
        await Drag((450, 250), (-300, 0));
        await DetachAndReturn(pager);
        Fills("b", Frame);
        await Drag((450, 250), (-300, 0));
        Assert.Equal(2, pager.Page.Value);
    }

    private static PagerSpec Pager(ItemList items, int page) => new("pager", items) { Area = Frame, Page = page };
}
