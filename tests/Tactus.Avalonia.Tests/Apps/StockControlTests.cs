using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Styling;

namespace Tactus.Avalonia.Tests;

/// <summary>Avalonia's own controls, menus and popups, among gestures.</summary>
public class StockControlTests : AppDesk
{
    private static readonly AttachedProperty<bool> Tappable =
        AvaloniaProperty.RegisterAttached<StockControlTests, Control, bool>("Tappable");

    private int _taps;
    private PanZoomInteraction? _zoom;

    [AvaloniaFact]
    public void Items_take_taps()
    {
        var list = Rows(Letters("AB"));
        var tree = new TreeView { ItemsSource = Letters("AB") };
        var tabs = new TabControl { ItemsSource = Letters("AB") };
        AmongGestures(new StackPanel { Children = { list, tree, tabs } });
        foreach (var (hand, index) in new[] { (Finger, 1), (Mouse, 0), (Pen, 1) })
        {
            Array.ForEach<ItemsControl>([list, tree, tabs], control => Tap(hand, AtItem(control, index)));
            Want($"{list.SelectedItem}{tree.SelectedItem}{tabs.SelectedItem}", new string("AB"[index], 3), $"by {hand.Kind}");
        }
    }

    [AvaloniaFact]
    public void Quick_taps_on_check_box_and_spinner_all_count()
    {
        var (box, number) = (new CheckBox { Content = "On", IsThreeState = true }, new NumericUpDown { Value = 0 });
        AmongGestures(new StackPanel { Children = { box, number } });
        Finger.Tap(At(box), taps: 2);
        Rest();

        // With or without Tactus, the first tap on a spinner does not count.
        var up = At(Part<RepeatButton>(number, "PART_IncreaseButton"));
        Tap(Finger, up);
        number.Value = 0;
        Finger.Tap(up, taps: 3);
        Rest();
        Want(box.IsChecked, null, "IsChecked");
        Want(number.Value, 3);
        Want(_taps, 0, "outer taps");
        Near(_zoom!.View.Value.Scale, 1, "scale", 0.001);
    }

    [AvaloniaFact]
    public void Grid_splitter_drags()
    {
        var splitter = new GridSplitter { [Grid.ColumnProperty] = 1 };
        var grid = AmongGestures(new Grid { ColumnDefinitions = new("200,10,*"), Children = { splitter } });
        Drag(Finger, At(splitter), At(splitter) + (100, 0));
        Near(grid.ColumnDefinitions[0].ActualWidth, 300, "column");
    }

    [AvaloniaFact]
    public void Data_grid_row_takes_tap()
    {
        var grid = AmongGestures(Table());
        Tap(Finger, (100, 80));
        Want(grid.SelectedIndex, 1, "selection");
    }

    [AvaloniaFact]
    public void Data_grid_column_resizes_alone() => ResizeColumn(Show(Table()));

    [AvaloniaFact]
    public void Data_grid_column_resizes_in_draggable_panel() => ResizeColumn(InDraggablePanel(Table()));

    [AvaloniaFact]
    public void Data_grid_scrolls_alone() => ScrollRows(Show(Table()));

    [AvaloniaFact]
    public void Data_grid_scrolls_in_draggable_panel() => ScrollRows(InDraggablePanel(Table()));

    [AvaloniaFact]
    public void Data_grid_with_pinch_scrolls_by_one_finger()
    {
        var grid = Show(Table());
        grid.Gestures().Pinch();
        ScrollRows(grid);
    }

    [AvaloniaFact]
    public void Data_grid_with_tap_and_long_press_scrolls()
    {
        var grid = Show(Table());
        grid.Gestures().Tap(taps: 2);
        grid.Gestures().LongPress();
        ScrollRows(grid);
    }

    [AvaloniaFact]
    public void Data_grid_reaches_bottom()
    {
        var (grid, arrivals) = (Show(Table()), 0);
        grid.ReachedBottom(offset: 50).Subscribe(_ => arrivals++);
        Mouse.Scroll((100, 300), (0, -20_000));
        Rest();
        Above(Part<ScrollBar>(grid, "PART_VerticalScrollbar").Value, 5000, "(rig) offset");
        Want(arrivals, 1, "arrivals");
    }

    [AvaloniaFact]
    public void Carousel_swipes_alone() => Swipe(Show(Pages()));

    [AvaloniaFact]
    public void Carousel_swipes_under_double_tap()
    {
        var carousel = Pages();
        Show(Tile(child: carousel)).Gestures().Tap(taps: 2);
        Swipe(carousel);
    }

    [AvaloniaFact]
    public void Drawer_opens_alone() => OpenDrawer(_ => { });

    [AvaloniaFact]
    public void Drawer_opens_over_tap() => OpenDrawer(content => content.Gestures().Tap());

    [AvaloniaFact]
    public void Drawer_opens_over_pinch() => OpenDrawer(content => content.Gestures().Pinch());

    [AvaloniaFact]
    public void Carousel_swipes_in_draggable_panel() => Swipe(InDraggablePanel(Pages()));

    [AvaloniaFact]
    public void Hold_opens_menu_on_draggable() => HoldForMenu(card => card.Draggable());

    [AvaloniaFact]
    public void Slow_drag_opens_no_menu()
    {
        var card = CardWithMenu();
        card.Draggable();
        var finger = Finger.Down((300, 300)).MoveTo((400, 300), Ms(100));
        LetAvaloniaHold();
        finger.Up();
        Want(card.ContextMenu!.IsOpen, false, "menu open");
    }

    [AvaloniaFact]
    public void Pinch_opens_no_menu()
    {
        var card = CardWithMenu();
        card.PanZoom();
        var (still, moving) = (Finger.Down((250, 300)), Finger.Down((350, 300)));
        moving.MoveTo((450, 300), Ms(100));
        LetAvaloniaHold();
        still.Up();
        moving.Up();
        Want(card.ContextMenu!.IsOpen, false, "menu open");
    }

    [AvaloniaFact]
    public void Hold_for_menu_is_no_Avalonia_tap() => HoldIsNoTap(card => card.Tapped += (_, _) => _taps++);

    [AvaloniaFact]
    public void Hold_for_menu_is_no_tap() => HoldIsNoTap(card => card.Gestures().Tap().Recognized.Subscribe(_ => _taps++));

    [AvaloniaFact]
    public void Long_press_opens_flyout_and_next_tap_works()
    {
        var card = Show(Tile(200, 200));
        var flyout = new Flyout { Content = Tile(50, 50) };
        card.Gestures().LongPress().Began.Subscribe(_ => flyout.ShowAt(card));
        card.Gestures().Tap().Recognized.Subscribe(_ => _taps++);
        Finger.Hold((300, 300));
        Want(flyout.IsOpen, true, "flyout open");
        flyout.Hide();
        Rest();
        Tap(Finger, (300, 300));
        Want(_taps, 1, "taps");
    }

    [AvaloniaFact]
    public void Press_that_dismisses_flyout_is_no_tap()
    {
        var card = Show(Tile(200, 200));
        var flyout = new Flyout { Content = Tile(50, 50) };
        card.Gestures().Tap().Recognized.Subscribe(_ => _taps++);
        flyout.ShowAt(card);
        Rest();
        Tap(Finger, (300, 300));
        Want($"flyout open {flyout.IsOpen}, taps {_taps}", "flyout open False, taps 0");
    }

    [AvaloniaFact]
    public void Gestures_come_from_style_by_own_property()
    {
        using var handler = Tappable.Changed.AddClassHandler<Control>((control, e) =>
        {
            Touch.GetGestures(control).Clear();
            if (e.GetNewValue<bool>())
            {
                var tap = new TapGesture();
                tap.Recognizer.Recognized.Subscribe(_ => _taps++);
                Touch.GetGestures(control).Add(tap);
            }
        });
        Window.Styles.Add(new Style(s => s.OfType<ListBoxItem>()) { Setters = { new Setter(Tappable, true) } });
        var list = Show(Rows(Enumerable.Range(0, 200).ToList()));
        Tap(Finger, (300, 75));
        list.Scroll!.Offset = new(0, 4000);
        Settle();
        Tap(Finger, (300, 75));
        Want(_taps, 2, "taps");
        Want(list.SelectedIndex, 81, "selection");
    }

    [AvaloniaFact]
    public void Wheel_scrolls_text_alone() => WheelOverText(Show(Notes()));

    [AvaloniaFact]
    public void Wheel_scrolls_text_on_zoomable_canvas() => WheelOverText(AmongGestures(Notes()));

    [AvaloniaFact]
    public void Combo_box_opens_in_draggable_panel()
    {
        var box = InDraggablePanel(new ComboBox { ItemsSource = Letters("ABC") });
        Tap(Finger, At(box));
        Want(box.IsDropDownOpen, true, "open");
        var item = box.ContainerFromIndex(1)!;
        Tap(new Hand(new HeadlessInput(TopLevel.GetTopLevel(item)!).Send, Clock), Shown(item).Center.ToVec2());
        Want(box.SelectedItem, "B");
    }

    [AvaloniaFact]
    public void Page_scrolls_from_text_box_and_button_under_tap()
    {
        var page = new ScrollViewer
        {
            Content = new StackPanel { Children = { Tile(height: 400), new TextBox(), new Button { Content = "Go" }, Tile(height: 2000) } },
        };
        Show(Tile(child: page)).Gestures().Tap();
        foreach (var start in new Control[] { Part<Button>(page), Part<TextBox>(page) })
        {
            page.Offset = default;
            Settle();
            Drag(Finger, At(start), At(start) - (0, 200));
            Above(page.Offset.Y, 150, $"from a {start.GetType().Name} offset");
        }
    }

    private static TextBox Notes() => new() { AcceptsReturn = true, Text = string.Join('\n', Enumerable.Range(0, 200)) };

    private static DataGrid Table() => new()
    {
        ItemsSource = Enumerable.Range(0, 200).Select(row => $"{row}").ToList(),
        CanUserResizeColumns = true,
        Columns = { new DataGridTextColumn { Header = "Row", Binding = new Binding(), IsReadOnly = true, Width = new(200) } },
    };

    private static Carousel Pages() => new() { IsSwipeEnabled = true, Items = { Tile(), Tile() } };

    private T AmongGestures<T>(T control)
        where T : Control
    {
        var outside = Tile(child: control);
        _zoom = outside.PanZoom();
        outside.Gestures().Tap().Recognized.Subscribe(_ => _taps++);
        outside.Gestures().LongPress();
        Show(outside);
        return control;
    }

    private T InDraggablePanel<T>(T control)
        where T : Control
    {
        Show(Tile(child: control)).Draggable();
        return control;
    }

    private Border CardWithMenu()
    {
        var card = Show(Tile(300, 300));
        card.ContextMenu = new ContextMenu { Items = { new MenuItem { Header = "Rename" } } };
        return card;
    }

    private void HoldForMenu(Action<Control> prepare)
    {
        var card = CardWithMenu();
        prepare(card);
        var finger = Finger.Down((300, 300));
        LetAvaloniaHold();
        finger.Up();
        Want(card.ContextMenu!.IsOpen, true, "menu open");
        Want(card.Classes.Contains(":grabbed"), false, ":grabbed");
    }

    private void HoldIsNoTap(Action<Control> countTaps)
    {
        var card = CardWithMenu();
        countTaps(card);
        var finger = Finger.Down((300, 300));
        LetAvaloniaHold();
        Rest(800);
        finger.Up();
        Want($"menu open {card.ContextMenu!.IsOpen}, taps {_taps}", "menu open True, taps 0");
    }

    private void WheelOverText(TextBox box)
    {
        Mouse.Scroll((100, 300), (0, -100));
        Rest();
        Near(_zoom?.View.Value.Scale ?? 1, 1, "canvas scale", 0.001);
        Above(Part<ScrollViewer>(box).Offset.Y, 0, "text offset");
    }

    private void ResizeColumn(DataGrid grid)
    {
        Mouse.Drag((198, 15), (298, 15), Ms(400));
        Near(grid.Columns[0].ActualWidth, 300, "column", 5);
    }

    private void ScrollRows(DataGrid grid)
    {
        Finger.Down((100, 500)).MoveTo((100, 200), Ms(600));
        Above(Part<ScrollBar>(grid, "PART_VerticalScrollbar").Value, 200, "grid offset");
    }

    private void OpenDrawer(Action<Control> onContent)
    {
        var content = Tile();
        onContent(content);
        var page = Show(new DrawerPage { Content = content, Drawer = Tile(), DrawerBehavior = DrawerBehavior.Flyout });
        Finger.Drag((5, 300), (400, 300), Ms(400));
        Rest();
        Want(page.IsOpen, true, "drawer open");
    }

    private void Swipe(Carousel carousel)
    {
        var finger = Finger.Down((500, 300)).MoveTo((300, 300), Ms(400));
        Want(carousel.IsSwiping, true, "IsSwiping");
        Near(Shown(carousel).X, 0, "panel offset");
        finger.Up();
    }
}
