namespace Tactus.Avalonia.Tests;

/// <summary>Real XInput2 input. A stall can lose a fling its speed, so speeds are only checked for their direction.</summary>
public sealed class TouchscreenTests : GalleryOnTouchscreen
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Fingers_and_a_pen_make_the_pads_gestures(int scale)
    {
        await Open("pad", scale);
        var at = BoundsOf("Pad").Center;

        Tap(at);
        await Line("tap Recognized Touch");

        Tap(at);
        Tap(at);
        await Line("doubleTap Recognized");

        Touch(PointerPhase.Down, at);
        await Line("longPress Began");
        Touch(PointerPhase.Up, at);
        await Line("press Ended");

        await Brisk(Touch, done => [at + (done * 200, 0)]);
        var fling = await Line("pan Ended");
        Assert.Equal(200, Number(fling, "dx"), tolerance: 1.5);
        Assert.InRange(Number(fling, "vx"), 0, double.MaxValue);

        await Brisk(Touch, done => Pair(at, new Vec2(50 + (50 * done), 0)));
        Assert.Equal(2, Number(await Line("pinch Ended"), "scale"), tolerance: 0.1);
        await Line("press Ended");

        await Brisk(Touch, done => Pair(at, new Vec2(double.CosPi(done / 2), double.SinPi(done / 2)) * 80));
        Assert.Equal(90, Number(await Line("rotate Ended"), "degrees"), tolerance: 5);
        await Line("press Ended");

        for (var stroke = 0; stroke < 10; stroke++)
        {
            await Brisk(Touch, done => Pair(at + ((done * 240) - 120, 0), (40, 0)));
            Assert.Equal(1, Number(await Line("transform Ended"), "scale"), tolerance: 0.02);
            await Line("press Ended");
            Assert.DoesNotContain(Lines, line => line.StartsWith("pinch", StringComparison.Ordinal));
        }

        Pen(PointerPhase.Hover, at);
        await Brisk(Pen, done => [at + (0, done * 100)]);
        var ink = await Line("pan Ended Pen");
        Assert.Equal(100, Number(ink, "dy"), tolerance: 1.5);
        Assert.Equal(0.6, Number(ink, "pressure"), tolerance: 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_row_slides_sideways_and_its_list_scrolls_upwards(int scale)
    {
        await Open("conflicts", scale);
        var at = BoundsOf("Face").Center + (0, 150);
        await Stroke(Touch, done => [at - (done * 80, done * 5)]);
        Assert.Equal(-80, Number(await Line("drag Ended"), "dx"), tolerance: 1.5);
        await Line("grab Ended");

        await Stroke(Touch, done => [at + (0, 200 - (done * 150))]);
        await Line("ScrollViewer Ended");
        Assert.DoesNotContain(Lines, line => line.StartsWith("drag", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_held_card_is_sorted_into_the_next_column(int scale)
    {
        await Open("board", scale);
        var column = BoundsOf("ItemsControl");
        var from = column.TopLeft + (100, 30);
        Touch(PointerPhase.Down, from);
        await Line("Picked up Sketch the onboarding");
        await Slide(Touch, done => [from + (done * (column.Width + 26), 0)]);
        Touch(PointerPhase.Up, from + (column.Width + 26, 0));
        Assert.Equal("Dropped Sketch the onboarding in Doing, position 1 of 4.", await Line("Dropped"));
    }

    private static Vec2[] Pair(Vec2 centre, Vec2 arm) => [centre - arm, centre + arm];

    private void Tap(Vec2 at)
    {
        Touch(PointerPhase.Down, at);
        Touch(PointerPhase.Up, at);
    }

    // The first steps follow the landing at once, so that no stall can make a long press of it.
    private async Task Brisk(Action<PointerPhase, Vec2[]> device, Func<double, Vec2[]> path)
    {
        device(PointerPhase.Down, path(0));
        Array.ForEach([0.05, 0.1, 0.15, 0.2, 0.25], done => device(PointerPhase.Move, path(done)));
        await Slide(device, done => path(0.25 + (0.75 * done)), steps: 15);
        device(PointerPhase.Up, path(1));
    }
}
