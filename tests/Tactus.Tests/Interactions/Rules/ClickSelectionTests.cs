namespace Tactus.Tests;

public class ClickSelectionTests
{
    [Theory]
    [InlineData("", "b d", "d")]
    [InlineData("", "b +d", "bcd")]
    [InlineData("", "d +f +b", "bcd")]
    [InlineData("", "b ^d ^b", "d")]
    [InlineData("", "a ^d ^+f", "adef")]
    [InlineData("", "+c", "c")]
    [InlineData("bc", "+e", "bcde")]
    [InlineData("bc", "-", "")]
    [InlineData("bc", "+- ^-", "bc")]
    [InlineData("b", "*d *b", "d")]
    public void Shift_selects_a_range_and_Control_or_a_finger_toggles(string before, string clicks, string after)
    {
        // A click is a letter, or - for no item, after + for Shift, ^ for Control and * for a finger.
        char[] items = [.. "abcdef"];
        var rule = new ClickSelection<char>(item => item);
        var selected = clicks.Split(' ').Aggregate(before.AsEnumerable(), (now, click) => rule.Click(
            items,
            now,
            click[^1] == '-' ? null : click[^1] - 'a',
            (click.Contains('+') ? ModifierKeys.Shift : 0) | (click.Contains('^') ? ModifierKeys.Control : 0),
            click.Contains('*') ? PointerKind.Touch : PointerKind.Mouse));
        Assert.Equal(after, string.Concat(selected.Order()));
    }
}
