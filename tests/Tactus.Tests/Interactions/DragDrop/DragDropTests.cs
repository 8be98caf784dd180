using System.Collections.Specialized;

namespace Tactus.Tests;

public class DragDropTests : Stage
{
    private readonly DragScope _scope;
    private readonly ListStandIn _left;
    private readonly ListStandIn _right;
    private readonly DragDropInteraction _leftZone;
    private readonly DragDropInteraction _rightZone;
    private readonly List<string> _steps = [];

    public DragDropTests()
    {
        _scope = new DragScope(Hand.Clock);
        _scope.Steps.Subscribe(step => _steps.Add($"{step.Kind} {step.Zone.Label}"));
        (_left, _leftZone) = Column("left", 0, "aa", "bbbbbbbb", "c", "dd");
        (_right, _rightZone) = Column("right", 400, "x", "y");
        Hand.Kind = PointerKind.Mouse;
    }

    private string Both => $"{_left} | {_right}";

    [Fact]
    public void An_item_is_reordered_with_one_move_and_only_at_the_drop()
    {
        var changes = new List<NotifyCollectionChangedAction>();
        _left.Words.CollectionChanged += (_, e) => changes.Add(e.Action);
        var mouse = Hand.Down((50, 10)).MoveTo((50, 185), Ms(100));
        Assert.Equal([0, -40, -40, 0], Enumerable.Range(0, 4).Select(_left.Shown.ShiftOf));
        Assert.Empty(changes);
        mouse.Up();
        Wait(1000);
        Assert.Equal("bbbbbbbb c aa dd | x y", Both);
        Assert.Equal([NotifyCollectionChangedAction.Move], changes);
        ExpectRest();
    }

    [Fact]
    public void Among_unequal_items_the_gap_only_ever_moves_the_way_that_the_pointer_does()
    {
        var mouse = Hand.Down((50, 10)).MoveTo((50, 15));
        var gaps = Enumerable.Range(15, 235).Select(y => (mouse.MoveTo((50, y)), _left.Shown.Gap).Gap).ToList();
        Assert.Equal(gaps.Order(), gaps);
        Assert.Equal([0, 1, 2, 3], gaps.Distinct());
    }

    [Fact]
    public void An_item_moves_between_lists_and_every_entry_has_its_leaving_or_drop()
    {
        Hand.Drag((50, 210), (450, 30));
        Assert.Equal("aa bbbbbbbb dd | x c y", Both);
        Assert.Equal(
            ["PickedUp left", "Entered left", "Left left", "Entered right", "Dropped right"], _steps.Where(step => !step.StartsWith('M')));
    }

    [Fact]
    public void A_finger_must_hold_first()
    {
        Hand.Kind = PointerKind.Touch;
        Hand.Drag((50, 210), (450, 30));
        Assert.Empty(_steps);
        var finger = Hand.Down((50, 210));
        Wait(500);
        finger.MoveTo((450, 30)).Up();
        Assert.Equal("aa bbbbbbbb dd | x c y", Both);
    }

    [Fact]
    public void The_topmost_target_that_accepts_wins()
    {
        foreach (var (label, accepts) in new[] { ("under", true), ("over", true), ("topmost", false) })
        {
            var target = DragDropInteraction.ForTarget(Child(400, 0));
            (target.Scope, target.Label, target.Accepts) = (_scope, label, _ => accepts);
        }

        Hand.Drag((50, 10), (450, 30));
        Assert.Equal("Dropped over", _steps[^1]);
        Assert.Equal("aa bbbbbbbb c dd | x y", Both);
    }

    [Fact]
    public void Another_group_and_a_list_of_another_type_refuse()
    {
        _rightZone.Group = "other";
        Hand.Drag((50, 10), (450, 30));
        DragDropInteraction.ForSource(Child(0, 500), () => 7).Scope = _scope;
        Hand.Drag((50, 550), (50, 50));
        Assert.Equal("aa bbbbbbbb c dd | x y", Both);
        Assert.Equal(2, _steps.Count(step => step.StartsWith("Returned", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_invalid_drop_springs_back_to_where_the_item_is_by_then()
    {
        _left.Words.Add("eeeeeeee");
        var mouse = Hand.Down((50, 210)).MoveTo((350, 150));
        _left.Scrolled = 50;
        mouse.Up();
        Wait(100);
        _left.Scrolled = 80;
        var last = Box.Unbounded;
        _scope.Ghost.Subscribe(ghost => last = ghost?.Bounds ?? last);
        Wait(1000);
        Assert.InRange((last.TopLeft - (0, 120)).Length, 0, 1);
        ExpectRest();
    }

    [Fact]
    public void At_an_edge_the_list_scrolls_until_the_origin_is_no_longer_laid_out()
    {
        Enumerable.Range(0, 50).ToList().ForEach(i => _left.Words.Add($"{i}"));
        var mouse = Hand.Down((50, 10)).MoveTo((50, 299));
        Wait(5000);
        mouse.Up();
        Assert.Equal(("aa", 54), (_left.Words[^1], _left.Words.Count));
    }

    [Theory]
    [InlineData("cancel")]
    [InlineData("escape")]
    [InlineData("disable")]
    [InlineData("dispose")]
    [InlineData("target leaves")]
    public void An_interrupted_drag_changes_nothing(string way)
    {
        var mouse = Hand.Down((50, 10)).MoveTo((450, 30));
        Action interrupt = way switch
        {
            "cancel" => Engine.CancelPointers,
            "escape" => _scope.Cancel,
            "disable" => () => _leftZone.IsEnabled = false,
            "dispose" => _leftZone.Dispose,
            _ => _rightZone.Dispose,
        };
        interrupt();
        mouse.MoveTo((450, 40)).Up();
        Wait(1000);
        Assert.Equal("aa bbbbbbbb c dd | x y", Both);
        Assert.Equal(["Left right", "Returned left"], _steps[^2..]);
        ExpectRest();
    }

    [Fact]
    public void Among_equal_items_the_one_that_was_picked_is_the_one_that_moves()
    {
        _left.Words[0] = "c";
        var mouse = Hand.Down((50, 190)).MoveTo((450, 10));
        _left.Words.Insert(1, "c");
        mouse.Up();
        Assert.Equal("c c bbbbbbbb dd | c x y", Both);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_observer_that_throws_at_the_drop_loses_nothing(bool ofTarget)
    {
        (ofTarget ? _right : _left).Words.CollectionChanged += (_, _) => throw new IOException();
        Assert.Throws<IOException>(() => Hand.Drag((50, 10), (450, 10)));
        Wait(1000);
        Assert.Single(_left.Words.Concat(_right.Words), "aa");
        ExpectRest();
    }

    [Fact]
    public void Whatever_happens_to_the_lists_in_mid_drag_no_item_is_lost_or_doubled()
    {
        var (random, made) = (new Random(11), 0);
        var alive = _left.Words.Concat(_right.Words).ToHashSet();
        for (var drag = 0; drag < 400; drag++)
        {
            var mouse = Hand.Down((random.Next(2) * 400 + 50, random.Next(120)));
            for (var step = 0; step < 4; step++)
            {
                mouse.MoveTo((random.Next(700), random.Next(320)));
                Meddle((random.Next(2) == 0 ? _left : _right).Words);
                _scope.Refresh();
            }

            Meddle(_right.Words);
            mouse.Up();
            Wait(random.Next(100));
            Assert.Equal(alive.Order(), _left.Words.Concat(_right.Words).Order());
        }

        Wait(1000);
        Assert.InRange(_steps.Count(step => step.StartsWith("Dropped", StringComparison.Ordinal)), 50, 400);
        ExpectRest();

        void Meddle(System.Collections.ObjectModel.ObservableCollection<string> words)
        {
            var (choice, at) = (random.Next(40), random.Next(words.Count));
            if (choice < 10 || words.Count == 0)
            {
                alive.Add($"{++made}");
                words.Insert(at, $"{made}");
            }
            else if (choice < 16)
            {
                alive.Remove(words[at]);
                words.RemoveAt(at);
            }
            else if (choice < 24)
            {
                words.Move(at, random.Next(words.Count));
            }
            else if (choice == 24)
            {
                alive.ExceptWith(words);
                words.Clear();
            }
        }
    }

    [Fact]
    public void The_keyboard_makes_the_whole_move_and_each_step_is_announced()
    {
        var said = new List<string>();
        _scope.Announcements.Subscribe(said.Add);
        Assert.True(_leftZone.PickUp(0));
        Assert.All("Up Down Left Right Down Space".Split(' '), key => Assert.True(_scope.PressKey(Enum.Parse<InteractionKey>(key))));

        Assert.Equal("bbbbbbbb c dd | x aa y", Both);
        Assert.Equal(
            [
                "Picked up aa in left, position 1 of 4. Move it with the arrow keys, drop it with Space, or cancel with Escape.",
                "aa is over left, position 2 of 4.",
                "aa is over right, position 1 of 3.",
                "aa is over right, position 2 of 3.",
                "Dropped aa in right, position 2 of 3.",
            ],
            said);
    }

    private void ExpectRest()
    {
        Assert.All([_left.Shown, _right.Shown], shown => Assert.Equal((null, null), (shown.Hidden, shown.Gap)));
        Assert.Equal((null, false, false, false), (_scope.Ghost.Value, _scope.IsDragging, _leftZone.IsOver.Value, _rightZone.IsOver.Value));
        Assert.True(Hand.Clock.IsQuiet);
    }

    private (ListStandIn, DragDropInteraction) Column(string label, double x, params string[] words)
    {
        var element = Child(x, 0);
        var list = new ListStandIn(element, words);
        var zone = DragDropInteraction.ForList(element, list);
        (zone.Scope, zone.Label, zone.Scrollers) = (_scope, label, () => [list]);
        return (list, zone);
    }
}
