namespace Tactus.Avalonia.Tests;

public class KeyboardFocusTests : AppDesk
{
    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pan_zoom_follows_the_arrows_of_a_list_within_it_if_it_is_asked_to(bool isAsked)
    {
        var list = Placed(Rows(Letters("ABCDE")), 100, 590);
        var board = Board(list);
        Touch.GetGestures(board).Add(new PanZoom { RevealsFocus = isAsked, DoubleTapScale = null });
        Show(new Panel { Children = { board } });
        Tap(Mouse, (Shown(list).Center.X, 595));
        Near(Shown(list).Y, 590, "top after a click");
        Press(PhysicalKey.ArrowDown);
        Rest();
        Want((list.SelectedIndex, Shown(list.ContainerFromIndex(1)!).Bottom <= 601), (1, isAsked));
    }
}
