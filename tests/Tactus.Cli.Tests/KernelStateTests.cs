using static Tactus.Cli.Tests.Frames;

namespace Tactus.Cli.Tests;

/// <summary>The kernel reports only what changes, and reports what hovers and what is a palm as it does a finger.</summary>
public class KernelStateTests
{
    private const string Listing = """
        Event type 1 (EV_KEY)
        Event code 330 (BTN_TOUCH)
        Event type 3 (EV_ABS)
        Event code 0 (ABS_X)
        Value 540
        Event code 1 (ABS_Y)
        Value 900
        Event code 47 (ABS_MT_SLOT)
        Value 2
        """;

    public static TheoryData<string> Recorders => ["evemu", "evtest", "getevent", "libinput"];

    [Theory]
    [InlineData("id=1 x=90 y=9 slot=1 id=2 y=8 touch=1 X=90 Y=9 | x=41", "down 1 90,9; down 2 41,8")]
    [InlineData("id=1 x=90 y=9 slot=1 id=2 y=9 touch=1 X=90 Y=9 | slot=0 x=91 X=91 | slot=1 x=41", "down 1 90,9; down 2 41,9; move 1 91,9")]
    [InlineData("id=1 x=90 y=9 slot=1 id=2 y=8 X=90 Y=9 | slot=0 id=-1 X=41 Y=8", "down 1 90,9; down 2 41,8; up 1 90,9")]
    [InlineData("id=1 | y=7 | x=3 | x=4", "down 1 3,7; move 1 4,7")]
    [InlineData("id=1 y=7 X=30 Y=7 | x=50 X=50", "down 1 30,7; move 1 50,7")]
    [InlineData("id=1 y=7 X=300 Y=70 | x=31", "down 1 31,7")]
    [InlineData("touch=1 Y=7 | X=31 | touch=0", "down 1 31,7; up 1 31,7")]
    [InlineData("touch=1 | id=1 x=3 y=4", "down 1 3,4")]
    [InlineData("x=1 y=2 mt=0 | y=3 mt=0", "down 1 1,2; move 1 1,3")]
    public void An_axis_that_is_left_out_is_found_and_never_jumps(string frames, string samples) =>
        Assert.Equal((samples, false), (Samples.Of(Evemu(frames)), Samples.Convert(Evemu(frames)).Error.Contains("position")));

    [Theory]
    [InlineData("id=1 y=7 | y=8 | id=-1 | id=2 x=3", "down 1 3,7; move 1 3,8; up 1 3,8; down 2 3,8")]
    [InlineData("id=1 x=9 y=9 X=9 Y=9 slot=1 id=2 y=7", "down 1 9,9; down 2 50,7")]
    [InlineData("touch=1 | touch=0 | touch=1 X=4 Y=4", "down 1 4,4; up 1 4,4; down 2 4,4")]
    public void An_axis_that_cannot_be_found_is_guessed_with_a_warning(string frames, string samples)
    {
        var run = Samples.Convert("A: 35 0 100 0 0\n" + Evemu(frames));

        Assert.Equal(samples, Samples.Of(run));
        Assert.Contains("the x position of this touch is never reported", run.Error);
    }

    [Fact]
    public void An_axis_that_comes_later_than_can_be_waited_for_still_makes_no_jump() => Assert.Equal(
        "down 1 0,7; up 1 0,7; down 2 80,7",
        Samples.Of(Evemu($"id=1 y=7 {new string('|', 21_000)} x=80 | id=-1 | id=2")));

    [Theory]
    [InlineData("id=1 x=1 y=1 | slot=0 id=2 x=9 y=9 | id=-1 slot=2 x=2 | id=-1", "down 1 1,1; down 2 9,9; move 1 2,1; up 2 9,9; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 | slot=0 id=2 x=9 y=9", "down 1 1,1; down 2 9,9")]
    [InlineData("id=1 x=1 y=1 | slot=0 x=2 | id=-1", "down 1 1,1; move 1 2,1; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 | id=-1 | slot=0 id=2 y=9 | x=70", "down 1 1,1; up 1 1,1; down 2 70,9")]
    [InlineData("id=1 x=1 y=1 | slot=2 id=2 x=9 y=9 | id=-1 slot=1 id=-1", "down 1 1,1; down 2 9,9; up 1 1,1; up 2 9,9")]
    [InlineData("id=1 x=1 y=1 | slot=1 id=2 x=9 y=9 | slot=3 x=2 | id=-1", "down 1 1,1; down 2 9,9; move 1 2,1; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 | slot=2 id=2 x=9 y=9 | slot=0 id=3 x=5 y=5 | slot=1 id=-1", "down 1 1,1; down 2 9,9; down 3 5,5; up 1 1,1")]
    [InlineData("id=1 y=1 | slot=2 id=2 x=9 y=9 | slot=1 x=4 | id=-1", "down 1 4,1; down 2 9,9; up 1 4,1")]
    [InlineData("x=1 y=1 | slot=2 id=2 x=9 y=9 | slot=1 id=-1", "down 1 1,1; down 2 9,9; up 1 1,1")]
    [InlineData("id=1 x=1 y=1 | slot=1 id=2 x=9 y=9 | slot=2 id=-1 | slot=0 x=2", "down 1 1,1; down 2 9,9; move 1 2,1")]
    public void The_first_slot_is_worked_out_where_no_header_names_it(string frames, string samples) =>
        Assert.Equal(samples, Samples.Of(Evemu(frames)));

    [Fact]
    public void A_first_slot_that_shows_later_than_can_be_read_ahead_is_found_then() => Assert.Equal(
        "down 1 1,1; down 2 9,9; up 1 1,1",
        Samples.Of(Evemu($"id=1 x=1 y=1 | slot=2 id=2 x=9 y=9 {new string('|', 21_000)} slot=1 id=-1")));

    [Theory]
    [MemberData(nameof(Recorders))]
    public void A_header_gives_the_position_and_the_slot_that_a_recording_starts_with(string recorder)
    {
        Assert.Equal("down 1 540,903; move 1 600,903", Samples.Of(WithHeader(recorder, "touch=1 Y=903 | X=600")));
        Assert.Equal(
            "down 1 1,1; down 2 5,5; down 3 9,9; up 1 1,1",
            Samples.Of(WithHeader(recorder, "id=1 x=1 y=1 touch=1 | slot=1 id=2 x=5 y=5 | slot=0 id=3 x=9 y=9 | slot=2 id=-1")));
    }

    [Fact]
    public void A_headers_multi_touch_position_is_that_of_the_first_slot_alone() => Assert.Equal(
        "down 1 540,1; down 2 7,2; move 1 600,1",
        Samples.Of("# EVEMU 1.3\n# Event type 3\n# Event code 53\n# Value 540\n" + Evemu("id=1 y=1 slot=1 id=2 y=2 | x=7 slot=0 x=600")));

    [Theory]
    [MemberData(nameof(Recorders))]
    public void A_pen_that_only_hovers_is_not_down_on_a_device_that_lists_the_touch_button(string recorder) =>
        Assert.Equal("", Samples.Of(WithHeader(recorder, "id=1 tool=1 x=1 y=1 | x=50 | id=-1")));

    [Theory]
    [InlineData("id=1 x=1 y=1 distance=9 touch=1 | x=2 distance=0 | distance=1 | x=9 | id=-1", "down 1 2,1; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 | x=2 distance=0", "down 1 2,1")]
    [InlineData("id=1 x=1 y=1 pressure=0 | x=2 pressure=5 | pressure=0 | x=9", "down 1 2,1; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 | x=2 touch=1 | touch=0 | x=9 | id=-1", "down 1 2,1; up 1 2,1")]
    [InlineData("id=1 x=1 y=1 finger=1 | id=-1 finger=0 | id=2 x=2 finger=1 touch=1", "down 1 2,1")]
    [InlineData("x=1 y=1 distance=4 mt=0 | x=2 y=1 distance=0 mt=0", "down 1 2,1")]
    [InlineData("x=1 y=1 pressure=0 mt=0 | x=2 y=1 pressure=3 mt=0", "down 1 2,1")]
    [InlineData("id=1 tool=1 x=1 y=1 | id=-1 | id=2 x=2 | touch=1 | touch=0 | x=9", "down 1 2,1 pen; up 1 2,1 pen")]
    [InlineData("tool=1 x=1 y=1 mt=0 | tool=1 x=2 y=1 mt=0 touch=1", "down 1 2,1 pen")]
    [InlineData("pen=1 id=1 x=1 y=1 distance=3 X=1 Y=1 touch=1 | x=2 X=2 distance=0", "down 1 2,1 pen")]
    [InlineData("pen=1 X=1 Y=1 | rubber=1 pen=0 | touch=1", "down 1 1,1 pen")]
    [InlineData("pen=1 X=1 Y=1 touch=1 | touch=0 pen=0 | id=1 x=5 y=5", "down 1 1,1 pen; up 1 1,1 pen; down 2 5,5")]
    public void What_hovers_is_not_down(string frames, string samples) => Assert.Equal(samples, Samples.Of(Evemu(frames)));

    [Fact]
    public void A_finger_whose_pressure_flickers_to_zero_stays_down_while_the_touch_button_does() => Assert.Equal(
        "down 1 1,1; move 1 2,1", Samples.Of(Evemu("id=1 x=1 y=1 pressure=2 touch=1 | pressure=0 | x=2 pressure=1")));

    [Theory]
    [InlineData("id=1 x=1 y=1 | tool=2 | tool=0 x=2 | id=-1 | id=2", "down 1 1,1; cancel 1 1,1; down 2 2,1")]
    [InlineData("id=1 x=1 y=1 | id=2 tool=2 | id=-1 | id=3 | id=-1", "down 1 1,1; cancel 1 1,1")]
    [InlineData("id=1 x=1 y=1 | tool=2 id=-1", "down 1 1,1; cancel 1 1,1")]
    [InlineData("id=1 tool=2 x=1 y=1 slot=1 id=2 x=9 y=9 | id=-1", "down 1 9,9; up 1 9,9")]
    [InlineData("x=1 y=1 mt=0 | tool=2 x=1 y=1 mt=0 | x=2 y=1 mt=0 | mt=0", "down 1 1,1; cancel 1 1,1")]
    public void A_palm_is_left_out_and_cancels_the_finger_that_it_was_taken_for(string frames, string samples)
    {
        var run = Samples.Convert(Evemu(frames));

        Assert.Equal((samples, samples.Contains("cancel")), (Samples.Of(run), run.Output.Contains("\"cancelReason\":\"palm\"")));
    }

    [Fact]
    public void Getevent_names_a_palm() => Assert.Equal("", Samples.Of("""
        EV_ABS ABS_MT_TRACKING_ID 00000001
        EV_ABS ABS_MT_TOOL_TYPE MT_TOOL_PALM
        EV_SYN SYN_REPORT 00000000
        """));

    [Theory]
    [InlineData("x=1 y=1 mt=0 | dropped=0 | x=2 y=1 mt=0 | x=3 y=1 mt=0 x=9 y=9 mt=0 | mt=0", 0.016, "cancel 1 1,1; down 2 9,9; up 2 9,9")]
    [InlineData("id=0 x=1 y=1 mt=0 | dropped=0 | id=0 x=2 y=1 mt=0 | mt=0 | id=0 x=5 y=5 mt=0", 0.016, "cancel 1 1,1; down 2 5,5")]
    [InlineData("x=1 y=1 mt=0 | mt=0 | dropped=0 y=5 mt=0 | x=5 y=5 mt=0 | mt=0", 0.016, "up 1 1,1")]
    [InlineData("x=1 y=1 mt=0 | dropped=0 mt=0 | x=5 y=5 mt=0", 2, "cancel 1 1,1; down 2 5,5")]
    [InlineData("id=1 x=1 y=1 touch=1 | dropped=0 | id=2 y=5 | x=80", 0.016, "cancel 1 1,1; down 2 80,5")]
    public void After_a_drop_no_finger_lands_anew_or_in_a_stale_place(string frames, double seconds, string samples) =>
        Assert.Equal($"down 1 1,1; {samples}", Samples.Of(Evemu(frames, seconds)));

    [Fact]
    public void What_comes_before_a_bad_line_is_printed_although_that_was_read_ahead()
    {
        var run = Samples.Convert(Evemu("id=1 x=1 y=1 | x=2") + "oops\n" + Evemu("id=-1"));

        Assert.Equal((1, true), (run.Status, run.Output.Contains("\"move\"")));
    }

    private static string WithHeader(string recorder, string frames)
    {
        var events = Evemu(frames).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ', '\t'))
            .Select(e => (Time: e[1], Type: Convert.ToInt32(e[2], 16), Code: Convert.ToInt32(e[3], 16), Value: Convert.ToInt32(e[4], 10)));
        var comments = "#   " + Listing.ReplaceLineEndings("\n#   ");
        return recorder switch
        {
            "evemu" => $"# EVEMU 1.3\n{comments}\nA: 00 0 999 0 0 0\n{Evemu(frames)}",
            "evtest" => $"Supported events:\n{Listing}\n"
                + string.Concat(events.Select(e => $"Event: time {e.Time}, type {e.Type} (?), code {e.Code} (?), value {e.Value}\n")),
            "getevent" => """
                add device 1: /dev/input/event1
                  KEY (0001): 014a
                  ABS (0003): 0000  : value 540, min 0, max 999, fuzz 0, flat 0, resolution 0
                              0001  : value 900, min 0, max 999, fuzz 0, flat 0, resolution 0
                              002f  : value 2, min 0, max 9, fuzz 0, flat 0, resolution 0

                """ + string.Concat(events.Select(e => $"[{e.Time}] {e.Type:x4} {e.Code:x4} {e.Value:x8}\n")),
            _ => $"version: 1\nndevices: 1\ndevices:\n- node: a\n  evdev:\n{comments}\n    absinfo: {{0: [0, 999, 0, 0, 0]}}\n  events:\n"
                + string.Concat(events.Select(e => $"  - evdev: [[0, 0, {e.Type}, {e.Code}, {e.Value}]]\n")),
        };
    }
}
