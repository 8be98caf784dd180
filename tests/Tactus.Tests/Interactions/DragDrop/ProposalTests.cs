using System.Collections.ObjectModel;

namespace Tactus.Tests;

public class ProposalTests : Stage
{
    private readonly DragScope _scope;
    private readonly ObservableCollection<string> _letters = ["a", "b", "c", "d", "e"];
    private readonly ObservableCollection<string> _others = ["x", "y"];
    private readonly PanelStandIn _left;
    private readonly PanelStandIn _right;
    private readonly DragDropInteraction _from;
    private readonly DragDropInteraction _to;
    private readonly List<DragStep> _steps = [];
    private readonly List<string> _warnings = [];

    public ProposalTests()
    {
        (_scope, Hand.Kind) = (new DragScope(Hand.Clock), PointerKind.Mouse);
        _scope.Steps.Subscribe(_steps.Add);
        _scope.Warnings.Subscribe(_warnings.Add);
        var (one, other) = (Child(), Child(400));
        (_left, _right) = (new(one, _letters, PanelStandIn.Column), new(other, _others, PanelStandIn.Column));
        (_from, _to) = (DragDropInteraction.ForList(one, _left), DragDropInteraction.ForList(other, _right));
        (_from.Scope, _to.Scope, _from.Label, _to.Label) = (_scope, _scope, "left", "right");
    }

    private string Both => $"{_left}|{_right}";

    [Fact]
    public void A_drop_names_all_that_an_application_needs_and_the_source_is_told_too()
    {
        var told = new List<DropProposal>();
        _from.DraggedAway.Subscribe(told.Add);
        Hand.Drag((50, 45), (460, 25));
        var drop = Assert.Single(told);
        Assert.Equal(("abde|xcy", drop), (Both, _steps[^1].Drop));
        Assert.Equal((_from, _to, 1, DropEffect.Move, null), (drop.Source, drop.Target, drop.Index, drop.Effect, drop.Parent));
        Assert.Equal(["c"], drop.Items);
        Assert.Equal([new ItemOrigin(_letters, 2, null)], drop.Origins);
        Assert.Equal((new Vec2(60, 25), new Box(10, 20, 200, 20)), (drop.Position, drop.Bounds));
    }

    [Theory]
    [InlineData(new[] { 0, 1 }, 0, 4, "cdeab")]
    [InlineData(new[] { 0, 1 }, 0, 2, "cabde")]
    [InlineData(new[] { 0, 2, 4 }, 4, 1, "acebd")]
    [InlineData(new[] { 1, 3 }, 3, 0, "bdace")]
    [InlineData(new[] { 1, 3 }, 2, 0, "cabde")]
    public void A_selected_item_takes_the_selection_along(int[] selected, int grabbed, int to, string expected)
    {
        (_from.DragsSelection, _left.Selected) = (true, selected);
        var mouse = Hand.Down(_left.CentreOf(grabbed)).MoveTo(_left.CentreOf(to));
        var companions = selected.Contains(grabbed) ? selected.Except([grabbed]).ToList() : [];
        Assert.Equal(companions, _left.Shown.Faded.Order());
        Assert.Equal(companions.Count + 1, _scope.Ghost.Value!.Value.Count);
        mouse.Up();
        Assert.Equal(expected, $"{_left}");
    }

    [Fact]
    public void A_locked_item_is_not_picked_up_alone_or_in_a_selection()
    {
        (_from.DragsSelection, _left.Selected, _from.CanDrag) = (true, [0, 1, 2], item => item is not "b");
        Hand.Drag(_left.CentreOf(1), _right.CentreOf(0));
        Assert.Empty(_steps);
        Hand.Drag(_left.CentreOf(0), _right.CentreOf(0));
        Assert.Equal(("bde|acxy", "Dropped 2 items in right, position 1 of 4."), (Both, $"{_steps[^1]}"));
    }

    [Fact]
    public void Control_copies_only_where_that_is_allowed_and_counts_without_a_move()
    {
        Hand.Modifiers = ModifierKeys.Control;
        Hand.Drag(_left.CentreOf(0), _right.CentreOf(0));
        _from.CopyItem = item => $"{item}".ToUpperInvariant();
        var mouse = Hand.Down(_left.CentreOf(0)).MoveTo(_right.CentreOf(0));
        Assert.Equal((null, DropEffect.Copy), (_left.Shown.Hidden, _scope.Ghost.Value!.Value.Effect));
        _scope.HoldKeys(ModifierKeys.None);
        Assert.Equal((0, DropEffect.Move), (_left.Shown.Hidden, _scope.Ghost.Value!.Value.Effect));
        mouse.Up();
        Assert.Equal("bcde|Baxy", Both);
    }

    [Fact]
    public void A_place_that_is_refused_opens_no_gap_and_the_arrows_pass_it()
    {
        _from.CanDrop = drop => drop.Index != 1;
        var mouse = Hand.Down(_left.CentreOf(0)).MoveTo(_left.CentreOf(1));
        Assert.Equal((null, false), (_left.Shown.Gap, _from.IsOver.Value));
        mouse.Up();
        _from.PickUp(0);
        _scope.PressKey(InteractionKey.Down);
        _scope.PressKey(InteractionKey.Space);
        Assert.Equal("bcade", $"{_left}");
    }

    [Fact]
    public void A_list_that_cannot_change_is_refused_in_words_before_anything_is_lifted_until_it_has_a_handler()
    {
        _left.Items = new ReadOnlyObservableCollection<string>(_letters);
        Hand.Drag(_left.CentreOf(0), _left.CentreOf(2));
        Assert.False(_from.TryPickUp(_left, 0));
        Assert.Empty(_steps);
        var message = Assert.Throws<InvalidOperationException>(() => _from.PickUp(0)).Message;
        Assert.Equal(
            "The items of left cannot be changed. Give it an ObservableCollection, or a DropHandler that changes the data behind them.",
                message);
        Assert.Equal([message, message], _warnings);

        _from.DropHandler = drop =>
        {
            _letters.Move(drop.Origins[0].Index, drop.Index!.Value);
            return Task.CompletedTask;
        };
        Hand.Drag(_left.CentreOf(0), _left.CentreOf(2));
        Hand.Drag(_left.CentreOf(0), _right.CentreOf(0));
        Assert.Equal("bcade|xy", Both);
    }

    [Fact]
    public void An_array_is_reordered_in_place_and_neither_gains_nor_loses()
    {
        _left.Items = _letters.ToArray();
        Hand.Drag(_left.CentreOf(3), _left.CentreOf(1));
        Hand.Drag(_left.CentreOf(0), _right.CentreOf(0));
        Hand.Drag(_right.CentreOf(0), _left.CentreOf(0));
        Assert.Equal("adbce|xy", Both);
    }

    [Theory]
    [InlineData(true, "nacde|mxby", DragStepKind.Dropped)]
    [InlineData(false, "nabcde|mxy", DragStepKind.Returned)]
    public void The_items_wait_for_a_slow_handler_which_finds_their_place_again(bool applies, string expected, DragStepKind last)
    {
        var (server, proposed) = (new TaskCompletionSource(), (DropProposal?)null);
        _to.DropHandler = drop =>
        {
            proposed = drop;
            return server.Task;
        };
        WithNoContext(() => Hand.Drag(_left.CentreOf(1), _right.CentreOf(1)));
        Wait(2000);
        Assert.Equal((1, 1, false), (_left.Shown.Hidden, _right.Shown.Gap, _from.PickUp(1)));

        _letters.Insert(0, "n");
        _others.Insert(0, "m");
        (applies ? () => Assert.True(proposed!.Apply()) : (Action)proposed!.Refuse)();
        server.SetResult();
        Wait(2000);
        Assert.Equal((expected, last, null), (Both, _steps[^1].Kind, _scope.Ghost.Value));
        Assert.True(Hand.Clock.IsQuiet);
    }

    [Fact]
    public void A_handler_that_never_answers_blocks_no_other_drag()
    {
        _to.DropHandler = _ => new TaskCompletionSource().Task;
        WithNoContext(() => Hand.Drag(_left.CentreOf(0), _right.CentreOf(0)));
        Hand.Drag(_left.CentreOf(4), _left.CentreOf(1));
        Wait(2000);
        Assert.Equal(("aebcd|xy", null, null), (Both, _right.Shown.Gap, _scope.Ghost.Value));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void What_a_handler_loses_or_doubles_before_it_throws_is_put_right(bool removesFirst)
    {
        _to.DropHandler = drop =>
        {
            (removesFirst ? () => _letters.RemoveAt(1) : (Action)(() => _others.Insert(0, "b")))();
            throw new IOException();
        };
        Assert.Throws<IOException>(() => Hand.Drag(_left.CentreOf(1), _right.CentreOf(0)));
        Assert.Equal(("abcde|xy", DragStepKind.Returned), (Both, _steps[^1].Kind));
    }

    [Fact]
    public void A_drag_outlives_its_list_and_its_item_being_replaced()
    {
        _from.KeyOf = item => $"{item}".ToLowerInvariant();
        var mouse = Hand.Down(_left.CentreOf(0)).MoveTo(_left.CentreOf(2));
        _letters[0] = "A";
        _left.Items = new List<string> { "n", "A", "b", "c" };
        _scope.Refresh();
        mouse.Up();
        Assert.Equal("nbAc", $"{_left}");
    }

    [Fact]
    public void With_a_handle_a_finger_needs_no_hold_and_beats_the_scroll_view_within()
    {
        ((SceneElement)_from.Element).AddChild(new SceneElement(_from.Element.Bounds)).Native(NativeRole.Scroll);
        (_from.IsHandleAt, Hand.Kind) = (point => point.X < 30, PointerKind.Touch);
        Hand.Drag((100, 10), (100, 50));
        Assert.Empty(_steps);
        Hand.Drag((10, 10), (10, 50));
        Assert.Equal("bcade", $"{_left}");
    }

    [Fact]
    public void On_a_canvas_nothing_makes_room_and_a_new_item_goes_last()
    {
        _to.PlacesFreely = true;
        var mouse = Hand.Down((50, 10)).MoveTo((470, 15));
        Assert.Null(_right.Shown.Gap);
        mouse.Up();
        Assert.Equal(("bcde|xya", new Vec2(20, 5)), (Both, _steps[^1].Drop!.Bounds.TopLeft));
    }

    internal static void WithNoContext(Action act)
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            act();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
