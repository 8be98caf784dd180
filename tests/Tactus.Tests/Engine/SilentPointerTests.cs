namespace Tactus.Tests;

/// <summary>A pointer whose end never comes blocks no later gesture, and a finger that only holds still is left alone.</summary>
public class SilentPointerTests : Stage
{
    [Fact]
    public void A_tap_fires_beside_fingers_that_never_lifted()
    {
        Root.Add(Tap());
        Hand.Down((100, 100));
        Hand.Down((200, 100));
        Wait(10_000);
        Hand.Tap((500, 500));
        Expect("tap Recognized");
    }

    [Theory]
    [InlineData(9_000, true)]
    [InlineData(10_000, false)]
    public void A_new_finger_pinches_with_a_silent_one_only_for_a_while(int silentMs, bool pinches)
    {
        var pinch = Root.Add(Pinch());
        Child().Add(new PressRecognizer());
        Hand.Down((100, 100));
        Wait(silentMs);
        Hand.Down((500, 100)).MoveTo((900, 100), Ms(200));
        Assert.Equal(pinches, pinch.Status == RecognizerStatus.Active);
    }

    [Fact]
    public void A_thumb_keeps_what_it_holds_until_a_finger_lands_on_that()
    {
        Root.Add(Tap());
        Child().Add(Pan());
        Hand.Down((100, 100)).MoveTo((200, 100));
        Wait(60_000);
        Hand.Tap((500, 500));
        Expect("pan Began", "tap Recognized");
        Hand.Drag((100, 200), (200, 200));
        Expect("pan Cancelled", "pan Began", "pan Ended");
    }
}
