namespace Tactus.Tests;

public class ModalSheetsTests : Nest
{
    private readonly ModalSheets _modals = new();

    [Fact]
    public void Escape_and_Back_close_the_sheet_that_was_opened_last_and_then_the_one_below()
    {
        var (upper, lower) = (Joined(), Joined());
        upper.Close();
        upper.Open();
        Assert.True(_modals.LevelOf(upper) > _modals.LevelOf(lower));
        Assert.True(lower.PressKey(InteractionKey.Escape));
        Assert.Equal((false, true), (upper.IsOpen.Value, lower.IsOpen.Value));
        Assert.True(_modals.DismissTop());
        Assert.False(_modals.DismissTop());
    }

    [Fact]
    public void A_veto_keeps_the_request_from_the_sheet_below()
    {
        var (lower, upper) = (Joined(), Joined());
        upper.ShouldDismiss = () => false;
        Assert.True(_modals.DismissTop());
        Assert.Equal((true, true), (upper.IsOpen.Value, lower.IsOpen.Value));
    }

    [Fact]
    public void A_sheet_that_is_not_modal_or_is_out_of_sight_or_disposed_is_not_on_top()
    {
        var sheets = new[] { Joined(), Joined(), Joined(), Joined() };
        (sheets[1].IsModal, sheets[2].Modals) = (false, null);
        sheets[3].Dispose();
        Assert.Same(sheets[0], _modals.Top);
    }

    private SheetInteraction Joined()
    {
        var sheet = Sheet();
        sheet.Modals = _modals;
        return sheet;
    }
}
