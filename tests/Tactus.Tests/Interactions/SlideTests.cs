namespace Tactus.Tests;

public class SlideTests : Stage
{
    private readonly SlideToActionInteraction _slide;
    private int _fired;

    public SlideTests()
    {
        _slide = new SlideToActionInteraction(Root, Hand.Clock, () => 200);
        _slide.Completed.Subscribe(_ => _fired++);
    }

    private (double, int) State => (_slide.Progress.Value, _fired);

    [Fact]
    public void It_fires_once_on_release_at_the_end_until_it_is_reset()
    {
        var finger = Hand.Down((20, 20)).MoveTo((900, 20));
        Assert.Equal((1, 0), State);
        finger.Up();
        Hand.Drag((220, 20), (20, 20));
        Hand.Drag((20, 20), (900, 20));
        _slide.Complete();
        Assert.Equal((1, 1), State);

        _slide.Reset();
        Wait(2000);
        Hand.Drag((20, 20), (220, 20));
        Assert.Equal((1, 2), State);
    }

    [Fact]
    public void A_flick_that_falls_short_a_change_of_mind_and_a_cancel_all_spring_back()
    {
        Action[] attempts =
        [
            () => Hand.Fling((20, 20), (190, 20), speed: 5000),
            () => Hand.Down((20, 20)).MoveTo((900, 20)).MoveTo((100, 20)).Up(),
            () => Hand.Down((20, 20)).MoveTo((900, 20)).Cancel(),
        ];
        Assert.All(attempts, attempt =>
        {
            attempt();
            Assert.True(_slide.Progress.Value > 0);
            Wait(2000);
            Assert.Equal((0, 0), State);
        });
    }

    [Fact]
    public void Four_steps_complete_it_and_a_handler_may_reset_it_at_once()
    {
        _slide.Completed.Subscribe(slide => slide.Reset());
        Assert.All([InteractionKey.Right, InteractionKey.Right, InteractionKey.Left, InteractionKey.Right, InteractionKey.Right],
            key => Assert.True(_slide.PressKey(key)));
        Assert.Equal(0, _fired);
        _slide.PressKey(InteractionKey.Right);
        Wait(2000);
        Assert.Equal((0, 1), State);
    }
}
