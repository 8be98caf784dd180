namespace Tactus.Tests.Engine;

public class FaultyHandlerTests : Stage
{
    [Fact]
    public void A_handler_that_throws_robs_nobody_and_surfaces_afterwards()
    {
        var first = Root.Add(Tap("first"));
        Root.Add(Tap("second")).SimultaneousWith(first);
        var heard = 0;
        first.Recognized.Subscribe(_ => throw new FormatException());
        first.Recognized.Subscribe(_ => heard++);

        Assert.Throws<FormatException>(() => Hand.Tap((1, 1)));

        Assert.Equal(1, heard);
        Expect("first Recognized", "second Recognized");
        Assert.True(Engine.IsIdle);
    }

    [Fact]
    public void Several_exceptions_surface_together_and_only_once()
    {
        var pan = Root.Add(Pan());
        pan.Began.Subscribe(_ => throw new FormatException());
        Root.Add(Tap()).Failed.Subscribe(_ => throw new TimeoutException());
        var finger = Hand.Down((0, 0));

        Assert.Equal(2, Assert.Throws<AggregateException>(() => finger.MoveTo((50, 0))).InnerExceptions.Count);
        finger.Up();

        Expect("pan Began", "pan Ended");
    }

    [Theory]
    [InlineData("ShouldReceive")]
    [InlineData("ShouldBegin")]
    [InlineData("predicate")]
    public void A_hook_that_throws_has_said_no(string hook)
    {
        var (faulty, sound) = (Root.Add(new PressRecognizer { Name = "faulty" }), Root.Add(new PressRecognizer { Name = "sound" }));
        faulty.ShouldReceive = _ => hook == "ShouldReceive" ? throw new FormatException() : true;
        faulty.ShouldBegin = _ => hook == "ShouldBegin" ? throw new FormatException() : true;
        faulty.SimultaneousWith(_ => hook == "predicate" ? throw new FormatException() : true);

        Assert.Throws<FormatException>(() => Hand.Down((0, 0)));

        Assert.Equal(RecognizerStatus.Active, sound.Status);
        Assert.Equal(hook == "predicate" ? RecognizerStatus.Active : RecognizerStatus.Idle, faulty.Status);
    }

    [Fact]
    public void A_recognizer_that_throws_is_cancelled_and_the_others_go_on()
    {
        var broken = Root.Add(new Broken());
        Root.Add(Pan());

        Assert.Throws<FormatException>(() => Hand.Down((0, 0)).MoveTo((50, 0)));

        Expect("pan Began");
        Assert.Equal(FailureReason.Cancelled, FailureOf(broken).Reason);
    }

    [Fact]
    public void Samples_sent_from_a_handler_are_queued_and_never_nested()
    {
        var log = new List<string>();
        Root.Add(Tap()).Recognized.Subscribe(e =>
        {
            log.Add($"enter {e.Position.X}");
            if (e.Position.X == 1)
            {
                Send(100, PointerPhase.Down, 9, 2, 2);
                Send(150, PointerPhase.Up, 9, 2, 2);
            }

            log.Add($"leave {e.Position.X}");
        });

        Hand.Tap((1, 1));

        Assert.Equal(["enter 1", "leave 1", "enter 2", "leave 2"], log);
    }

    [Fact]
    public void One_that_a_handler_disables_does_not_fire_in_the_same_frame()
    {
        var (first, second) = (Root.Add(Tap("first")), Root.Add(Tap("second")));
        first.SimultaneousWith(second).Recognized.Subscribe(_ => second.IsEnabled = false);

        Hand.Tap((1, 1));

        Expect("first Recognized");
    }

    [Fact]
    public void One_that_a_handler_adds_takes_part_from_the_next_pointer()
    {
        var press = Root.Add(new PressRecognizer { Name = "press" });
        press.Began.Subscribe(_ =>
        {
            Root.Add(Tap());
            Root.Remove(press);
        });

        Hand.Tap((1, 1));
        Expect("press Began", "press Cancelled");
        Hand.Tap((1, 1));

        Expect("tap Recognized");
    }

    [Fact]
    public void A_handler_can_subscribe_to_the_rest_of_its_gesture()
    {
        var pan = Root.Add(Pan());
        var rest = new List<GestureState>();
        pan.Began.Subscribe(_ => pan.Events.Subscribe(e => rest.Add(e.State)));

        Hand.Down((0, 0)).MoveTo((50, 0)).MoveTo((60, 0)).Up();

        Assert.Equal([GestureState.Changed, GestureState.Ended], rest);
    }

    private sealed class Broken : DiscreteRecognizer
    {
        protected override void OnMove() => throw new FormatException();
    }
}
