namespace Tactus.Blazor.Tests;

public class ParameterTests
{
    [Fact]
    public void A_gesture_has_every_option_of_its_recognizer() => MarkupOptions.ExpectAll<Gesture>(gesture => gesture.Recognizer);

    [Fact]
    public async Task The_manuals_markup_renders_with_no_complaint()
    {
        using var circuit = new Circuit(new());

        await circuit.Add<Manual>([]);

        Assert.NotEmpty(circuit.Commands);
        Assert.Empty(circuit.Faults);
        Assert.Empty(circuit.Logged);
    }
}
