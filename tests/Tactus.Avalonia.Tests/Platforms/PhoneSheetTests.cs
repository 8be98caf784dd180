namespace Tactus.Avalonia.Tests;

public class PhoneSheetTests : PhoneDesk
{
    private static readonly Thickness Portrait = new(0, 50, 0, 30);

    [AvaloniaTheory]
    [InlineData(false, true)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void A_sheet_reaches_the_screens_edges_and_keeps_its_content_safe_as_the_phone_turns(bool coversWindow, bool padsItself)
    {
        var content = Tile(height: 200);
        var sheet = new Sheet { IsOpen = true, CoversWindow = coversWindow, Child = content };
        Launch(new UserControl { [TopLevel.AutoSafeAreaPaddingProperty] = padsItself, Content = new Panel { Children = { sheet } } });
        foreach (var safe in new[] { Portrait, new Thickness(50, 0, 40, 20), default })
        {
            Phone.Screen.Inset(safe);
            Pass(4000);
            var panel = Shown(sheet.Parts!.Panel);
            Want((panel.X, panel.BottomRight, Shown(sheet.Parts.Scrim!)), (0, new Point(600, 600), new Rect(0, 0, 600, 600)));
            Want(Shown(content), new Rect(safe.Left, 400 - safe.Bottom, 600 - safe.Left - safe.Right, 200));
        }
    }

    [AvaloniaFact]
    public void A_sheet_above_a_tab_bar_stays_there()
    {
        var sheet = new Sheet { IsOpen = true, Child = Tile(height: 200), Margin = new(0, 0, 0, 60) };
        Launch(new UserControl { Content = sheet });
        Phone.Screen.Inset(Portrait);
        Pass(4000);
        Want((Shown(sheet.Parts!.Panel).Bottom, Shown(sheet.Child).Bottom), (510, 510));
    }

    [AvaloniaFact]
    public void A_drawers_content_stays_below_the_status_bar()
    {
        var sheet = new Sheet { IsOpen = true, Edge = Edge.Left, Child = Tile(width: 200) };
        Launch(new UserControl { Content = sheet });
        Phone.Screen.Inset(Portrait);
        Pass(4000);
        Want((Shown(sheet.Parts!.Panel).Height, Shown(sheet.Child)), (600, new Rect(0, 50, 200, 520)));
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_focused_field_stays_above_the_keyboard(bool hasDetents)
    {
        var field = new TextBox();
        var form = new ScrollViewer { Content = new StackPanel { Children = { Tile(height: 200), field, Tile(height: 20) } } };
        Detent[] detents = hasDetents ? [Detent.Fraction(0.5), Detent.Fraction(0.9)] : [Detent.Content];
        var sheet = new Sheet { IsOpen = true, Child = form, Detents = detents };
        Launch(new UserControl { Content = sheet });
        field.Focus();
        Pass(4000);
        var before = Shown(field);
        Phone.Keyboard.Rise(400);
        Pass(4000);
        Assert.InRange(Shown(field).Bottom, Shown(form).Top + before.Height, 200);
        Phone.Keyboard.Rise(0);
        sheet.Detent = 0;
        Pass(4000);
        Want(Shown(field), before);
    }
}
