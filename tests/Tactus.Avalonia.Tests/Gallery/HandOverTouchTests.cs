namespace Tactus.Avalonia.Tests;

/// <summary>The gallery's photo viewer and mail page under real XInput2 touches. Each stroke rests before it lifts.</summary>
public sealed class HandOverTouchTests : GalleryOnTouchscreen
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_zoomed_photo_turns_its_page_and_the_next_is_pulled_away(int scale)
    {
        await Open("viewer", scale);
        var at = BoundsOf("Photos").Center;
        await Stroke(Touch, done => [at + (300 - (50 + (50 * done)), 0), at + (300 + (50 + (50 * done)), 0)]);
        Assert.Equal(2, Number(await Line("panZoom Ended"), "scale"), tolerance: 0.1);

        await Drag(at + (420, 0), (-840, 0));
        Assert.EndsWith("panZoom can go no further left", await Line("panZoom handed over to pager"));
        await Line("panZoom Ended");

        // Only a fitted photo, and so the next one, leaves a drag to the sheet from its start.
        await Drag(at - (0, 250), (0, 500));
        Assert.Equal(500, Number(await Line("sheet Ended"), "dy"), tolerance: 1.5);
        Assert.DoesNotContain(Lines, line => line.StartsWith("panZoom", StringComparison.Ordinal));

        // It has gone, so the same drag meets no gesture, until a tap on a thumbnail brings it back.
        await Drag(at - (0, 250), (0, 500));
        Touch(PointerPhase.Down, at - (0, 230));
        Touch(PointerPhase.Up, at - (0, 230));
        await Task.Delay(2000, Patience);
        await Drag(at + (300, 0), (-600, 0));
        await Line("pager Ended");
        Assert.DoesNotContain(Lines, line => line.StartsWith("sheet", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task The_mail_sheet_opens_before_its_list_scrolls_and_rows_swipe_and_the_top_is_pulled(int scale)
    {
        await Open("mail", scale);
        var at = BoundsOf("Sheet").Center;
        await Drag(at + (0, 250), (0, -400));
        Assert.EndsWith("sheet goes up first", await Line("Inbox handed over to sheet"));
        Assert.EndsWith("Inbox is further in and can go up", await Line("sheet handed over to Inbox"));
        await Line("Inbox Ended");

        await Drag(at + (100, 0), (-150, 6));
        Assert.Equal(-150, Number(await Line("swipeRow Ended"), "dx"), tolerance: 1.5);

        await Drag(at - (0, 180), (0, 400));
        Assert.EndsWith("Inbox can go no further down", await Line("Inbox handed over to pullToRefresh"));
        await Line("pullToRefresh handed over to sheet");
    }

    private async Task Drag(Vec2 from, Vec2 by)
    {
        // The first step follows the landing at once, so that no stall can make a hold of it.
        Touch(PointerPhase.Down, from);
        Touch(PointerPhase.Move, from + (by * 0.1));
        await Slide(Touch, done => [from + (by * (0.1 + (0.9 * done)))]);
        await Task.Delay(200, Patience);
        Touch(PointerPhase.Up, from + by);
        await Task.Delay(1000, Patience);
    }
}
