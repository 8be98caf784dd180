namespace Tactus.Blazor.Tests;

public class NodeEditorTests(Site site) : Visit(site)
{
    private const string First = ".node:text-is('Input 1')";
    private const string Second = ".node:text-is('Blur 2')";

    protected override (string Name, string Sign) Tab => ("Nodes", ".node");

    [Fact]
    public async Task A_selection_moves_together_in_a_zoomed_view_and_is_undone_in_one_step()
    {
        await Wait(200);
        await Page.ClickAsync("[aria-label='Zoom out']");
        await Wait(1000);
        var (first, second) = (await CentreOf(First), await CentreOf(Second));
        await Drag(PointerKind.Mouse, first - (60, 34), (200, 40));
        await Page.Mouse.UpAsync();
        await Says("nodes", "2 selected at 80%");

        await Drag(PointerKind.Mouse, first, (61, 34));
        Near(second + (61, 34), await CentreOf(Second));
        await Page.Mouse.UpAsync();
        await Wait(1000);
        Near(second + (64, 32), await CentreOf(Second));

        await Page.ClickAsync("text=Undo");
        await Wait(50);
        Near(first, await CentreOf(First));
        Near(second, await CentreOf(Second));
        await Expect(Page.Locator("text=Undo")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task A_finger_that_pauses_on_a_node_drags_it_the_keys_select_and_move_and_fit_shows_all()
    {
        await Wait(200);
        var first = await CentreOf(First);
        await Drag(PointerKind.Touch, first, (40, 40), holdMs: 800);
        await Up();
        await Wait(500);
        Near(first + (40, 40), await CentreOf(First));

        await Page.Locator(".sheet > [role=option]").First.FocusAsync();
        await Press("Space ArrowRight");
        await Wait(1000);
        await Says("nodes", "1 selected at 100%");
        Near(first + (60, 40), await CentreOf(First));

        await Page.ClickAsync("text=Fit");
        await Wait(1500);
        Assert.Equal(16, (await Page.EvaluateAsync<double[]>("""
            () => {
              const view = document.querySelector('.editor').getBoundingClientRect();
              return [...document.querySelectorAll('.node')].map(node => node.getBoundingClientRect())
                .flatMap(box => [box.left - view.left, box.top - view.top, view.right - box.right, view.bottom - box.bottom]);
            }
            """)).Min(), 0.5);
    }
}
