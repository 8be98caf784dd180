using Tactus.Testing;

namespace Tactus.Reactive.Tests;

public sealed class PlayTests : IDisposable
{
    private static readonly TimeSpan Half = TimeSpan.FromMilliseconds(50);

    private readonly ManualClock _clock = new() { FrameInterval = Half / 5 };
    private readonly Animator _animator;

    public PlayTests() => _animator = new Animator(_clock).Then(2 * Half, _ => { });

    public void Dispose() => _animator.Dispose();

    [Fact]
    public void It_plays_only_once_subscribed_and_can_be_chained()
    {
        var thereAndBack = _animator.PlayAsCompletable().AndThen(_animator.PlayAsCompletable(reverse: true));
        Assert.False(_animator.IsRunning);

        var transcript = Transcript.Of(thereAndBack);
        _clock.Advance(3 * Half);
        Assert.Equal((0.5, ""), (_animator.Fraction.Value, $"{transcript}"));
        _clock.Advance(Half);

        Assert.Equal((0, "|"), (_animator.Fraction.Value, $"{transcript}"));
    }

    [Fact]
    public void Disposal_stops_it_where_it_is()
    {
        using (Transcript.Of(_animator.PlayAsCompletable()))
        {
            _clock.Advance(Half);
        }

        _clock.Advance(Half);
        Assert.Equal((0.5, true), (_animator.Fraction.Value, _clock.IsQuiet));
    }

    [Fact]
    public void An_interruption_is_an_error_and_a_later_disposal_leaves_the_new_run_alone()
    {
        var transcript = Transcript.Of(_animator.PlayAsCompletable());
        _ = _animator.PlayAsync(TestContext.Current.CancellationToken);
        transcript.Dispose();

        Assert.Equal(("#", true), ($"{transcript}", _animator.IsRunning));
    }
}
