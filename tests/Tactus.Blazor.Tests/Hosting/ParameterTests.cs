namespace Tactus.Blazor.Tests;

public class ParameterTests
{
    [Fact]
    public void A_gesture_has_every_option_of_its_recognizer() => MarkupOptions.ExpectAll<Gesture>(gesture => gesture.Recognizer);
}
