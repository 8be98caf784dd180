namespace Tactus.Blazor.Tests;

public class DataTests(Site site) : Visit(site)
{
    protected override (string Name, string Sign) Tab => ("Data", ".dots-grip");

    [Fact]
    public async Task A_file_goes_into_a_folder_that_opens_under_it_and_then_between_its_children()
    {
        var (from, docs) = (await Show(Entry("README.md")), await CentreOf(Entry("docs")));
        await Drag(PointerKind.Mouse, from, docs - from);
        await Expect(Page.Locator("[data-drop=into]")).ToHaveTextAsync("docs");
        await Wait(800);
        var faq = await CentreOf(Entry("faq.md"));
        await Page.Mouse.MoveAsync((float)faq.X, (float)faq.Y - 10);
        await Wait(50);
        await Expect(Page.Locator("[data-drop=above]")).ToHaveTextAsync("faq.md");
        await Page.Mouse.UpAsync();
        await Wait(1500);
        await Says("files", "README.md is number 2 in docs");
        await Expect(Page.Locator("[data-drop], [data-dragged], .tactus-ghost")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_folders_ghost_is_its_row_and_it_cannot_go_into_its_own_child()
    {
        var (from, views) = (await Show(Entry("src")), await CentreOf(Entry("views")));
        await Drag(PointerKind.Touch, from, views - from, holdMs: 600);
        Assert.Equal(30, (await Page.Locator(".tactus-ghost > *").BoundingBoxAsync())!.Height, 0.5);
        await Expect(Page.Locator("[data-drop=into]")).ToHaveCountAsync(0);
        await Up();
        await Wait(1500);
        await Expect(Page.Locator("[aria-label='the project'] > * > [aria-label=src] > * > [aria-label=views]")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_selection_of_photos_moves_under_one_ghost_with_its_count_and_control_copies()
    {
        var second = await Show(Photo(2));
        await Page.ClickAsync(Photo(2));
        await Page.ClickAsync(Photo(3), new() { Modifiers = [KeyboardModifier.Shift] });
        await Says("album", "2 of 28 selected");
        await Drag(PointerKind.Mouse, second, await CentreOf(Photo(5)) - second);
        await Expect(Page.Locator(".tactus-ghost")).ToHaveAttributeAsync("data-count", "2");
        await Page.Mouse.UpAsync();
        await Wait(1500);
        await Expect(Page.Locator(".photos")).ToContainTextAsync("145236");
        await Expect(Page.Locator("[data-selected]")).ToHaveTextAsync(["2", "3"]);

        await Drag(PointerKind.Mouse, await CentreOf(Photo(4)), (0, 76));
        await Page.Keyboard.DownAsync("Control");
        await Expect(Page.Locator(".tactus-ghost[data-copy]")).ToHaveCountAsync(1);
        await Page.Mouse.UpAsync();
        await Says("album", "2 of 29 selected");
    }

    [Fact]
    public async Task A_locked_photo_is_not_lifted()
    {
        await Drag(PointerKind.Mouse, await Show("[data-locked]"), (200, 0));
        await Expect(Page.Locator(".tactus-ghost")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_row_of_a_virtualized_table_is_carried_past_thousands_that_were_never_rendered()
    {
        await Drag(PointerKind.Mouse, await Show("[data-tactus-item='2'] .dots-grip"), (0, 10));
        await Page.EvalOnSelectorAsync("#playlist .pane", "pane => pane.scrollTop = 36 * 5000");
        for (var frame = 0; frame < 100 && await Page.Locator("[data-tactus-item='5002']").CountAsync() == 0; frame++)
        {
            await Painted();
            await Wait(100);
        }

        await Wait(100);
        Assert.InRange(await Page.Locator("#playlist tr").CountAsync(), 10, 100);
        await Page.Mouse.UpAsync();
        await Wait(1500);
        await Says("playlist", "Track 3 is number 5003");
        await Expect(Page.Locator("[data-tactus-item='5002']")).ToContainTextAsync("Track 3");
    }

    [Fact]
    public async Task The_keyboard_carries_a_row_of_a_virtualized_table_out_of_view_and_keeps_the_focus_on_it()
    {
        await Show("#playlist table");
        await Page.FocusAsync("[data-tactus-item='0']");
        await Press("Space");
        for (var step = 0; step < 45; step++)
        {
            await Press("ArrowDown");
            await Painted();
            await Wait(50);
        }

        await Press("Space");
        await Wait(1500);
        await Says("playlist", "Track 1 is number 46");
        await Expect(Page.GetByLabel("Track 1", new() { Exact = true })).ToBeFocusedAsync();
    }

    private static string Entry(string name) => $"#files .entry:text-is('{name}')";

    private static string Photo(int number) => $".photo:text-is('{number}')";
}
