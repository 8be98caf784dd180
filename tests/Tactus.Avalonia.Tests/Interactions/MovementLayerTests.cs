using Avalonia.Animation;
using Avalonia.Media.Transformation;
using Avalonia.Styling;

namespace Tactus.Avalonia.Tests;

public class MovementLayerTests : Desk
{
    private readonly Border _card;
    private readonly MovementLayer _layer;

    public MovementLayerTests()
    {
        Scales("big", 2);
        Scales("huge", 3);
        _card = Put(Tile(), 100, 100, 100, 100);
        _layer = new MovementLayer(_card);
    }

    [AvaloniaFact]
    public void Layers_add_up_and_leave_no_mark()
    {
        var zoom = new MovementLayer(_card, isInnermost: true) { Matrix = Matrix.CreateScale(2, 2) };
        _layer.Shift = (50, 0);
        Shows((250, 200), 200);
        zoom.Dispose();
        _layer.Shift = Vec2.Zero;
        Assert.False(_card.IsSet(Visual.RenderTransformProperty));
    }

    [AvaloniaFact]
    public void The_apps_transform_can_be_changed_replaced_and_cleared_and_is_given_back()
    {
        var scale = new ScaleTransform(2, 2);
        (_card.RenderTransform, _layer.Shift) = (scale, (50, 0));
        Shows((200, 150), 200);
        scale.ScaleX = 3;
        Shows((200, 150), 300);
        _card.ClearValue(Visual.RenderTransformProperty);
        Shows((200, 150), 100);
        var group = new TransformGroup();
        _card.RenderTransform = group;
        group.Children.Add(scale);
        Shows((200, 150), 300);
        _layer.Dispose();
        Assert.Same(group, _card.RenderTransform);
    }

    [AvaloniaTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Styles_come_and_go_beneath_it(bool hasTransition, bool isOnAncestor)
    {
        _card.Transitions = hasTransition ? [new TransformOperationsTransition { Property = Visual.RenderTransformProperty }] : null;
        _layer.Shift = (50, 0);
        var classes = isOnAncestor ? Canvas.Classes : _card.Classes;
        foreach (var (name, isOn, width) in new[] { ("big", true, 200), ("huge", true, 300), ("huge", false, 200), ("big", false, 100) })
        {
            classes.Set(name, isOn);
            Shows((200, 150), width);
        }

        classes.Add("big");
        _layer.Dispose();
        Shows((150, 150), 200);
        classes.Remove("big");
        Shows((150, 150), 100);
    }

    [AvaloniaFact]
    public void A_transition_starts_from_the_apps_value_and_does_not_slow_the_movement()
    {
        _card.Classes.Add("big");
        var slow = new TransformOperationsTransition { Property = Visual.RenderTransformProperty, Duration = TimeSpan.FromDays(9) };
        _card.Transitions = [slow];
        _layer.Shift = (50, 0);
        _card.Classes.Add("huge");
        Shows((200, 150), 200);
        _layer.Shift = (80, 0);
        Shows((230, 150), 200);
    }

    [AvaloniaFact]
    public void It_is_still_there_when_the_control_comes_back_to_the_window()
    {
        _layer.Shift = (50, 0);
        Canvas.Children.Clear();
        Canvas.Children.Add(_card);
        Shows((200, 150), 100);
    }

    [AvaloniaFact]
    public void A_data_grid_is_scrolled_to_its_end_and_the_page_around_it_is_not()
    {
        var grid = new DataGrid { Height = 300, ItemsSource = new Version[50], AutoGenerateColumns = true };
        var page = Put(new ScrollViewer { Content = new StackPanel { Children = { grid, Tile(height: 2000) } } });
        var rows = (Scroller)Scroller.Around(grid)[0];
        Assert.True(rows.ScrollBy((0, 100)));
        Near((0, 100), rows.Offset, within: 1);
        rows.ScrollBy((0, 9000));
        Assert.Equal((false, 0), (rows.ScrollBy((0, 100)), page.Offset.Y));
    }

    private void Scales(string name, int factor) => Window.Styles.Add(
        new Style(s => Selectors.Or(s.OfType<Border>().Class(name), s.Class(name).Child().OfType<Border>()))
        {
            Setters = { new Setter(Visual.RenderTransformProperty, TransformOperations.Parse($"scale({factor})")) },
        });

    private void Shows(Vec2 centre, double width)
    {
        Settle();
        Near(centre, At(_card));
        Assert.Equal(width, _card.BoundsIn(Window).Width, tolerance: 0.1);
    }
}
