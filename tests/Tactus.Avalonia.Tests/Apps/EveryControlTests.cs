using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input.GestureRecognizers;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace Tactus.Avalonia.Tests;

/// <summary>The rule for controls among gestures, on every stock control and on some that Tactus has never heard of.</summary>
public class EveryControlTests : AppDesk
{
    private static readonly Type[] Draggers =
        [typeof(ScrollBar), typeof(SelectableTextBlock), typeof(Slider), typeof(TextBox), typeof(Thumb), typeof(ToggleSwitch)];

    private static readonly List<string> Words = [.. Enumerable.Range(0, 100).Select(number => $"Word {number}")];

    public static TheoryData<string> StockControls => [.. Stock.Select(type => type.Name).Order()];

    private static IEnumerable<Type> Stock => typeof(Button).Assembly.GetExportedTypes().Append(typeof(DataGrid))
        .Where(type => type.IsSubclassOf(typeof(TemplatedControl)) && !type.IsAssignableTo(typeof(TopLevel)))
        .Where(type => type is { IsAbstract: false, IsGenericType: false } && type.GetConstructor([]) is not null)
        .Append(typeof(SelectableTextBlock));

    [AvaloniaTheory]
    [MemberData(nameof(StockControls))]
    public void A_stock_control_does_with_the_wheel_and_with_a_drag_what_it_does_alone(string name)
    {
        foreach (var (what, act) in new (string, Action)[]
        {
            ("the wheel", () => Mouse.Scroll((300, 300), (0, -100))),
            ("a finger upward", () => Finger.Drag((300, 300), (300, 150), Ms(200))),
            ("a finger sideways", () => Finger.Drag((300, 300), (150, 300), Ms(200))),
            ("a mouse sideways", () => Mouse.Drag((300, 300), (150, 300), Ms(200))),
        })
        {
            var (alone, among) = (Try(name, act, isZoomable: false), Try(name, act, isZoomable: true));
            if (alone.IsWheelHandled)
            {
                Assert.True(among.HasActed == alone.HasActed && !among.HasCanvasMoved, $"{name} lost {what}: {among}");
            }
            else if (alone.HasActed)
            {
                Assert.True(among is { HasActed: true, HasCanvasMoved: false }, $"{name} lost {what}: {among}");
            }
            else if (what == "the wheel" || among is { IsOnDragger: false, IsOnRecognizer: false })
            {
                Assert.True(among.HasCanvasMoved, $"{name} kept {what} and did nothing with it.");
            }
        }
    }

    [AvaloniaTheory]
    [MemberData(nameof(TouchAndMouse))]
    public void A_control_whose_class_follows_the_pointer_keeps_its_drag(PointerKind kind)
    {
        var knob = new Knob { Background = Brushes.Red };
        var panel = InDraggablePanel(knob);
        Drag(kind == PointerKind.Mouse ? Mouse : Finger, (300, 300), (400, 300));
        Assert.Equal((100, Vec2.Zero), (knob.Turned, panel.Offset.Value));
    }

    [AvaloniaTheory]
    [InlineData("handles the press", true, true)]
    [InlineData("captures", true, true)]
    [InlineData("handles moves", true, true)]
    [InlineData("only watches", true, false)]
    [InlineData("handles the press", false, false)]
    public void Handlers_keep_a_drag_only_if_they_listen_to_moves_and_take_the_pointer(string habit, bool listens, bool keeps)
    {
        var pad = Tile();
        pad.PointerPressed += (_, e) =>
        {
            e.Handled = habit == "handles the press";
            if (habit == "captures")
            {
                e.Pointer.Capture(pad);
            }
        };
        if (listens)
        {
            pad.PointerMoved += (_, e) => e.Handled = habit == "handles moves";
        }

        var panel = InDraggablePanel(pad);
        Finger.Drag((300, 300), (400, 300), Ms(400));
        Near(panel.Offset.Value, (keeps ? 0 : 100, 0), "panel offset");
    }

    [AvaloniaFact]
    public void A_button_in_a_control_that_only_follows_the_hover_can_still_be_dragged_from()
    {
        var chart = Tile(child: new Button { Width = 200, Height = 200 });
        chart.PointerMoved += (_, _) => Log("hover");
        var panel = InDraggablePanel(chart);
        Drag(Mouse, At(chart.Child!), At(chart.Child!) + (100, 0));
        Near(panel.Offset.Value, (100, 0), "panel offset");
    }

    [AvaloniaFact]
    public void A_role_of_none_leaves_the_drag_and_the_wheel_to_the_gestures()
    {
        var knob = new Knob { Background = Brushes.Red, [Touch.NativeRoleProperty] = NativeRole.None };
        var zoom = Show(Tile(child: knob)).PanZoom();
        Drag(Mouse, (300, 300), (400, 300));
        Mouse.Scroll((300, 300), (0, 200));
        Near(zoom.View.Value.Scale, 2, "scale", 0.001);
        Near(At(knob, (300, 300)), (500, 300), "centre");
    }

    [AvaloniaFact]
    public void A_control_with_one_of_Avalonias_recognizers_keeps_the_drags_that_go_its_way()
    {
        var (strip, scrolled) = (Tile(), 0.0);
        strip.GestureRecognizers.Add(new ScrollGestureRecognizer { CanHorizontallyScroll = true });
        strip.ScrollGesture += (_, e) => (scrolled, e.Handled) = (scrolled + e.Delta.X, true);
        var panel = InDraggablePanel(strip);
        Drag(Finger, (300, 300), (100, 300));
        Drag(Finger, (300, 300), (300, 400));
        Above(scrolled, 150, "scrolled");
        Near(panel.Offset.Value, (0, 100), "panel offset");
    }

    [AvaloniaFact]
    public void A_handler_that_uses_the_wheel_has_the_whole_burst_but_not_a_zoom_with_control()
    {
        var (dial, notches) = (Tile(), 0);
        dial.PointerWheelChanged += (_, e) => e.Handled = ++notches == 1;
        var zoom = Show(Tile(child: dial)).PanZoom();
        Mouse.Scroll((300, 300), (0, 50));
        Mouse.Scroll((300, 300), (0, 50));
        Rest();
        Near(zoom.View.Value.Scale, 1, "scale", 0.001);
        (notches, Mouse.Modifiers) = (0, ModifierKeys.Control);
        Mouse.Scroll((300, 300), (0, 200));
        Near(zoom.View.Value.Scale, 2, "scale", 0.001);
    }

    [AvaloniaFact]
    public void A_data_grids_columns_can_be_reordered_in_a_draggable_panel()
    {
        var grid = (DataGrid)Create(nameof(DataGrid));
        grid.CanUserReorderColumns = true;
        InDraggablePanel(grid);
        Mouse.Drag((100, 15), (590, 15), Ms(400));
        Assert.Equal(1, grid.Columns[0].DisplayIndex);
    }

    [AvaloniaTheory]
    [InlineData(nameof(ListBox))]
    [InlineData(nameof(TreeView))]
    [InlineData(nameof(RefreshContainer))]
    [InlineData(nameof(UserControl))]
    [InlineData(nameof(DataGrid))]
    [InlineData(nameof(VirtualGrid))]
    public void Whatever_scrolls_reaches_its_bottom_once(string name)
    {
        var control = name switch
        {
            nameof(UserControl) => new UserControl { Content = new DockPanel { Children = { Create(nameof(ListBox)) } } },
            nameof(VirtualGrid) => new VirtualGrid { Source = GridSource.From((row, _) => row, rows: 100, columns: 2) },
            _ => Create(name),
        };
        control.ReachedBottom(offset: 50).Subscribe(_ => Log("bottom"));
        Show(control);
        ExpectOnly();
        Mouse.Scroll((100, 300), (0, -20_000));
        Rest();
        ExpectOnly("bottom");
    }

    [AvaloniaFact]
    public void What_cannot_scroll_says_so()
    {
        var list = Show(new ItemsControl { ItemsSource = Words });
        var error = Assert.Throws<InvalidOperationException>(() => list.ReachedBottom().Subscribe(_ => Log("bottom")));
        Assert.Contains("this ItemsControl does not", error.Message);
    }

    private static Control Create(string name)
    {
        var control = (Control)Activator.CreateInstance(Stock.First(type => type.Name == name))!;
        switch (control)
        {
            case DataGrid grid:
                grid.ItemsSource = Words;
                grid.Columns.Add(new DataGridTextColumn { Binding = new Binding(), IsReadOnly = true, Width = new(300) });
                grid.Columns.Add(new DataGridTextColumn { Binding = new Binding(), IsReadOnly = true, Width = new(300) });
                break;
            case Carousel carousel:
                (carousel.IsSwipeEnabled, carousel.ItemsSource) = (true, new[] { Tile(), Tile() });
                break;
            case ItemsControl list:
                list.ItemsSource = Words;
                break;
            case TextBox box:
                (box.AcceptsReturn, box.Text) = (true, string.Join('\n', Words.Select(word => word.PadRight(90, '.'))));
                break;
            case ScrollViewer viewer:
                viewer.Content = Tile(height: 3000);
                break;
            case RefreshContainer refresh:
                refresh.Content = Create(nameof(ListBox));
                break;
        }

        return control;
    }

    // All that a drag or a wheel changes in a stock control, and a click does not.
    private static string StateOf(Control control) => string.Join(' ', control.GetSelfAndVisualDescendants().Select(part => part switch
    {
        ScrollViewer viewer => viewer.Offset == default ? "" : "scrolled",
        RangeBase range => $"{range.Value}",
        TextBox box => $"{box.SelectedText.Length > 0}",
        Carousel carousel => $"{carousel.IsSwiping || carousel.SelectedIndex > 0}",
        _ => "",
    }).Where(state => state.Length > 0).Distinct());

    private (bool HasActed, bool HasCanvasMoved, bool IsWheelHandled, bool IsOnDragger, bool IsOnRecognizer) Try(
        string name, Action act, bool isZoomable)
    {
        var control = Create(name);
        (control.HorizontalAlignment, control.VerticalAlignment) = (HorizontalAlignment.Stretch, VerticalAlignment.Stretch);
        var canvas = Show(Tile(child: control));
        var zoom = isZoomable ? canvas.PanZoom() : null;
        var path = ((Visual)Window.InputHitTest(new Point(300, 300))!).GetSelfAndVisualAncestors().OfType<Control>().ToList();
        var (before, isWheelHandled) = (StateOf(control), false);
        canvas.AddHandler(InputElement.PointerWheelChangedEvent, (_, e) => isWheelHandled = e.Handled, handledEventsToo: true);
        act();
        Rest();
        return (
            StateOf(control) != before,
            zoom?.View.Value is { } view && view != ViewTransform.Identity,
            isWheelHandled,
            path.Any(part => Draggers.Any(type => type.IsInstanceOfType(part))),
            path.Any(part => part.GestureRecognizers.Any(each => each is SwipeGestureRecognizer { IsEnabled: true })));
    }

    private DraggableInteraction InDraggablePanel(Control control) => Show(Tile(child: control)).Draggable();

    private sealed class Knob : Border
    {
        private double? _from;

        public double Turned { get; private set; }

        protected override void OnPointerPressed(PointerPressedEventArgs e) => _from = e.GetPosition(null).X;

        protected override void OnPointerMoved(PointerEventArgs e) => Turned = e.GetPosition(null).X - _from ?? Turned;

        protected override void OnPointerReleased(PointerReleasedEventArgs e) => _from = null;

        protected override void OnPointerWheelChanged(PointerWheelEventArgs e) => e.Handled = true;
    }
}
