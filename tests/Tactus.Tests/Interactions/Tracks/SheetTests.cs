namespace Tactus.Tests;

public class SheetTests : Nest
{
    [Fact]
    public void The_detent_is_chosen_from_where_the_throw_would_land()
    {
        var sheet = Sheet("content, 400, 100%");
        Drag((300, 500), (300, 440));
        Assert.Equal(200, sheet.Extent.Value);
        Fling((300, 500), (0, -60));
        Wait(3000);
        Assert.Equal((2, 600), (sheet.Detent.Value, sheet.Extent.Value));
    }

    [Fact]
    public void A_dismissal_can_be_vetoed_but_closing_from_code_cannot()
    {
        var (sheet, asked) = (Sheet(), 0);
        sheet.ShouldDismiss = () => ++asked < 0;
        Drag((300, 300), (300, 590));
        Assert.True(sheet.PressKey(InteractionKey.Escape));
        Assert.Equal((2, true, 300), (asked, sheet.IsOpen.Value, sheet.Extent.Value));
        sheet.Close(animate: false);
        Assert.Equal((2, 0), (asked, sheet.Extent.Value));
    }

    [Fact]
    public void An_edge_pan_opens_a_drawer_before_a_pager_within_it_turns()
    {
        var area = Inner();
        var drawer = new SheetInteraction(area, area.AddChild(new SceneElement(default)), Clock)
        {
            Edge = Edge.Left,
            Detents = [Detent.Pixels(280)],
            OpensFromEdge = true,
        };
        var pager = Pager();
        pager.GoTo(2, animate: false);
        Drag((5, 300), (200, 300));
        Assert.Equal((true, 280, 2), (drawer.IsOpen.Value, drawer.Extent.Value, pager.Page.Value));
    }

    [Fact]
    public void The_wheel_and_the_arrows_step_through_the_detents_and_never_close_it()
    {
        var sheet = Sheet(at: 1);
        Hand.Scroll((300, 300), (0, 5000));
        Wait(3000);
        Assert.Equal(300, sheet.Extent.Value);
        Assert.False(sheet.PressKey(InteractionKey.Down));
        Assert.True(sheet.PressKey(InteractionKey.Up));
        Assert.Equal(1, sheet.Detent.Value);
    }

    [Theory]
    [InlineData("half")]
    [InlineData("150%")]
    [InlineData("-4")]
    public void A_bad_detent_is_named(string word) =>
        Assert.Contains($"'{word}'", Assert.Throws<FormatException>(() => Detent.ParseList($"50%, {word}")).Message);
}
