namespace Tactus.MonoGame.Tests;

/// <summary>The sample game in a real window, on software GL.</summary>
public sealed class MeadowTests : Touchscreen
{
    private static readonly Vec2 Wand = (56, 56);

    [Fact]
    public async Task Fingers_move_a_sheep_cast_a_spell_and_drive_the_camera()
    {
        await Play();
        await Stroke(Touch, done => [new Vec2(260, 320) + (done * 500, 0)]);
        Assert.InRange(Number(await Line("sheep"), "x"), 758, 1700);

        // The finger presses the mouse too. Counted twice, this tap would lower the wand again, and the circle would pan.
        Touch(PointerPhase.Down, Wand);
        Touch(PointerPhase.Up, Wand);
        await Line("wand Touch raised=True");
        await Stroke(Touch, done => [new Vec2(380, 510) + (new Vec2(double.CosPi(2 * done), double.SinPi(2 * done)) * 100)]);
        await Line("spell herd");
        await Line("sheep x=889 y=270 penned=True");

        await Stroke(Touch, done => [(250 - (50 * done), 450), (350 + (50 * done), 450)]);
        Assert.Equal(2, Number(await Line("camera"), "scale"), tolerance: 0.03);
    }

    [Fact]
    public async Task A_click_within_one_frame_counts_and_the_wheel_zooms()
    {
        await Play();
        await Mouse((500, 560), "click", "4");
        Assert.InRange(Number(await Line("camera"), "scale"), 1.1, 1.3);

        await Mouse(Wand, "mousedown", "1", "mouseup", "1");
        await Line("wand Mouse raised=True");
    }

    [Fact]
    public async Task Losing_the_focus_cancels_a_drag()
    {
        await Play();
        await Mouse((260, 320), "search", "--name", "^Meadow$", "windowfocus", "--sync");
        Touch(PointerPhase.Down, new Vec2(260, 320));
        await Slide(Touch, done => [new Vec2(260, 320) + (done * 200, 0)]);
        await Line("lifted");
        await Mouse((260, 320), "search", "--maxdepth", "0", "--name", "", "windowfocus");
        await Line("sheep x=260 y=320");
    }

    private async Task Play()
    {
        await Launch("Meadow", "Meadow", scale: 1, "--log");
        await Line("ready");
    }
}
