namespace Tactus.Cli.Tests;

public class LibinputTests
{
    internal const string TwoDevices = """
        version: 1
        ndevices: 2
        devices:
          - node: /dev/input/event1
            evdev:
              absinfo: {53: [0, 4000, 0, 0, 20], 54: [0, 4000, 0, 0, 40]}
            hid: [5, 13,
              9, 4]
            events:
              - evdev: [[1, 0, 3, 57, 1], [1, 0, 3, 53, 508], [1, 0, 3, 54, 508], [1, 0, 0, 0, 0]]
              - evdev: [[3, 0, 3, 57, -1], [3, 0, 0, 0, 0]]
          - node: /dev/input/event2
            events:
              - evdev:
                - [2, 0, 3, 57, 1]
                - [2, 0, 0, 0, 0]
                - [4, 500, 0, 3, 0]
                - - 4
                  - 500
                  - 0
                  - 0
                  - 0
        """;

    [Fact]
    public void Devices_are_merged_by_time_and_each_has_its_own_scale()
    {
        Assert.Equal("down 1 160,80; down 2 0,0; up 1 160,80; cancel 2 0,0", Samples.Of(TwoDevices));
        Assert.Equal([0, 1000, 2000, 3000.5], Samples.TimesOf(TwoDevices));
    }

    [Fact]
    public void Events_that_were_pasted_without_their_header_are_read()
    {
        var file = OneDrag.Files["libinput"];

        Assert.Equal(OneDrag.Spelled, Samples.Of(file[file.IndexOf("  - evdev:", StringComparison.Ordinal)..]));
    }

    [Theory]
    [InlineData("version: 2\n", "stdin:1: this is a version 2 libinput recording")]
    [InlineData("events:\n\n- evdev:\n  - [0, 0, 3, 57]\n", "stdin:4: expected [seconds, microseconds, type, code, value]")]
    [InlineData("events:\n- evdev:\n  - [0, 0, 3, 57, x]\n", "stdin:3: expected a whole number, but found 'x'")]
    [InlineData("events:\n- evdev:\n  - [0, 0, 3, 47, 256]\n  - [0, 0, 0, 0, 0]\n", "stdin:3: slot 256 is outside the limit")]
    [InlineData("version: 1\na: b: c\n", "stdin:2: not valid YAML")]
    [InlineData("version: 1\na: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[\n", "stdin:2: the YAML is nested deeper than the limit")]
    public void A_bad_line_is_refused_with_its_cause(string input, string message) =>
        Assert.StartsWith($"tactus: {message}", Samples.Convert(input).Error);
}
