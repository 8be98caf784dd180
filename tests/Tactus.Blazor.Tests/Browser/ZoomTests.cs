namespace Tactus.Blazor.Tests;

public class ZoomTests(Site site) : SceneVisit(site)
{
    private const string Content = ".tactus-pan-zoom-content";

    [Fact]
    public async Task A_view_set_before_the_layout_is_kept_and_a_resize_leaves_the_viewport_covered()
    {
        await Visit("Zooms/bounded");
        await Arrives(Content, (20, 20));
        await Run("$('#view').style.width = '200px'");
        await Arrives(Content, (20, 20));
        Near((400, 600), (await BoxOf(Content)).Size);
    }

    [Fact]
    public async Task Small_content_is_centred_and_a_fit_follows_a_resize()
    {
        await Visit("Zooms/centred");
        await Arrives("#card", (270, 170));
        await Run("$('#fit').click()");
        await Reads("data", "5.00");
        await Run("$('#view').style.width = '300px'");
        await Reads("data", "3.00");
        await Arrives("#card", (170, 170));
    }

    [Fact]
    public async Task The_focus_pans_a_field_into_view_and_home_undoes_that()
    {
        await Visit("Zooms/field");
        var home = await CentreOf("#near");
        await Page.FocusAsync("#near");
        await Press("Tab");
        await Holds("$('#far').getBoundingClientRect().right < 521 && $('#view').scrollLeft == 0");
        await Page.FocusAsync("#view");
        await Press("Home");
        await Arrives("#near", home);
    }

    [Fact]
    public async Task In_a_viewport_with_padding_and_a_border_the_wheel_zooms_about_the_pointer()
    {
        await Visit("Zooms/padded");
        var at = await CentreOf("#card");
        await MouseTo(at);
        await Page.Mouse.WheelAsync(0, -400);
        await Holds("$('#data').textContent > 1.5");
        await Arrives("#card", at);
    }

    [Fact]
    public async Task The_wheel_over_a_list_scrolls_it_and_does_not_zoom_at_its_end()
    {
        await Visit("Zooms/list");
        await MouseTo(await CentreOf("#inner"));
        await Page.Mouse.WheelAsync(0, 200);
        await Holds("$('#inner').scrollTop == 100");
        await Page.Mouse.WheelAsync(0, 200);
        await Quiet();
        Near((500, 300), (await BoxOf(Content)).Size);
    }

    [Fact]
    public async Task With_the_middle_button_chosen_only_that_pans_and_fingers_still_pinch()
    {
        await Visit("Zooms/middle");
        await DragAndDrop((200, 200), (40, 0));
        await Page.Mouse.DownAsync(new() { Button = MouseButton.Middle });
        await MouseTo((240, 260));
        await Page.Mouse.UpAsync(new() { Button = MouseButton.Middle });
        await Arrives("#card", (70, 110));
        await Down((200, 200));
        await Down((300, 200), finger: 1);
        await Move((-50, 0), (50, 0));
        await Holds("Math.abs($('#card').getBoundingClientRect().width - 200) < 1");
    }

    [Theory]
    [InlineData("long", "#tiles")]
    [InlineData("outer", "#outer")]
    public async Task A_marquee_scrolls_to_the_end_of_the_content_and_no_further(string scene, string scroller)
    {
        await Visit($"Marquees/{scene}");
        var height = await Page.EvaluateAsync<int>($"$('{scroller}').scrollHeight");
        await Drag(PointerKind.Mouse, (26, 26), (64, 290));
        await Holds($"$('{scroller}').scrollTop + $('{scroller}').clientHeight >= {height} - 1");
        await Quiet();
        Assert.Equal(height, await Page.EvaluateAsync<int>($"$('{scroller}').scrollHeight"));
        await Page.Mouse.UpAsync();
        await Reads("data", "0,4,8,12,16,20");
    }

    [Fact]
    public async Task A_marquee_takes_in_the_rows_that_a_scroll_skips()
    {
        await Visit("Marquees/long");
        await Drag(PointerKind.Mouse, (26, 26), (64, 124));
        await Run("$('#tiles').scrollTop = 160");
        await Page.Mouse.UpAsync();
        await Reads("data", "0,4,8,12");
    }

    [Fact]
    public async Task A_marquee_finds_a_moved_item_where_it_is()
    {
        await Visit("Marquees/moved");
        await Follows("#t0", (400, 0));
        await DragAndDrop((26, 26), (60, 140));
        await Reads("data", "4");
        await DragAndDrop((380, 26), (100, 40));
        await Reads("data", "0");
    }
}
