using Avalonia.Interactivity;
using CommunityToolkit.Mvvm.Input;

namespace Tactus.Avalonia.Tests;

/// <summary>What is covered or out of sight takes no key and no frame.</summary>
public class ReachTests : AppDesk
{
    private readonly List<string> _pressed = [];
    private readonly TextBox _field = new();

    public static MatrixTheoryData<string, string> WaysAndKeys =>
        new(["sheet", "window sheet", "next page", "peeking page"], ["default", "cancel", "hot", "access"]);

    [AvaloniaTheory]
    [MemberData(nameof(WaysAndKeys))]
    public void A_key_presses_the_button_in_reach_and_the_other_only_once_that_is_back(string way, string key)
    {
        var reveal = Hide(way, Keyed("hidden", key), new StackPanel { Children = { _field, Keyed("shown", key) } });
        _field.Focus();
        PressKey(key);
        Assert.Equal(["shown"], _pressed);
        reveal();
        Rest();
        PressKey(key);
        Assert.Equal(["shown", "hidden"], _pressed);
    }

    [AvaloniaTheory]
    [MemberData(nameof(WaysAndKeys))]
    public void A_button_that_arrives_out_of_reach_takes_no_key(string way, string key)
    {
        var page = new StackPanel();
        Hide(way, page, _field);
        page.Children.Add(Keyed("hidden", key));
        Rest();
        _field.Focus();
        PressKey(key);
        Assert.Empty(_pressed);
    }

    [AvaloniaFact]
    public void The_hot_key_of_a_covered_menu_is_left_to_the_field_in_the_sheet()
    {
        var item = new MenuItem { HotKey = new(Key.Back), Command = new RelayCommand(() => _pressed.Add("menu")) };
        Hide("sheet", new Menu { Items = { new MenuItem { Header = "Edit", Items = { item } } } }, _field);
        (_field.Text, _field.CaretIndex) = ("ab", 2);
        _field.Focus();
        Press(PhysicalKey.Backspace);
        Want((_field.Text, _pressed.Count), ("a", 0));
    }

    [AvaloniaFact]
    public void A_side_bar_beside_the_sheets_parent_keeps_its_keys_and_Escape_from_there_reaches_the_sheet()
    {
        var (side, sheet) = (Keyed("side", "hot"), new Sheet { IsOpen = true, Child = Tile(height: 100) });
        Show(new DockPanel { Children = { side, new Panel { Children = { Tile(), sheet } } } });
        side.Focus();
        Rest();
        PressKey("hot");
        Want((side.IsFocused, _pressed.Count), (true, 1));
        Press(PhysicalKey.Escape);
        Assert.False(sheet.IsOpen);
    }

    [AvaloniaFact]
    public void Escape_leaves_a_sheet_open_whose_cancel_button_asks_first_in_another_sheet()
    {
        var question = new Sheet { Child = Tile(height: 100) };
        var cancel = new Button { IsCancel = true, Command = new RelayCommand(() => question.IsOpen = true) };
        var form = new Sheet { IsOpen = true, Child = cancel };
        Show(new Panel { Children = { form, question } });
        Press(PhysicalKey.Escape);
        Want((form.IsOpen, question.IsOpen), (true, true));
    }

    [AvaloniaFact]
    public void An_open_sheet_that_is_hidden_takes_neither_keys_nor_Back_until_it_shows_again()
    {
        var sheet = new Sheet { IsOpen = true, Child = Tile(height: 100) };
        var tab = new Panel { Children = { sheet }, IsVisible = false };
        Show(new Panel { Children = { Keyed("page", "default"), tab } });
        Press(PhysicalKey.Enter, PhysicalKey.Escape);
        Want((_pressed.Count, sheet.IsOpen, GoBack()), (1, true, false));
        tab.IsVisible = true;
        Rest();
        Want((GoBack(), sheet.IsOpen), (true, false));
    }

    [AvaloniaTheory]
    [InlineData("sheet")]
    [InlineData("next page")]
    [InlineData("hidden")]
    public void A_spinner_that_is_out_of_sight_asks_for_no_frames_and_turns_again_when_it_is_back(string way)
    {
        var reveal = Hide(way, new PullToRefresh { Child = Rows(Letters("ab")), IsRefreshing = true }, Tile());
        Rest();
        Assert.True(Clock.IsQuiet);
        reveal();
        Rest();
        Rest();
        Assert.False(Clock.IsQuiet);
    }

    [AvaloniaFact]
    public void A_page_that_is_out_of_sight_takes_no_focus_and_the_pager_is_as_high_as_before()
    {
        var pager = new Pager { Items = { Tile(height: 100), Tile(height: 300, child: _field) } };
        Show(new StackPanel { Children = { pager } });
        Want((_field.Focus(), pager.Bounds.Height), (false, 300));
        pager.Page = 1;
        Assert.True(_field.Focus());
    }

    private Button Keyed(string name, string key) => new()
    {
        Content = key == "access" ? "_Go" : name,
        IsDefault = key == "default",
        IsCancel = key == "cancel",
        HotKey = key == "hot" ? new KeyGesture(Key.G, KeyModifiers.Control) : null,
        Command = new RelayCommand(() => _pressed.Add(name)),
    };

    private void PressKey(string key)
    {
        var (physical, modifiers) = key switch
        {
            "default" => (PhysicalKey.Enter, RawInputModifiers.None),
            "cancel" => (PhysicalKey.Escape, RawInputModifiers.None),
            "hot" => (PhysicalKey.G, RawInputModifiers.Control),
            _ => (PhysicalKey.G, RawInputModifiers.Alt),
        };
        Window.KeyPressQwerty(physical, modifiers);
        Window.KeyReleaseQwerty(physical, modifiers);
        Rest();
    }

    private bool GoBack()
    {
        var back = new RoutedEventArgs(TopLevel.BackRequestedEvent);
        Window.RaiseEvent(back);
        return back.Handled;
    }

    // Shows one control with another out of reach, and returns what brings the other back.
    private Action Hide(string way, Control hidden, Control shown)
    {
        var sheet = new Sheet { IsOpen = true, CanDismiss = false, CoversWindow = way == "window sheet", Detents = [Detent.Fraction(1)] };
        var pager = new Pager { Peek = way == "peeking page" ? 100 : 0, Page = 1 };
        var box = new Panel { IsVisible = false };
        switch (way)
        {
            case "sheet":
                sheet.Child = shown;
                Show(new Panel { Children = { hidden, sheet } });
                break;
            case "window sheet":
                sheet.Child = shown;
                Show(new DockPanel { Children = { hidden, new Panel { Children = { sheet } } } });
                break;
            case "hidden":
                box.Children.Add(hidden);
                Show(new Panel { Children = { shown, box } });
                break;
            default:
                pager.Items.AddRange([hidden, shown]);
                Show(pager);
                break;
        }

        Rest();
        return () => (sheet.IsOpen, pager.Page, box.IsVisible) = (false, 0, true);
    }
}
