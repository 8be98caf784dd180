namespace Tactus.Avalonia.Tests;

public class XamlTests : Desk
{
    private readonly GestureModel _model = new();
    private readonly GestureView _view;

    public XamlTests() => _view = Put(new GestureView { DataContext = _model });

    [AvaloniaFact]
    public void A_gesture_has_every_option_of_its_recognizer() => MarkupOptions.ExpectAll<Gesture>(gesture => gesture.Recognizer);

    [AvaloniaFact]
    public void A_shape_gesture_reads_the_set_that_it_has_now()
    {
        var (gesture, seen) = (new ShapeGesture(), new List<string>());
        var paper = new Border { Width = 300, Height = 300, Background = Brushes.White };
        Touch.GetGestures(paper).Add(gesture);
        gesture.Recognizer.Recognized.Subscribe(e => seen.Add(e.Shape!.Name));
        Put(paper);
        Hand.Down((100, 100)).MoveTo((150, 200)).MoveTo((200, 100)).Up();

        gesture.Shapes = new ShapeSet();
        gesture.Shapes.Teach("vee", [(0, 0), (1, 2), (2, 0)]);
        Hand.Down((100, 100)).MoveTo((150, 200)).MoveTo((200, 100)).Up();

        Assert.Equal(["vee"], seen);
    }

    [AvaloniaFact]
    public void A_relation_may_name_a_gesture_that_comes_later()
    {
        Hand.Tap((50, 50), taps: 2);
        Hand.Tap((250, 50));
        Wait(300);
        Assert.Equal(["multiple", "single"], _model.Said);
    }

    [AvaloniaFact]
    public void Bound_options_take_effect_and_relations_outlast_them()
    {
        _model.Taps.Value = 3;
        Hand.Tap((50, 50), taps: 3);
        _model.IsOn.Value = false;
        Hand.Tap((50, 50));
        Assert.Equal(["multiple", "single"], _model.Said);
    }

    [AvaloniaFact]
    public void A_relation_may_name_an_ancestors_gesture_and_commands_get_the_event()
    {
        Hand.Fling((50, 50), (200, 50));
        Hand.Drag((50, 50), (80, 50), Ms(30));
        Assert.Equal(["swipe", "Began 30", "Ended 30"], _model.Said);
    }

    [AvaloniaFact]
    public void Each_copy_of_a_template_finds_its_own_names_and_its_ancestors()
    {
        var finger = Hand.Down((50, 250));
        Wait(200);
        finger.MoveTo((50, 350)).Up();
        Assert.Equal(["second"], _model.Said);
    }

    [AvaloniaFact]
    public void Gestures_are_cancelled_as_the_view_leaves_and_work_again_when_it_is_back()
    {
        var finger = Hand.Down((50, 50)).MoveTo((70, 50));
        Wait(200);
        Canvas.Children.Clear();
        finger.Up();
        Put(_view);
        Hand.Tap((50, 50), taps: 2);
        Assert.Equal(["Began 20", "Cancelled 20", "multiple"], _model.Said);
    }

    [AvaloniaFact]
    public void A_changed_relation_replaces_the_old_one()
    {
        Hand.Tap((50, 50), taps: 2);
        _view.single.WaitsFor = null;
        Hand.Tap((250, 50));
        Assert.Equal(["multiple", "single"], _model.Said);
    }

    [AvaloniaFact]
    public void A_misspelt_name_is_refused_with_the_nearest_one()
    {
        _view.single.WaitsFor = "multi";
        var error = Assert.Throws<InvalidOperationException>(() => Hand.Tap((50, 50)));
        Assert.Equal("WaitsFor of single names 'multi', but no recognizer has that name. Did you mean 'multiple'?", error.Message);
    }

    [AvaloniaFact]
    public void A_gesture_that_is_removed_is_gone()
    {
        Touch.GetGestures(_view.single.Control!).Clear();
        Hand.Tap((50, 50));
        Wait(500);
        Assert.Empty(_model.Said);
        Assert.Null(_view.single.Recognizer.Element);
    }
}
