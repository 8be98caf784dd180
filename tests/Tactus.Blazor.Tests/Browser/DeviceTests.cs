namespace Tactus.Blazor.Tests;

public class DeviceTests(Site site) : SceneVisit(site)
{
    [Fact]
    public async Task A_drag_ends_when_its_own_button_is_released_whatever_else_is_held()
    {
        await Visit("Cards/plain");
        await Drag(PointerKind.Mouse, (70, 50), (100, 0));
        await Page.Mouse.DownAsync(new() { Button = MouseButton.Middle });
        await Page.Mouse.UpAsync();
        await MouseTo((270, 50));
        await Page.Mouse.UpAsync(new() { Button = MouseButton.Middle });
        await Quiet();
        await Arrives("#card", (170, 50));
    }

    [Fact]
    public async Task A_palm_does_not_join_a_pen()
    {
        await Visit("Cards/plain");
        await Pen("mousePressed", (40, 50));
        await Pen("mouseMoved", (60, 50));
        await Down((130, 70));
        await Pen("mouseMoved", (240, 50));
        await Pen("mouseReleased", (240, 50));
        await Up();
        await Quiet();
        await Arrives("#card", (270, 50));
    }

    [Fact]
    public async Task A_pen_that_comes_near_anywhere_makes_a_palm_of_a_touch_and_reports_its_tilt()
    {
        await Visit("Cards/pen");
        await Drag(PointerKind.Touch, (100, 100), (60, 0));
        await Pen("mouseMoved", (900, 700), isDown: false);
        await Expect(Page.Locator("#log")).ToContainTextAsync("Palm");
        await Up();
        await Pen("mousePressed", (100, 100));
        await Pen("mouseMoved", (160, 100));
        await Pen("mouseReleased", (160, 100));
        await Reads("log", "Touch tilt: size:2 Palm Pen tilt:30 size:");
    }

    private async Task Pen(string type, Vec2 at, bool isDown = true) => await DevTools.SendAsync("Input.dispatchMouseEvent", new()
    {
        ["type"] = type,
        ["x"] = at.X,
        ["y"] = at.Y,
        ["pointerType"] = "pen",
        ["button"] = isDown ? "left" : "none",
        ["buttons"] = isDown && type != "mouseReleased" ? 1 : 0,
        ["clickCount"] = 1,
        ["tiltX"] = 30,
    });
}
