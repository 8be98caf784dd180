using Tactus.Testing;

namespace Tactus.Tests;

public class AnimatorTests
{
    private readonly ManualClock _clock = new() { FrameInterval = Stage.Ms(10) };
    private readonly Animator _animator;
    private double _x;

    public AnimatorTests() => _animator = new Animator(_clock)
        .Then(Stage.Ms(100), progress => _x = 100 * progress, easing: t => t)
        .Then(Stage.Ms(200), progress => _x = 100 + (50 * progress), delay: Stage.Ms(100), easing: t => t);

    [Fact]
    public async Task It_plays_its_steps_and_delays_in_turn_and_can_be_awaited()
    {
        var run = _animator.PlayAsync();
        Assert.Equal([50, 100, 100, 100, 112.5, 125, 137.5], Enumerable.Range(0, 7).Select(_ => After(50)));
        Assert.False(run.IsCompleted);
        Assert.Equal(150, After(50));
        Assert.True(await run);
        Assert.True(_clock.IsQuiet);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_token_stops_it_where_it_is_from_any_thread(bool elsewhere)
    {
        using var cancellation = new CancellationTokenSource();
        var run = _animator.PlayAsync(cancellation.Token);
        After(50);
        var thread = new Thread(cancellation.Cancel);
        (elsewhere ? thread.Start + (Action)thread.Join : cancellation.Cancel)();

        Assert.Equal(!elsewhere, run.IsCanceled);
        Assert.Equal((50, true, true), (After(50), run.IsCanceled, _clock.IsQuiet));
        Assert.True(_animator.PlayAsync(cancellation.Token).IsCanceled);
    }

    [Fact]
    public async Task Scrubbing_pauses_it_and_playing_goes_on_from_there()
    {
        var run = _animator.PlayAsync();
        _animator.Fraction.Value = 0.75;
        Assert.False(await run);
        Assert.Equal(125, After(500));

        run = _animator.PlayAsync(reverse: true);
        Assert.Equal(50, After(250));
        Assert.Equal(0, After(60));
        Assert.True(await run);
    }

    [Fact]
    public void A_leap_either_way_ends_on_the_right_step_and_stays_in_range()
    {
        _animator.Fraction.Value = 7;
        Assert.Equal((150, 1), (_x, _animator.Fraction.Value));
        _animator.Fraction.Value = 0;
        Assert.Equal(0, _x);
    }

    [Fact]
    public async Task With_reduced_motion_it_is_there_at_once()
    {
        _clock.ReducedMotion = true;
        Assert.True(await _animator.PlayAsync());
        Assert.Equal(150, _x);
        Assert.True(_clock.IsQuiet);
    }

    [Fact]
    public async Task Disposing_leaves_nobody_waiting()
    {
        var run = _animator.PlayAsync();
        _animator.Dispose();
        Assert.False(await run);
    }

    private double After(double milliseconds)
    {
        _clock.Advance(Stage.Ms(milliseconds));
        return Math.Round(_x, 6);
    }
}
