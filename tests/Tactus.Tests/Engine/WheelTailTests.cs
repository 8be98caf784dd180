namespace Tactus.Tests;

public class WheelTailTests : Stage
{
    private static readonly double[] Swipe =
        [3, 9, 20, 40, .. Enumerable.Range(0, 30).Select(frame => Math.Round(55 * Math.Pow(0.93, frame)))];

    public static TheoryData<string, double[], int> Scrolls => new()
    {
        { "three swipes with no pause", [.. Swipe, .. Swipe, .. Swipe], 3 },
        { "a swipe back", [.. Swipe, .. Swipe.Select(px => -px)], 2 },
        { "a swipe early in the momentum", [.. Swipe[..16], .. Swipe], 2 },
        { "two reports that arrive as one", [.. Swipe[..20], Swipe[20] + Swipe[21], .. Swipe[22..]], 1 },
        { "a wheel's notches", [50, 50, 100, 150, 100, 50, 50, 50, 50, 50, 50, 50, 50, 100, 150, 200], 1 },
        { "fingers that waver", [4, 9, 15, 12, 8, 5, 9, 16, 22, 14, 7, 12, 20], 1 },
    };

    [Theory]
    [MemberData(nameof(Scrolls))]
    public void Each_swipe_on_a_trackpad_is_one_gesture_and_no_pixel_is_lost(string scroll, double[] steps, int gestures)
    {
        Root.Add(new PanRecognizer { AcceptsScroll = true });
        foreach (var px in steps)
        {
            Hand.Scroll((500, 500), (px, 0));
            Wait(16);
        }

        Wait(1000);
        var ends = Events.FindAll(e => e.State == GestureState.Ended);
        Assert.Equal((scroll, gestures, steps.Sum()), (scroll, ends.Count, ends.Sum(e => e.Translation.X)));
    }
}
