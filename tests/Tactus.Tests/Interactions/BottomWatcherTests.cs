namespace Tactus.Tests;

public class BottomWatcherTests
{
    [Theory]
    [InlineData(new double[] { 0, 440, 450, 500, 470, 100, 500 }, new double[] { 1000, 1000, 1000, 1000, 1000, 1000, 1000 }, "--+---+")]
    [InlineData(new double[] { 500, 500, 1500 }, new double[] { 1000, 2000, 2000 }, "+-+")]
    [InlineData(new double[] { 0, 0, 0, 0 }, new double[] { 100, 100, 300, 900 }, "+-+-")]
    public void The_bottom_is_reached_once_for_each_arrival(double[] offsets, double[] heights, string expected)
    {
        var watcher = new BottomWatcher(offset: 50);
        Assert.Equal(expected, string.Concat(offsets.Zip(heights, (offset, height) => watcher.Arrives(offset, 500, height) ? '+' : '-')));
    }
}
