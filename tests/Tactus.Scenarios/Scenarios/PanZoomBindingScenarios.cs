namespace Tactus.Scenarios;

public class PanZoomBindingScenarios : Scenario
{
    private static readonly Box Viewport = new(100, 100, 400, 300);

    public async Task A_view_is_shown_from_the_start_and_goes_both_ways()
    {
        var zoom = await Show(Photo(view: new ViewTransform((-50, -20), 2, 0)));
        Fills("photo", new(50, 80, 800, 600));
        await Drag(Viewport.Center, (30, 10));
        Near((-20, -10), zoom.View.Value.Offset);
        await Change(() => zoom.View.Value = new((10, 20), 0.5, 0));
        Fills("photo", new(110, 120, 200, 150));
    }

    public async Task A_scale_goes_both_ways_and_zooms_about_the_middle()
    {
        var zoom = await Show(Photo(scale: 1.0));
        await Pinch(Viewport.Center, scale: 3);
        Assert.Equal(3, zoom.Scale.Value, 0.01);
        await Change(() => zoom.Scale.Value = 2);
        Fills("photo", new(-100, -50, 800, 600));
    }

    public async Task A_view_and_a_scale_that_are_both_bound_keep_in_step()
    {
        var zoom = await Show(Photo(view: ViewTransform.Identity, scale: 1.0));
        await Change(() => zoom.View.Value = new((-200, -150), 2, 0));
        Assert.Equal(2, zoom.Scale.Value, 0.01);
        await Change(() => zoom.Scale.Value = 3);
        Assert.Equal(3, zoom.View.Value.Scale, 0.01);
        Fills("photo", new(-300, -200, 1200, 900));
    }

    public async Task A_scale_that_a_lowered_limit_has_changed_is_reported()
    {
        var zoom = await Show(new PanZoomSpec("view", "photo", Viewport.Size) { Area = Viewport, Scale = 3.0, MaxScale = 8 });
        await Change(() => zoom.MaxScale = 1.5);
        Fills("photo", new(0, 25, 600, 450));
        Assert.Equal(1.5, zoom.Scale.Value, 0.01);
    }

    public async Task A_default_view_fits_the_content()
    {
        var zoom = await Show(new PanZoomSpec("view", "photo", (800, 400)) { Area = Viewport, View = default(ViewTransform) });
        Fills("photo", new(100, 150, 400, 200));
        Assert.Equal(0.5, zoom.View.Value.Scale, 0.01);
    }

    public async Task A_view_that_is_only_heard_stays_where_the_user_put_it()
    {
        var zoom = await Show(Photo(view: Bound.HeardOnly<ViewTransform>()));
        await Drag(Viewport.Center, (60, 40));
        Lies("photo", 160, 140);
        Near((60, 40), zoom.View.Value.Offset);
    }

    public async Task A_scale_that_is_only_heard_stays_where_the_user_put_it()
    {
        var zoom = await Show(Photo(scale: Bound.HeardOnly<double>()));
        await Pinch(Viewport.Center, scale: 2);
        Near((800, 600), BoxOf("photo").Size);
        Assert.Equal(2, zoom.Scale.Value, 0.01);
    }

    public async Task An_echo_ends_no_pinch()
    {
        var zoom = await Show(Photo(view: ViewTransform.Identity, scale: 1.0));
        await Down((250, 250));
        await Down((350, 250));
        await Move((-50, 0), (50, 0));
        await Change(() => (zoom.View.Value, zoom.Scale.Value) = (zoom.View.Value, zoom.Scale.Value));
        await Move((-50, 0), (50, 0));
        Near((1200, 900), BoxOf("photo").Size);
    }

    public async Task A_view_returns_to_the_page_as_it_was_left()
    {
        var zoom = await Show(Photo(view: ViewTransform.Identity));
        await Pinch((200, 200), scale: 2);
        await DetachAndReturn(zoom);
        Fills("photo", new(0, 0, 800, 600));
    }

    private static PanZoomSpec Photo(Bound<ViewTransform>? view = null, Bound<double>? scale = null) =>
        new("view", "photo", Viewport.Size) { Area = Viewport, View = view ?? new(), Scale = scale ?? new() };
}
