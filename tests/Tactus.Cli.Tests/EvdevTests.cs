using static Tactus.Cli.Tests.Frames;

namespace Tactus.Cli.Tests;

public sealed class EvdevTests : IDisposable
{
    private const string Axes = "A: 35 0 4000 0 0 20\nA: 36 0 4000 0 0 40\n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("id=5 x=10 y=20 | x=11 | id=-1", "down 1 10,20; move 1 11,20; up 1 11,20")]
    [InlineData("id=5 x=10 y=20 | id=-1 | id=6 y=30", "down 1 10,20; up 1 10,20; down 2 10,30")]
    [InlineData("id=5 x=10 y=20 | id=6 x=50", "down 1 10,20; up 1 10,20; down 2 50,20")]
    [InlineData("id=5 x=1 y=1 slot=1 id=6 x=9 y=9 | y=8 slot=0 id=-1", "down 1 1,1; down 2 9,9; move 2 9,8; up 1 1,1")]
    [InlineData("id=5 x=10 touch=1 X=10 Y=77", "down 1 10,77")]
    [InlineData("id=5 x=3 y=3 | id=-1 | x=4 y=4", "down 1 3,3; up 1 3,3")]
    [InlineData("id=5 x=1 y=1 | dropped=0 slot=1 | id=6 x=7 y=7 | slot=0 x=2", "down 1 1,1; cancel 1 1,1; down 2 7,7")]
    [InlineData("id=5 x=1 y=1 | dropped=0 x=99 | x=2 | id=6", "down 1 1,1; cancel 1 1,1; down 2 2,1")]
    public void Protocol_B_keeps_each_slots_state(string frames, string samples) => Assert.Equal(samples, Convert(frames));

    [Theory]
    [InlineData("x=0 y=0 mt=0 x=90 y=0 mt=0 | x=91 y=0 mt=0 x=1 y=0 mt=0", "down 1 0,0; down 2 90,0; move 2 91,0; move 1 1,0")]
    [InlineData("x=0 y=0 mt=0 x=90 y=0 mt=0 | x=90 y=0 mt=0 | mt=0", "down 1 0,0; down 2 90,0; up 1 0,0; up 2 90,0")]
    [InlineData("x=0 y=0 mt=0 x=50 y=0 mt=0 | x=40 y=0 mt=0 x=90 y=0 mt=0", "down 1 0,0; down 2 50,0; move 1 40,0; move 2 90,0")]
    [InlineData("id=0 x=0 y=0 mt=0 | id=1 x=1 y=0 mt=0", "down 1 0,0; up 1 0,0; down 2 1,0")]
    [InlineData("id=0 x=0 y=0 mt=0 | id=0 x=90 y=0 mt=0 id=0 x=0 y=0 mt=0", "down 1 0,0; down 2 90,0")]
    [InlineData("x=5 y=5 pressure=9 mt=0 | x=5 y=5 pressure=0 mt=0", "down 1 5,5; up 1 5,5")]
    [InlineData("x=5 y=5 pressure=0 mt=0 | touch=0", "down 1 5,5; up 1 5,5")]
    public void Protocol_A_matches_by_id_or_else_by_distance(string frames, string samples) => Assert.Equal(samples, Convert(frames));

    [Theory]
    [InlineData("X=1 Y=5 | X=2 touch=1 | Y=6 | touch=0 | X=9 left=1", "down 1 2,5; move 1 2,6; up 1 2,6")]
    [InlineData("X=1 Y=5 left=1 | left=0", "down 1 1,5; up 1 1,5")]
    [InlineData("left=1 | left=0", "")]
    public void Single_touch_follows_the_touch_button_or_else_a_click_with_a_position(string frames, string samples) =>
        Assert.Equal(samples, Convert(frames));

    [Theory]
    [InlineData("x=3 | y=3 | x=4 | id=-1 | id=6 x=5", "down 1 3,3; move 1 4,3; up 1 4,3; down 2 5,3")]
    [InlineData("x=9 y=9 | slot=0 x=1 y=1 slot=1 x=8 | id=-1", "down 1 9,9; move 1 8,9; down 2 1,1; up 1 8,9")]
    [InlineData("x=3 y=3 | touch=0", "down 1 3,3; up 1 3,3")]
    [InlineData("X=1 Y=5 | X=2 | touch=0 | X=3", "down 1 1,5; move 1 2,5; up 1 2,5")]
    [InlineData("X=1 Y=5 | X=2", "")]
    public void A_finger_that_was_down_before_the_recording_lands_where_it_is_first_seen(string frames, string samples) =>
        Assert.Equal(samples, Convert(frames));

    [Theory]
    [InlineData("id=1 tool=1 x=1 y=1 | id=-1 | id=2 tool=0", "down 1 1,1 pen; up 1 1,1 pen; down 2 1,1")]
    [InlineData("id=1 tool=1 x=1 y=1 distance=5 | x=2 distance=0 | distance=3", "down 1 2,1 pen; up 1 2,1 pen")]
    [InlineData("tool=1 x=1 y=1 mt=0 x=9 y=9 mt=0", "down 1 1,1 pen; down 2 9,9")]
    [InlineData("pen=1 id=1 x=1 y=1", "down 1 1,1 pen")]
    [InlineData("id=1 x=1 y=1 | id=-1 | pen=1 X=5 Y=5 | touch=1", "down 1 1,1; up 1 1,1; down 2 5,5 pen")]
    public void A_pen_is_a_pen_in_every_protocol_and_is_not_down_while_it_hovers(string frames, string samples) =>
        Assert.Equal(samples, Convert(frames));

    [Theory]
    [InlineData("A: 3a 0 200 0 0\n", "id=1 x=1 y=1 pressure=50 | pressure=999", "down 1 1,1 0.25; move 1 1,1 1")]
    [InlineData("A: 18 10 110 0 0 0\n", "touch=1 X=1 Y=1 P=60 | touch=0 P=0", "down 1 1,1 0.5; up 1 1,1")]
    [InlineData("", "id=1 x=1 y=1 pressure=50 | pressure=60", "down 1 1,1")]
    public void Pressure_is_a_share_of_its_axis_where_the_range_is_known(string header, string frames, string samples) =>
        Assert.Equal(samples, Samples.Of(header + Evemu(frames)));

    [Fact]
    public void A_recording_that_follows_another_goes_on_a_second_later() =>
        Assert.Equal([0, 2000, 3000, 5000], Samples.TimesOf(string.Concat(Enumerable.Repeat(Evemu("id=1 x=1 y=1 | | id=-1"), 2))));

    [Fact]
    public void No_more_than_256_contacts_may_be_down_on_all_devices_together()
    {
        var downs = from n in Enumerable.Range(0, 257)
                    let device = $"/dev/input/event{n / 200}:"
                    select $"{device} 0003 002f {n % 200:x8}\n{device} 0003 0039 00000001\n{device} 0000 0000 00000000\n";

        Assert.Contains("stdin:771: more contacts are down at once than the limit of 256", Samples.Convert(string.Concat(downs)).Error);
    }

    [Theory]
    [InlineData(Axes, "down 1 160,80")]
    [InlineData("A: 00 0 4000 0 0 20\nA: 01 0 4000 0 0 40\n", "down 1 160,80")]
    [InlineData("A: 35 0 2000 0 0 1\nA: 36 0 2000 0 0 1\n", "down 1 508,508")]
    [InlineData("A: 35 0 32767 0 0 2\nA: 36 0 32767 0 0 2\n", "down 1 508,508")]
    [InlineData("A: 35 0 4000 0 0\nA: 36 0 4000 0 0\n", "down 1 508,508")]
    public void An_inch_is_160_pixels_unless_the_resolution_is_missing_or_absurd(string header, string samples)
    {
        var run = ToolRun.WithInput(header + Evemu("id=1 x=508 y=508"), "convert", "-");

        Assert.Equal((samples, samples.EndsWith("508", StringComparison.Ordinal)), (Samples.Of(run), run.Error.Contains("--scale")));
    }

    [Fact]
    public void The_longest_matching_description_beside_the_file_gives_the_resolution()
    {
        var path = Path.Combine(_folder.FullName, "Panel 2.0.one tap.events");
        File.WriteAllText(path, Evemu("id=1 x=508 y=508"));
        File.WriteAllText(Path.Combine(_folder.FullName, "Panel 2.0.desc"), "N: Panel\n" + Axes);
        File.WriteAllText(Path.Combine(_folder.FullName, "Panel 2.desc"), "N: Another\n");

        Assert.Equal("down 1 160,80", Samples.Of(ToolRun.Of("convert", path)));
        Assert.Equal("down 1 254,254", Samples.Of(ToolRun.Of("convert", path, "--scale", "2")));
    }

    [Fact]
    public void Getevent_keeps_devices_apart_and_times_a_frame_by_its_report()
    {
        var run = ToolRun.WithInput(
            """
            add device 1: /dev/input/event1
              name:     "panel"
            [  7.000000] /dev/input/event1: EV_ABS ABS_MT_TRACKING_ID 00000001
            [  7.001000] /dev/input/event1: EV_ABS ABS_MT_TOOL_TYPE MT_TOOL_FINGER
            [  7.001000] /dev/input/event1: EV_ABS ABS_MT_POSITION_X 00000010
            [  7.002000] /dev/input/event2: EV_SYN SYN_REPORT 00000000
            [  7.003000] /dev/input/event1: EV_ABS ABS_MT_POSITION_Y 000000ff
            [  7.004000] /dev/input/event1: EV_SYN SYN_REPORT 00000000
            [  7.050000] /dev/input/event1: EV_ABS ABS_MT_TRACKING_ID ffffffff
            [  7.050000] /dev/input/event1: EV_SYN SYN_REPORT 00000000
            [  7.060000] /dev/input/event1: EV_ABS ABS_MT_POSITION_X 000
            """,
            "convert",
            "-");

        Assert.Equal("down 1 16,255; up 1 16,255", Samples.Of(run));
        Assert.Equal([4, 50], run.JsonLines().Skip(1).Select(line => (double)line["t"]!));
        Assert.Contains("stdin:11: the last line is cut short", run.Error);
    }

    [Theory]
    [InlineData("E: 0.1 0003 0035 1\nE: 0.2 0003 0035 x\n", "stdin:2: expected a whole number, but found 'x'")]
    [InlineData("E: 0.1 0003 0035\n", "stdin:1: expected 'E: time type code value'")]
    [InlineData("E: 99999999999999 0003 0035 1\n", "stdin:1: expected a time in seconds")]
    [InlineData("E: 0.1 0003 002f 2000000000\n", "stdin:1: slot 2000000000 is outside the limit")]
    [InlineData("[ 1.0] EV_ABS ABS_X 0000zzzz\n", "stdin:1: expected a hexadecimal number, but found '0000zzzz'")]
    [InlineData("0003 0035 00000268\n0003 0035\n0000 0000 00000000\n", "stdin:2: expected '[time] device: type code value'")]
    [InlineData("Testing ... (interrupt to exit)\nEvent: time 1.0, type 3\n", "stdin:2: expected 'Event: time T, type N")]
    [InlineData("E: 0.1 0003 0035 x\n# a comment\n", "stdin:1: expected a whole number")]
    public void A_bad_line_is_refused_with_its_cause(string input, string message)
    {
        var run = ToolRun.WithInput(input, "convert", "-");

        Assert.Equal(1, run.Status);
        Assert.StartsWith($"tactus: {message}", run.Error);
    }

    private static string Convert(string frames) => Samples.Of(Evemu(frames));
}
