namespace Tactus.Tests;

public class MonitorTests : Stage
{
    [Fact]
    public void Each_monitor_counts_as_untouched_what_was_not_pressed_since_it_began()
    {
        var (left, right) = (Child().Add(Tap("left")), Child(x: 500).Add(Tap("right")));
        using var earlier = new GestureMonitor(Engine);
        Hand.Tap((100, 100));
        Assert.Equal(right, Assert.Single(earlier.FindUntouched()).Recognizer);

        using var later = new GestureMonitor(Engine);
        Hand.Tap((600, 100));

        Assert.Empty(earlier.FindUntouched());
        Assert.Equal(left, Assert.Single(later.FindUntouched()).Recognizer);
    }
}
